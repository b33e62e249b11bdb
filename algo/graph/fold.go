package graph

import "iwip/algo/word"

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
