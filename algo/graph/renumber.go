package graph

import (
	"slices"

	"iwip/algo/word"
)

// A renumbering lists the old edges in their new order.
type renumbering []Edge

func (r renumbering) forward(t *word.Table) []word.Path {
	images := make([]word.Path, len(r))
	for i, e := range r {
		images[e.Index()] = t.Letter(word.Generator(i))
	}
	return images
}

func (r renumbering) backward(t *word.Table) []word.Path {
	images := make([]word.Path, len(r))
	for i, e := range r {
		images[i] = t.Letter(e)
	}
	return images
}

// Renumber puts the edges in the given order, which lists every positive edge. They keep their names.
func (f *Map) Renumber(t *word.Table, order []Edge) *Map {
	if slices.IsSorted(order) {
		return f
	}
	g, r := *f, renumbering(slices.Clone(order))
	g.origins, g.images, g.labels.edges = nil, nil, nil
	for _, e := range order {
		g.origins = append(g.origins, f.Origin(e), f.Terminus(e))
		g.images = append(g.images, f.Image(e))
		g.labels.edges = append(g.labels.edges, f.labels.edges[e.Index()])
	}
	g.images, g.history = t.Substitute(g.images, r.forward(t)), f.remember(t, r, 4*len(order))
	return &g
}
