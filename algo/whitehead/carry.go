package whitehead

import (
	"iwip/algo/fault"
	"iwip/algo/graph"
	"iwip/algo/subgroup"
	"iwip/algo/word"
)

// Carries reports whether a leaf of the lamination of an expanding irreducible map lifts to the Stallings
// core Δ of a subgroup, whose generators are words in the basis of the map's automorphism. If none does,
// power is the least k for which no f^k(e) lifts.
//
// Proposition 4.4 says that for a clean map only a subgroup of finite index carries a leaf. In general Δ
// must then cover a component of the graph split along its Whitehead graphs, which is clean: so either
// all leaves lift from some place, or long segments lift from none.
func (turns *Turns) Carries(t *word.Table, generators [][]word.Letter) (carries bool, power int) {
	f, m := turns.f, t.Meter()
	loops, short := word.WriteOut(t.Substitute(t.Words(generators), f.Marking(t)), m.Limits().Letters)
	if !short {
		m.Fail(fault.Limit, "as loops in the train track, the generators have more letters than the limit of %d", m.Limits().Letters)
	}
	core, _ := subgroup.New(m, f.EdgeCount(), loops).Core(m)
	m.Charge(int64(core.VertexCount()) * int64(f.EdgeCount()) * 40)
	lifts := tabulate(f, core, core.Follow)
	if turns.allLeavesLift(t, lifts) {
		return true, 0
	}
	for ; lifts.any(); power++ {
		lifts = tabulate(f, core, func(v int, e graph.Edge) int { return t.Follow(f.Image(e), v, lifts.end) })
	}
	return false, power
}

// lifts say, for each edge e by slot and each vertex of Δ, where f^k(e) ends when lifted from there, or -1.
type lifts [][]int

func tabulate(f *graph.Map, core *subgroup.Graph, end func(v int, e graph.Edge) int) lifts {
	var l lifts
	for e := range f.Directions() {
		ends := make([]int, core.VertexCount())
		for v := range ends {
			ends[v] = end(v, e)
		}
		l = append(l, ends)
	}
	return l
}

func (l lifts) end(v int, e graph.Edge) int { return l[e.Slot()][v] }

func (l lifts) any() bool {
	for _, ends := range l {
		for _, end := range ends {
			if end >= 0 {
				return true
			}
		}
	}
	return false
}

// allLeavesLift reports whether Δ has an edge from which every path that takes only taken turns lifts.
func (turns *Turns) allLeavesLift(t *word.Table, edges lifts) bool {
	type place struct {
		v int
		e graph.Edge
	}
	var doomed []place // from which some such path does not lift
	safe := make(lifts, len(edges))
	for slot, ends := range edges {
		safe[slot] = append(safe[slot], ends...)
		e := word.AtSlot(slot)
		for _, next := range turns.Successors(e) {
			for v, end := range ends {
				if safe[slot][v] >= 0 && edges.end(end, next) < 0 {
					safe[slot][v], doomed = -1, append(doomed, place{v, e})
				}
			}
		}
	}
	for ; len(doomed) > 0; doomed = doomed[1:] {
		t.Meter().Work(8)
		for _, back := range turns.Successors(-doomed[0].e) {
			if v := edges.end(doomed[0].v, back); v >= 0 && safe.end(v, -back) >= 0 {
				safe[(-back).Slot()][v], doomed = -1, append(doomed, place{v, -back})
			}
		}
	}
	return safe.any()
}
