package stable

import (
	"slices"

	"iwip/algo/fault"
	"iwip/algo/graph"
	"iwip/algo/poly"
	"iwip/algo/traintrack"
	"iwip/algo/word"
)

// checkTrainTrack checks exactly that g is an irreducible train track map with the same λ as f.
func checkTrainTrack(t *word.Table, f, g *graph.Map) {
	m, matrix := t.Meter(), g.Matrix(t)
	if !g.IsTopologicalRepresentative(t) || !traintrack.IsTrainTrack(t, g) || !matrix.IsIrreducible() {
		m.Fail(fault.Bug, "folding Nielsen paths did not give an irreducible train track map")
	}
	before, _ := poly.Characteristic(m, f.Matrix(t).Rows()).LargestRoot(m)
	after, _ := poly.Characteristic(m, matrix.Rows()).LargestRoot(m)
	if before.Cmp(m, after) != 0 {
		m.Fail(fault.Bug, "folding Nielsen paths changed the stretch factor")
	}
}

// checkSameClass checks that g∘h = h∘f on the loops at a vertex, for the homotopy equivalence h of the moves
// from f to g, and returns g. No conjugation is needed if those moves did not drag the image of that vertex.
//
// It is called after every few moves. After many, the two sides would be long and share no nodes.
func checkSameClass(t *word.Table, f, g *graph.Map, base graph.Vertex) *graph.Map {
	loops := f.SpanningTree(base).Basis(t)
	left := t.Substitute(g.PushForward(t, f, loops), g.Images())
	right := t.Substitute(loops, g.PushForward(t, f, f.Images()))
	if !slices.EqualFunc(left, right, t.Equal) {
		t.Meter().Fail(fault.Bug, "folding Nielsen paths changed the outer class")
	}
	return g
}
