package graph

import (
	"slices"

	"iwip/algo/word"
)

// The moves in this file serve relative and stable train tracks. They do not check their conditions.

// A Slide moves the origin of a direction to the end of a path that begins there.
type Slide struct {
	Direction   Direction
	Path, Image word.Path // the image of the path is often known where it would be dear to compute
}

// pathSlides substitutes d → path·d for each direction.
type pathSlides struct {
	moves []Slide // without their images
	edges int
}

func (s *pathSlides) forward(t *word.Table) []word.Path {
	images := t.Identity(s.edges)
	for _, move := range s.moves {
		prepend(t, images, []Direction{move.Direction}, move.Path)
	}
	return images
}

func (s *pathSlides) backward(t *word.Table) []word.Path {
	images := t.Identity(s.edges)
	for _, move := range s.moves {
		prepend(t, images, []Direction{move.Direction}, move.Path.Inverse())
	}
	return images
}

// Slide moves different directions along non-trivial paths, which cross none of the edges that move.
func (f *Map) Slide(t *word.Table, moves ...Slide) *Map {
	g, s := *f, &pathSlides{edges: f.EdgeCount()}
	g.origins, g.images = slices.Clone(f.origins), f.Images()
	for _, move := range moves {
		g.origins[move.Direction.Slot()] = f.Terminus(move.Path.Last())
		prepend(t, g.images, []Direction{move.Direction}, move.Image.Inverse())
		s.moves = append(s.moves, Slide{Direction: move.Direction, Path: move.Path})
	}
	g.images, g.history = t.Substitute(g.images, s.forward(t)), f.remember(t, s, 64*len(moves))
	return &g
}

// Sprout moves some directions at one vertex to the far end of a new edge, whose image is a point.
// The new edge and the new vertex come last.
func (f *Map) Sprout(t *word.Table, directions ...Direction) *Map {
	// The vertex maps to where the image of a direction begins.
	image := t.Letter(f.DirectionsAt(f.vertexImages[f.Origin(directions[0])])[0])
	g, _ := f.slide(t, &slide{moved: slices.Clone(directions), sprouting: true}, image)
	return g.Homotope(t, Vertex(f.vertices), g.images[f.EdgeCount()].Inverse())
}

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

// IsTopologicalRepresentative reports whether the image of each edge is a non-trivial path between the
// images of its ends.
func (f *Map) IsTopologicalRepresentative(t *word.Table) bool {
	for d := range f.Directions() {
		if first := f.Derivative(d); first == 0 || f.Origin(first) != f.VertexImage(f.Origin(d)) {
			return false
		}
	}
	return !slices.ContainsFunc(f.Turns(t), func(turn word.Turn) bool { return f.Origin(turn.A) != f.Origin(turn.B) })
}

// PushForward returns what the moves that led from an earlier map to f make of paths in that map's graph.
// It makes them one by one, so that the results share their nodes with the images of f.
func (f *Map) PushForward(t *word.Table, earlier *Map, paths []word.Path) []word.Path {
	var changes []*change
	for c := f.history; c != earlier.history; c = c.previous {
		changes = append(changes, c)
	}
	for _, c := range slices.Backward(changes) {
		paths = t.Substitute(paths, c.forward(t))
	}
	return paths
}
