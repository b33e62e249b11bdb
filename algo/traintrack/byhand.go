package traintrack

import (
	"math/big"

	"iwip/algo/fault"
	"iwip/algo/graph"
	"iwip/algo/word"
)

// The moves in this file are the user's own. One that is not allowed fails, and says why.

// Fold folds two directions as far as their images agree.
func Fold(t *word.Table, f *graph.Map, a, b graph.Direction) Step {
	checkEdges(t, f, a, b)
	spell, vertices := f.EdgeNames().Spell, f.VertexNames()
	switch {
	case a == b:
		refuse(t, "a fold needs two different directions")
	case f.Origin(a) != f.Origin(b):
		refuse(t, "%s and %s are not a turn: one leaves %s and the other %s", spell(a), spell(b), vertices[f.Origin(a)], vertices[f.Origin(b)])
	case f.Image(a).IsEmpty() || f.Image(b).IsEmpty():
		refuse(t, "%s and %s cannot be folded: one of their images is a point, so collapse that edge", spell(a), spell(b))
	case f.Derivative(a) != f.Derivative(b):
		refuse(t, "%s and %s cannot be folded: their images begin differently, with %s and %s",
			spell(a), spell(b), spell(f.Derivative(a)), spell(f.Derivative(b)))
	}
	folding := f.Fold(t, word.TurnBetween(a, b), t.CommonPrefix(f.Image(a), f.Image(b)))
	return Step{Kind: foldKind(folding), Directions: []graph.Direction{a, b}, Before: f, After: folding.Map}
}

// Subdivide cuts e at the point that maps to the end of the first so many edges of f(e).
func Subdivide(t *word.Table, f *graph.Map, e graph.Edge, edges *big.Int) Step {
	checkEdges(t, f, e)
	name, image := f.EdgeNames().Spell(e), f.Image(e)
	switch {
	case image.Len().AtMost(1):
		refuse(t, "%s cannot be subdivided: no point inside it maps to a vertex and cuts its image in two", name)
	case edges.Sign() <= 0 || edges.Cmp(t.ExactLen(image)) >= 0:
		refuse(t, "the image of %s has %s edges, so the cut must come after at least 1 and fewer than that", name, image.Len())
	}
	prefix, _ := t.Split(image, edges)
	return Step{Kind: Subdivision, Directions: []graph.Direction{e}, Before: f, After: f.Subdivide(t, e, prefix)}
}

// Collapse shrinks the edges of a forest to points. Unless the forest is invariant, λ may rise.
func Collapse(t *word.Table, f *graph.Map, edges ...graph.Edge) Step {
	checkEdges(t, f, edges...)
	names, forest := f.EdgeNames(), word.NewSet(f.EdgeCount())
	for _, e := range edges {
		switch {
		case f.IsLoop(e):
			refuse(t, "%s is a loop: collapsing it would change the fundamental group", names.Spell(e))
		case forest.Has(e.Index()):
			refuse(t, "the edge %s is named twice", names[e.Index()])
		}
		forest.Add(e.Index())
	}
	if len(edges) == 0 {
		refuse(t, "name an edge to collapse")
	} else if !f.IsForest(edges) {
		refuse(t, "these edges contain a cycle: collapsing them would change the fundamental group")
	}
	g, remaining := f, append([]graph.Edge(nil), edges...)
	for i := range remaining {
		// The end of lower valence moves, so that this is the homotopy at a vertex of valence 1 or 2.
		if e, valences := remaining[i], g.Valences(); valences[g.Origin(e)] > valences[g.Terminus(e)] {
			remaining[i] = -e
		}
		g = g.Collapse(t, remaining[i])
		for j := i + 1; j < len(remaining); j++ {
			remaining[j] = graph.AfterCollapse(remaining[j], remaining[i])
		}
	}
	return Step{Kind: collapseKind(t, f, edges, forest), Directions: append([]graph.Edge(nil), edges...), Before: f, After: g}
}

func collapseKind(t *word.Table, f *graph.Map, edges []graph.Edge, forest word.Set) Kind {
	reached, crossed := word.NewSet(f.EdgeCount()), f.Crossed(t)
	for _, e := range edges {
		reached.AddAll(crossed[e.Index()])
	}
	trivial := reached.Len() == 0
	reached.AddAll(forest)
	valences, e := f.Valences(), edges[0]
	least := min(valences[f.Origin(e)], valences[f.Terminus(e)])
	switch {
	case trivial:
		return CollapseTrivial
	case reached.Len() == forest.Len():
		return CollapseForest
	case len(edges) == 1 && least == 1:
		return RemoveValenceOne
	case len(edges) == 1 && least == 2:
		return RemoveValenceTwo
	}
	return CollapseEdge
}

// Tighten pulls the map tight at a vertex where the images of all directions begin alike.
// The images themselves are always tight.
func Tighten(t *word.Table, f *graph.Map) Step {
	for v := range graph.Vertex(f.VertexCount()) {
		if slack := slackAt(t, f, v); !slack.IsEmpty() {
			return Step{Kind: Tightening, Directions: f.DirectionsAt(v), Before: f, After: f.Homotope(t, v, slack)}
		}
	}
	refuse(t, "the map is already tight: no image backtracks, and at no vertex do all images begin alike")
	return Step{}
}

// slackAt returns the common prefix of the images of the directions at v.
func slackAt(t *word.Table, f *graph.Map, v graph.Vertex) word.Path {
	directions := f.DirectionsAt(v)
	slack := f.Image(directions[0])
	for _, d := range directions[1:] {
		slack = t.CommonPrefix(slack, f.Image(d))
	}
	return slack
}

func checkEdges(t *word.Table, f *graph.Map, edges ...graph.Edge) {
	for _, e := range edges {
		if e == 0 || int(e) > f.EdgeCount() || int(e) < -f.EdgeCount() {
			t.Meter().Fail(fault.Input, "the graph has %d edges, and none has the number %d", f.EdgeCount(), e)
		}
	}
}

func refuse(t *word.Table, format string, args ...any) {
	t.Meter().Fail(fault.Hypothesis, format, args...)
}
