package decide_test

import (
	"context"
	"testing"
	"time"

	"iwip/algo/budget"
	"iwip/algo/certificate"
	"iwip/algo/decide"
	"iwip/algo/graph"
	"iwip/algo/word"
	"iwip/internal/corpus"
	"iwip/internal/sample"
)

var background = context.Background()

// decided returns the verdict, after passing any witness that is not too long to the independent verifier.
func decided(t sample.Failer, f *graph.Map) *decide.Verdict {
	t.Helper()
	ctx, cancel := context.WithTimeout(background, time.Minute) // so that a cycle fails, and does not hang
	defer cancel()
	verdict, err := decide.Decide(ctx, f)
	if err != nil {
		t.Fatalf("%v: %v", f, err)
	}
	if verdict.FullyIrreducible() {
		return verdict
	}
	limits := budget.Default()
	limits.Letters = 1_000_000
	ctx = budget.With(ctx, limits)
	if word.TotalLen(f.Automorphism().Images()).AtMost(20_000) {
		_, err = certificate.New(ctx, verdict)
	} else {
		_, _, err = verdict.Witness(ctx)
	}
	if err != nil {
		t.Fatalf("%v: %v", f, err)
	}
	return verdict
}

func TestCorpus(t *testing.T) {
	for _, c := range corpus.Load(t, "verdicts", "published", "graphs", "long") {
		t.Run(c.Place, func(t *testing.T) {
			verdict := decided(t, c.Graph())
			if verdict.FullyIrreducible() != c.FullyIrreducible {
				t.Fatalf("reason %s", verdict.Reason)
			}
			if c.StretchFactor == "" {
				return
			}
			if got := corpus.Must(verdict.StretchFactor(background)).String(); !corpus.Close(got, c.StretchFactor) {
				t.Fatalf("stretch factor %s, want %s", got, c.StretchFactor)
			}
		})
	}
}

// The search for pINPs meets legs as long as the exponents. The trace of this word gives λ.
func TestHighPowersOfTwists(t *testing.T) {
	c := corpus.Case{Generators: map[string]string{"s": "a->ab,b->b", "t": "a->a,b->ba"}, Word: "s^10000*t^-7*s^3*t^9999"}
	f := c.Graph()
	m := corpus.Must(f.Automorphism().Homology(background))
	trace := m[0][0].Add(m[0][0], m[1][1])
	if got := corpus.Must(decided(t, f).StretchFactor(background)).String(); !corpus.Close(got, trace.Abs(trace).String()) {
		t.Errorf("λ is %s, and the trace %v", got, trace)
	}
}
