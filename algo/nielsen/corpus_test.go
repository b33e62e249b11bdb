package nielsen_test

import (
	"fmt"
	"slices"
	"testing"

	"iwip/algo/nielsen"
	"iwip/algo/whitehead"
	"iwip/algo/word"
	"iwip/internal/corpus"
	"iwip/internal/sample"
)

func unoriented(u, v any, period int) string {
	legs := []string{fmt.Sprint(u), fmt.Sprint(v)}
	slices.Sort(legs)
	return fmt.Sprint(legs, period)
}

func TestCorpus(t *testing.T) {
	for _, c := range corpus.Load(t, "pinps") {
		var got, want []string
		sample.WithTable(t, func(table *word.Table) {
			for _, p := range nielsen.Find(table, whitehead.TakenTurns(table, c.Graph())) {
				u, v := p.Legs[0], p.Legs[1]
				got = append(got, unoriented([]any{u.Edges, u.End.RatString()}, []any{v.Edges, v.End.RatString()}, p.Period))
			}
		})
		for _, p := range c.PINPs {
			want = append(want, unoriented([]any{p.Legs[0], p.Ends[0]}, []any{p.Legs[1], p.Ends[1]}, p.Period))
		}
		slices.Sort(got)
		if slices.Sort(want); !slices.Equal(got, want) {
			t.Errorf("%s: %s has\n%v, want\n%v", c.Place, c.Map, got, want)
		}
	}
}

func legs(pair [2]nielsen.Leg) string {
	return unoriented([]any{pair[0].Edges, pair[0].End.RatString()}, []any{pair[1].Edges, pair[1].End.RatString()}, 0)
}

// The INPs of f^k are the pINPs of f whose period divides k.
func TestEigenraysFindTheCorpusPaths(t *testing.T) {
	found := 0
	for _, c := range corpus.Load(t, "pinps") {
		sample.WithTable(t, func(table *word.Table) {
			f := c.Graph()
			for k := 1; k <= 12 && (k == 1 || word.TotalLen(f.Iterate(table, k)).AtMost(1500)); k++ {
				var got, want []string
				for _, inp := range nielsen.Eigenrays(table, f, k).INPs {
					got = append(got, legs(inp.Legs))
				}
				for _, p := range c.PINPs {
					if k%p.Period == 0 {
						want = append(want, unoriented([]any{p.Legs[0], p.Ends[0]}, []any{p.Legs[1], p.Ends[1]}, 0))
					}
				}
				slices.Sort(got)
				if slices.Sort(want); !slices.Equal(got, want) {
					t.Errorf("%s: power %d of %s has\n%v, want\n%v", c.Place, k, c.Map, got, want)
				}
				found += len(got)
			}
		})
	}
	if found < 100 {
		t.Errorf("only %d paths were compared", found)
	}
}

// Subdividing at fixed points changes neither λ nor the number of INPs, and leaves no fixed point inside an edge.
func TestSubdividedMap(t *testing.T) {
	for _, c := range corpus.Load(t, "pinps") {
		sample.WithTable(t, func(table *word.Table) {
			f := c.Graph()
			if !f.Norm().AtMost(30) {
				return
			}
			search := nielsen.Eigenrays(table, f, 1)
			g := search.Subdivided(table)
			again := nielsen.Eigenrays(table, g, 1)
			if len(again.FixedPoints) != 0 || len(again.INPs) != len(search.INPs) ||
				len(again.FixedVertices) != len(search.FixedVertices)+len(search.FixedPoints) ||
				g.Matrix(table).Root(table.Meter()).String() != f.Matrix(table).Root(table.Meter()).String() {
				t.Errorf("%s became %v", c.Map, g)
			}
		})
	}
}
