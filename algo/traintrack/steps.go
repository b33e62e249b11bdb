package traintrack

import (
	"slices"

	"iwip/algo/graph"
	"iwip/algo/word"
)

// A Kind of move. Its text names the move in JSON.
type Kind string

// The kinds of move.
const (
	CollapseTrivial  Kind = "collapse-trivial" // an edge whose image is a point
	CollapseForest   Kind = "collapse-forest"  // an edge of an invariant forest
	CollapseEdge     Kind = "collapse"         // any other edge, by hand
	RemoveValenceOne Kind = "valence-one"      // the edge at a vertex of valence 1 is collapsed
	RemoveValenceTwo Kind = "valence-two"      // one edge at a vertex of valence 2 is collapsed
	Subdivision      Kind = "subdivide"
	PartialFold      Kind = "partial-fold" // of initial segments of two edges, into a new edge
	FullFold         Kind = "full-fold"    // of a whole edge with all or part of another
	Tightening       Kind = "tighten"      // the image of a vertex is pulled along what its edges' images share
	LongFold         Kind = "long-fold"    // many full folds at once, which slide one direction along a path
	RepeatedTwist    Kind = "twist"        // many repetitions of the moves just before, at once
)

// A Step is one move. The images are tightened after each.
type Step struct {
	Kind          Kind
	Directions    []graph.Direction // those moved, in the graph before
	Round         int               // 0 until the first fold; 0 for a move by hand
	Before, After *graph.Map
}

// Steps is [Find], and also returns every move.
func Steps(t *word.Table, f *graph.Map) (Result, []Step) {
	var steps []Step
	r := run{Table: t, f: f, steps: &steps}
	return r.finish(), steps
}

func (r *run) move(after *graph.Map, kind Kind, directions ...graph.Direction) {
	if r.steps != nil {
		const bytesPerEdge = 64
		r.Meter().Charge(int64(after.EdgeCount()) * bytesPerEdge)
		*r.steps = append(*r.steps, Step{kind, slices.Clone(directions), r.rounds, r.f, after})
	}
	r.twists.see(kind, directions)
	r.slides.see(r.f, kind, directions)
	r.f = after
}
