package relative_test

import (
	"slices"
	"testing"

	"iwip/internal/corpus"
)

func TestCorpus(t *testing.T) {
	for _, c := range corpus.Load(t, "verdicts", "published", "graphs", "long") {
		t.Run(c.Place, func(t *testing.T) {
			got, want := rates(found(t, c.Graph())), c.GrowthRates
			if c.FullyIrreducible && c.StretchFactor != "" {
				want = []string{c.StretchFactor}
			}
			if want != nil && !slices.EqualFunc(got, want, corpus.Close) {
				t.Errorf("growth rates %v, want %v", got, want)
			}
		})
	}
}
