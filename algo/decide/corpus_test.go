package decide_test

import (
	"context"
	"testing"

	"iwip/algo/decide"
	"iwip/algo/graph"
	"iwip/algo/verify"
	"iwip/algo/word"
	"iwip/internal/corpus"
)

var background = context.Background()

type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// decided returns the verdict, after passing any witness that is not too long to the independent verifier.
func decided(t failer, ctx context.Context, f *graph.Map) *decide.Verdict { //nolint:revive // t comes first in test helpers
	t.Helper()
	verdict, err := decide.Decide(ctx, f)
	if err != nil {
		t.Fatalf("%v: %v", f, err)
	}
	if verdict.FullyIrreducible() {
		return verdict
	}
	witness, _, err := verdict.Witness(ctx)
	if err != nil {
		t.Fatalf("%v: %v", f, err)
	}
	images, short := word.WriteOut(f.Automorphism().Images(), 20_000)
	if !short {
		return verdict
	}
	if witness == nil {
		t.Fatalf("%v: no witness", f)
	}
	claimed := verify.Witness{Complement: verify.Words(witness.Complement)}
	for _, generators := range witness.Orbit {
		claimed.Orbit = append(claimed.Orbit, verify.Words(generators))
	}
	if err := verify.CheckWitness(ctx, verify.Words(images), claimed); err != nil {
		t.Fatalf("%v: %v", f, err)
	}
	return verdict
}

func TestCorpus(t *testing.T) {
	for _, c := range corpus.Load(t, "verdicts", "published", "graphs", "long") {
		t.Run(c.Place, func(t *testing.T) {
			verdict := decided(t, background, c.Graph())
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
