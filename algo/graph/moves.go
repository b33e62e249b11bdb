package graph

import (
	"slices"

	"iwip/algo/word"
)

// The moves below do not check their conditions. Package traintrack has versions that do.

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

// A Folding is the outcome of a fold.
type Folding struct {
	Map       *Map
	Cancelled bool // whether an image had to be tightened
	Full      bool // whether a whole edge was folded, so that none is new

	turn      word.Turn
	joint     Direction // what both directions became
	collapsed Edge      // the second edge, if that was folded whole as well
}

// Follow returns the direction that d has become. It does not apply if something cancelled.
func (folding Folding) Follow(d Direction) Direction {
	if d == folding.turn.A || d == folding.turn.B {
		d = folding.joint
	}
	switch folding.collapsed {
	case 0:
		return d
	case -d:
		d = -folding.joint
	}
	return AfterCollapse(d, folding.collapsed)
}

// Fold identifies the initial segments of the turn's two edges that map onto prefix, a non-trivial
// common initial segment of their images.
func (f *Map) Fold(t *word.Table, turn word.Turn, prefix word.Path) Folding {
	a, b := turn.A, turn.B
	if !t.Equal(prefix, f.Image(a)) {
		a, b = b, a
	}
	if !t.Equal(prefix, f.Image(a)) {
		s := &slide{moved: []Direction{a, b}, sprouting: true}
		g, tight := f.slide(t, s, prefix)
		return Folding{Map: g, Cancelled: !tight, turn: turn, joint: s.along}
	}
	g, tight := f.slide(t, &slide{along: a, moved: []Direction{b}}, word.Path{})
	folding := Folding{Map: g, Cancelled: !tight, Full: true, turn: turn, joint: a}
	if g.Image(b).IsEmpty() {
		folding.Map, folding.collapsed = g.Collapse(t, -b), b
	}
	return folding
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
