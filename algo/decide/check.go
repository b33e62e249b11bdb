package decide

import (
	"slices"

	"iwip/algo/fault"
	"iwip/algo/free"
	"iwip/algo/subgroup"
	"iwip/algo/word"
)

// check tests a witness against the user's automorphism, by Stallings folds and without the train track.
// Unlike package verify, it works when the automorphism is too long to write out.
//
// It is enough that φ takes each subgroup into a conjugate of the next: a free factor inside a conjugate
// of itself is all of it, so every inclusion around the orbit is an equality.
func (w *Witness) check(t *word.Table, phi *free.Automorphism) {
	m, rank := t.Meter(), phi.Rank()
	basis := slices.Concat(w.Orbit[0], w.Complement)
	if _, onto := subgroup.Generates(m, rank, basis); !onto || len(basis) != rank || len(w.Orbit[0]) == 0 || len(w.Complement) == 0 {
		m.Fail(fault.Bug, "the witness is not a proper free factor")
	}
	for i, generators := range w.Orbit {
		next, _ := subgroup.New(m, rank, w.Orbit[(i+1)%len(w.Orbit)]).Core(m)
		if !carries(t, next, t.CyclicallyReduceFirst(t.Substitute(t.Words(generators), phi.Images()))) {
			m.Fail(fault.Bug, "the automorphism does not take subgroup %d of the witness to the next", i)
		}
	}
}

// carries reports whether the words, of which the first is cyclically reduced, all lift to loops at one
// vertex of a core graph.
func carries(t *word.Table, core *subgroup.Graph, words []word.Path) bool {
	for _, v := range starts(t, core, words[0]) {
		if !slices.ContainsFunc(words, func(w word.Path) bool { return t.Follow(w, v, core.Follow) != v }) {
			return true
		}
	}
	return false
}

// starts returns the vertices from which the beginning of w lifts. It reads on until few are left.
func starts(t *word.Table, core *subgroup.Graph, w word.Path) []int {
	type lift struct{ start, end int }
	lifts := make([]lift, core.VertexCount())
	for v := range lifts {
		lifts[v] = lift{v, v}
	}
	const few = 4
	for _, x := range w.Head(2 * len(lifts)) {
		if len(lifts) <= few {
			break
		}
		t.Meter().Work(len(lifts))
		for i := range lifts {
			lifts[i].end = core.Follow(lifts[i].end, x)
		}
		lifts = slices.DeleteFunc(lifts, func(l lift) bool { return l.end < 0 })
	}
	vertices := make([]int, len(lifts))
	for i, l := range lifts {
		vertices[i] = l.start
	}
	return vertices
}
