package graph

import (
	"slices"

	"iwip/algo/word"
)

// Subdivide cuts the edge e where its image has run through prefix, a non-trivial initial segment of
// f(e). The new edge comes last, and is the initial part of e.
func (f *Map) Subdivide(t *word.Table, e Edge, prefix word.Path) *Map {
	g, _ := f.slide(t, &slide{moved: []Direction{e}, sprouting: true}, prefix)
	return g
}

// Collapse shrinks the edge e, which is not a loop, to its terminus. Later edges and vertices move down
// by one. With e at a vertex of valence 1 or 2, this is Bestvina and Handel's homotopy of that name.
func (f *Map) Collapse(t *word.Table, e Edge) *Map {
	others := slices.DeleteFunc(f.DirectionsAt(f.Origin(e)), func(d Direction) bool { return d == e })
	g, _ := f.slide(t, &slide{along: e, moved: others, removing: true}, word.Path{})
	return g
}

// AfterCollapse returns the number that the edge d has once another edge e is collapsed.
func AfterCollapse(d, e Edge) Edge {
	switch {
	case d.Index() < e.Index():
		return d
	case d > 0:
		return d - 1
	}
	return d + 1
}

// Homotope drags the image of the vertex v along a path that begins there.
func (f *Map) Homotope(t *word.Table, v Vertex, path word.Path) *Map {
	if path.IsEmpty() {
		return f
	}
	g := *f
	g.images, g.vertexImages = f.Images(), slices.Clone(f.vertexImages)
	prepend(t, g.images, f.DirectionsAt(v), path.Inverse())
	g.vertexImages[v] = f.Terminus(path.Last())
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
