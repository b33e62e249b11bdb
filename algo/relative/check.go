package relative

import (
	"errors"
	"fmt"
	"slices"

	"iwip/algo/graph"
	"iwip/algo/traintrack"
	"iwip/algo/word"
)

// check returns the first way in which f is not a relative train track map for the filtration, or nil.
// It reads the definition, and relies on nothing that the construction did.
func check(t *word.Table, f *graph.Map, filtration [][]graph.Edge) error {
	if !slices.Equal(slices.Sorted(slices.Values(slices.Concat(filtration...))), slices.Collect(f.Edges())) {
		return errors.New("the strata do not hold each edge once")
	}
	if !f.IsTopologicalRepresentative(t) {
		return errors.New("the image of an edge is a point, or is not a path between the images of its ends")
	}
	whole, crossed := f.Matrix(t), f.Crossed(t)
	var lower []graph.Edge
	for r, stratum := range filtration {
		t.Meter().Work(f.EdgeCount())
		subgraph := setOf(f, slices.Concat(lower, stratum))
		for _, e := range stratum {
			subgraph.AddAll(crossed[e.Index()])
		}
		var err error
		switch matrix := whole.Submatrix(indices(stratum)); {
		case subgraph.Len() > len(lower)+len(stratum):
			err = errors.New("an image crosses a higher stratum")
		case kindOf(matrix) != Zero && !matrix.IsIrreducible():
			err = errors.New("the transition matrix is neither zero nor irreducible")
		case kindOf(matrix) == Exponential:
			err = checkExponential(t, f, lower, stratum)
		}
		if err != nil {
			return fmt.Errorf("in stratum %d, %w", r+1, err)
		}
		lower = append(lower, stratum...)
	}
	return nil
}

func checkExponential(t *word.Table, f *graph.Map, lower, stratum []graph.Edge) error {
	in := setOf(f, stratum)
	for _, e := range stratum {
		if !in.Has(f.Derivative(e).Index()) || !in.Has(f.Derivative(-e).Index()) {
			return errors.New("RTT-i fails: an image begins or ends in a lower stratum")
		}
	}
	for _, component := range f.Components(lower) {
		if hasInessentialPath(t, f, component, stratum) {
			return errors.New("RTT-ii fails: a connecting path has a trivial image")
		}
	}
	if len(illegalTurns(t, f, stratum)) > 0 {
		return errors.New("RTT-iii fails: an image takes an illegal turn")
	}
	return nil
}

// hasInessentialPath reports whether a non-trivial path in a component of the lower strata, with its ends
// on the stratum, has a trivial image. Its ends must be different vertices with one image.
//
// A tree has one path between them. Any other component has infinitely many, but f takes it by a homotopy
// equivalence to such a component, so exactly one of them has a trivial image.
func hasInessentialPath(t *word.Table, f *graph.Map, component, stratum []graph.Edge) bool {
	onStratum := valences(f, stratum)
	var ends []graph.Vertex
	for v, valence := range valences(f, component) {
		if valence > 0 && onStratum[v] > 0 {
			ends = append(ends, graph.Vertex(v))
		}
	}
	for i, x := range ends {
		for _, y := range ends[:i] {
			t.Meter().Work(1)
			if f.VertexImage(x) == f.VertexImage(y) &&
				(!f.IsForest(component) || f.Apply(t, t.Word(f.SpanningTree(x, component...).PathToRoot(y))).IsEmpty()) {
				return true
			}
		}
	}
	return false
}

// illegalTurns returns the illegal turns in a stratum that its images take. RTT-i must hold.
func illegalTurns(t *word.Table, f *graph.Map, stratum []graph.Edge) []word.Turn {
	in, gates := setOf(f, stratum), traintrack.GatesOf(f)
	return slices.DeleteFunc(t.Turns(imagesOf(f, stratum), f.EdgeCount()), func(turn word.Turn) bool {
		return !in.Has(turn.A.Index()) || !in.Has(turn.B.Index()) || !gates.IsIllegal(turn)
	})
}

// valences returns the number of directions of a subgraph at each vertex.
func valences(f *graph.Map, edges []graph.Edge) []int {
	counts := make([]int, f.VertexCount())
	for _, e := range edges {
		counts[f.Origin(e)]++
		counts[f.Terminus(e)]++
	}
	return counts
}
