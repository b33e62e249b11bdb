package stable

import (
	"slices"

	"iwip/algo/fault"
	"iwip/algo/graph"
	"iwip/algo/nielsen"
	"iwip/algo/word"
)

// A folding identifies the legs of Nielsen paths isometrically, edge by edge. Its map is a train track map
// only at the beginning and at the end, when the identification is invariant.
type folding struct {
	*word.Table
	f      *graph.Map
	legs   []word.Path // what is left of them, in pairs
	metric *metric
}

// foldOrbit returns the map induced on the quotient by an inessential orbit.
func foldOrbit(t *word.Table, f *graph.Map, orbit []nielsen.Path) *graph.Map {
	g, legs := subdivideAtEnds(t, f, orbit)
	z := folding{t, checkSameClass(t, f, g, 0), legs, newMetric(t.Meter(), g.Matrix(t))}
	for len(z.legs) > 0 {
		z.legs[0], z.legs[1] = t.Strip(z.legs[0], z.legs[1])
		switch a, b := z.legs[0].First(), z.legs[1].First(); {
		case a == 0 && b == 0:
			z.legs = z.legs[2:]
		case a == 0 || b == 0 || a == -b:
			t.Meter().Fail(fault.Bug, "the legs of a Nielsen path cannot be identified")
		default:
			z.fold(a, b)
		}
	}
	return z.f
}

// fold identifies the shorter of two edges at a vertex with the beginning of the other.
func (z *folding) fold(short, long graph.Direction) {
	sign := z.metric.sign(z.metric.difference(long.Index(), short.Index()))
	if sign < 0 {
		short, long = long, short
	}
	before := z.f
	z.metric.lengths[long.Index()] = z.metric.difference(long.Index(), short.Index())
	z.f = z.f.Slide(z.Table, graph.Slide{Direction: long, Path: z.Letter(short), Image: z.f.Image(short)})
	if sign == 0 {
		if z.f.IsLoop(long) {
			z.Meter().Fail(fault.Bug, "folding a Nielsen path would lower the rank")
		}
		z.f = z.f.Collapse(z.Table, -long)
		z.metric.lengths = slices.Delete(z.metric.lengths, long.Index(), long.Index()+1)
	}
	checkSameClass(z.Table, before, z.f, before.Terminus(short))
	z.legs = z.f.PushForward(z.Table, before, z.legs)
}

// withoutIdleVertices erases the vertices of valence 2 that no branch point ever maps to.
// That leaves the map of the topological graph as it is.
func withoutIdleVertices(t *word.Table, f *graph.Map) *graph.Map {
	for {
		needed := make([]bool, f.VertexCount())
		for v, valence := range f.Valences() {
			for w := graph.Vertex(v); valence > 2 && !needed[w]; w = f.VertexImage(w) {
				needed[w] = true
			}
		}
		idle := slices.Index(needed, false)
		if idle < 0 {
			return f
		}
		e := f.DirectionsAt(graph.Vertex(idle))[1]
		f = checkSameClass(t, f, f.Collapse(t, e), f.Terminus(e))
	}
}
