// Package sample makes seeded random input for tests.
package sample

import (
	"context"
	"flag"
	"testing"

	"pgregory.net/rapid"

	"iwip/algo/budget"
	"iwip/algo/word"
)

// Check tests a property, from a fixed seed unless -rapid.seed gives another.
// For a long run, give -rapid.checks.
func Check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		if err := seed.Set("1609"); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, property)
}

// A Failer is a test, or a case of a property test.
type Failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// WithTable runs work with a new table, and fails the test on a fault.
func WithTable(t Failer, work func(*word.Table)) {
	t.Helper()
	if err := budget.Run(context.Background(), func(m *budget.Meter) { work(word.NewTable(m)) }); err != nil {
		t.Fatalf("%v", err)
	}
}
