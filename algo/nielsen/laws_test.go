package nielsen_test

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"iwip/algo/budget"
	"iwip/algo/graph"
	"iwip/algo/nielsen"
	"iwip/algo/traintrack"
	"iwip/algo/whitehead"
	"iwip/algo/word"
	"iwip/internal/corpus"
	"iwip/internal/sample"
)

// push applies a standard map to a pair of legs, on plain slices and from the definition.
func push(f *graph.Map, pair [2]nielsen.Leg) (image [2]nielsen.Leg) {
	for side, leg := range pair {
		var edges []graph.Edge
		for _, e := range leg.Edges[:len(leg.Edges)-1] {
			edges = append(edges, f.Image(e).Head(1e6)...)
		}
		last := f.Image(leg.Last()).Head(1e6)
		end := new(big.Rat).Mul(leg.End, big.NewRat(int64(len(last)), 1))
		for ; end.Cmp(big.NewRat(1, 1)) > 0; last = last[1:] {
			edges = append(edges, last[0])
			end.Sub(end, big.NewRat(1, 1))
		}
		image[side] = nielsen.Leg{Edges: append(edges, last[0]), End: end}
	}
	for image[0].Edges[0] == image[1].Edges[0] {
		image[0].Edges, image[1].Edges = image[0].Edges[1:], image[1].Edges[1:]
	}
	return image
}

func TestPathsReturnAndEigenraysFindNoOthers(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		s := sample.Draw(t, 2, 5)
		sample.WithTable(t, func(table *word.Table) {
			found := traintrack.Find(table, graph.Rose(s.Any()))
			for found.Outcome != traintrack.Expanding || !found.Map.Norm().AtMost(200) {
				found = traintrack.Find(table, graph.Rose(s.Any()))
			}
			f := found.Map
			paths := nielsen.Find(table, whitehead.TakenTurns(table, f))
			for _, path := range paths {
				if legs(push(f, path.Legs)) != legs(paths[path.Image].Legs) {
					t.Fatalf("%v does not take %v to its image", f, path)
				}
				for k, pair := 1, push(f, path.Legs); k <= path.Period; k, pair = k+1, push(f, pair) {
					if (fmt.Sprint(pair) == fmt.Sprint(path.Legs)) != (k == path.Period) {
						t.Fatalf("after %d steps of %v, %v is %v", k, f, path, pair)
					}
				}
			}
			for k := 1; word.TotalLen(f.Iterate(table, k)).AtMost(300); k++ {
				want := slices.DeleteFunc(slices.Clone(paths), func(p nielsen.Path) bool { return k%p.Period != 0 })
				if got := nielsen.Eigenrays(table, f, k).INPs; len(got) != len(want) {
					t.Fatalf("power %d of %v has the INPs %v, want %v", k, f, got, want)
				}
			}
		})
	})
}

func Example() {
	f := corpus.Read("a->ab,b->a")
	_ = budget.Run(context.Background(), func(m *budget.Meter) {
		t, spell := word.NewTable(m), f.EdgeNames().Spell
		paths := nielsen.Find(t, whitehead.TakenTurns(t, f))
		for _, p := range paths {
			fmt.Println(spell(p.Legs[0].Edges...), spell(p.Legs[1].Edges...), "period", p.Period)
		}
		s := nielsen.NewGraph(t, f, paths)
		fmt.Println(s.IsAtoroidal(), s.IsPrimitivelyAtoroidal())
	})
	// Output:
	// ab ba period 2
	// false true
}
