// Package textest lets tests compile LaTeX.
package textest

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Compile fails the test unless pdflatex accepts the fragment. Without pdflatex it skips the test.
func Compile(t *testing.T, fragment string) {
	t.Helper()
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	dir := t.TempDir()
	source := "\\documentclass{article}\\usepackage{amsmath,amssymb,tikz}\\begin{document}\n" + fragment + "\\end{document}\n"
	if err := os.WriteFile(filepath.Join(dir, "test.tex"), []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	run := exec.CommandContext(t.Context(), "pdflatex", "-draftmode", "-halt-on-error", "-no-shell-escape", "test.tex")
	run.Dir = dir
	if log, err := run.CombinedOutput(); err != nil {
		t.Fatalf("pdflatex: %v\n%s", err, log[max(len(log)-1200, 0):])
	}
}
