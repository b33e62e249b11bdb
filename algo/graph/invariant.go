package graph

import "iwip/algo/word"

// Closures returns for each edge the indices of the edges of the least invariant subgraph that holds it.
func (f *Map) Closures(t *word.Table) []word.Set {
	closures := f.Crossed(t)
	t.Meter().Work(len(closures) * len(closures) / 16)
	for k, through := range closures {
		through.Add(k)
		for _, closure := range closures {
			if closure.Has(k) {
				closure.AddAll(through)
			}
		}
	}
	return closures
}

// Aside makes folds and subdivisions in an invariant subgraph, with the images of the given other edges
// hidden: what those take or cancel goes unnoticed. They are brought up to date at the end.
func (f *Map) Aside(t *word.Table, hidden []Edge, moves func(*Map) *Map) *Map {
	if len(hidden) == 0 {
		return moves(f)
	}
	bare, images := *f, make([]word.Path, len(hidden))
	bare.images = f.Images()
	for i, e := range hidden {
		images[i], bare.images[e.Index()] = f.Image(e), word.Path{}
	}
	g := *moves(&bare)
	forward := g.forwardSince(t, f.history)
	g.images = g.Images()
	for i, image := range t.Substitute(images, forward) {
		g.images[forward[hidden[i].Index()].First().Index()] = image
	}
	return &g
}
