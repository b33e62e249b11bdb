package relative

import (
	"context"
	"slices"

	"iwip/algo/budget"
	"iwip/algo/graph"
	"iwip/algo/subgroup"
	"iwip/algo/word"
)

// A FreeFactorSystem is the fundamental groups of the components of an invariant subgraph that are not
// trees. The automorphism permutes their conjugacy classes.
type FreeFactorSystem struct {
	Strata  int           // the subgraph is the first so many strata
	Factors [][]word.Path // a basis of each, in the basis of the map's automorphism
}

// FreeFactorSystems returns the proper free factor systems of the filtration, from the smallest up.
// Each comes once, with the least subgraph that has it. There may be other invariant ones.
func (r *TrainTrack) FreeFactorSystems(ctx context.Context) ([]FreeFactorSystem, error) {
	return budget.Compute(ctx, func(m *budget.Meter) []FreeFactorSystem {
		t, f := word.NewTable(m), r.Map
		var systems []FreeFactorSystem
		var subgraph []graph.Edge
		var inverseMarking []word.Path
		var previous []int
		for i, stratum := range r.Strata {
			subgraph = append(subgraph, stratum.Edges...)
			factors, ranks := loopsOf(t, f, subgraph)
			if slices.Equal(ranks, previous) || slices.Contains(ranks, f.Rank()) {
				continue
			}
			if inverseMarking == nil {
				inverseMarking = f.InverseMarking(t)
			}
			for j, loops := range factors {
				factors[j] = tidy(t, f.Rank(), t.Substitute(loops, inverseMarking))
			}
			systems, previous = append(systems, FreeFactorSystem{i + 1, factors}), ranks
		}
		return systems
	})
}

// loopsOf returns a basis of loops for each component of a subgraph that is not a tree, and the ranks in
// increasing order. Nested free factor systems with the same ranks are equal.
func loopsOf(t *word.Table, f *graph.Map, subgraph []graph.Edge) (bases [][]word.Path, ranks []int) {
	for _, component := range f.Components(subgraph) {
		t.Meter().Work(f.EdgeCount())
		tree := f.SpanningTree(f.Origin(component[0]), component...)
		var loops []word.Path
		for _, e := range component {
			if !tree.Has(e) {
				loops = append(loops, t.Word(tree.Loop(e)))
			}
		}
		if len(loops) > 0 {
			bases, ranks = append(bases, loops), append(ranks, len(loops))
		}
	}
	slices.Sort(ranks)
	return bases, ranks
}

// tidy returns a basis of a conjugate subgroup that reads well: a Nielsen reduced one, if it is short.
func tidy(t *word.Table, rank int, basis []word.Path) []word.Path {
	const shortLetters = 10_000
	basis = t.CyclicallyReduceFirst(basis)
	words, short := word.WriteOut(basis, shortLetters)
	if !short {
		return basis
	}
	core, _ := subgroup.New(t.Meter(), rank, words).Core(t.Meter())
	for i, w := range core.Basis(t.Meter()) {
		basis[i] = t.Word(w)
	}
	return basis
}
