version: "2"

linters:
  default: standard
  enable:
    - errorlint
    - nilerr
    - nolintlint
    - revive
    - unconvert
    - unparam
    - wastedassign
  settings:
    errcheck:
      # Text goes to buffers, or to a terminal where a failure cannot be reported either.
      exclude-functions:
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
    nolintlint:
      require-explanation: true
      require-specific: true
    staticcheck:
      # Messages may begin with a name: "Whitehead graph ...".
      checks: [all, -ST1005, -QF1001, -QF1008]

formatters:
  enable:
    - gofmt

issues:
  max-issues-per-linter: 0
  max-same-issues: 0

run:
  allow-parallel-runners: true
