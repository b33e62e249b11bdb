package subgroup

import (
	"iwip/algo/budget"
	"iwip/algo/fault"
	"iwip/algo/word"
)

// A folder is a labelled graph with a base vertex, which is folded again after each loop is added.
//
// If it keeps a history, each arrow also has a weight, so that the weights along a loop at the base
// multiply to the loop's label written in the words that were added.
type folder struct {
	m       *budget.Meter
	rank    int
	nodes   []node
	arrows  []arrow // arrows[none] is not used
	tables  []int32 // for each node of high degree, its arrows by slot
	pending []join
	history *products
	charged int64
}

const (
	base = 0 // the base vertex, which is never merged into another
	none = 0 // no arrow

	listedDegree   = 8 // up to here an arrow is found by going through the list
	bytesPerLetter = 20 + 2*16
	mostLetters    = 1 << 29 // arrows are numbered by int32
)

// A node is a vertex, unless it has been merged into its parent.
type node struct {
	parent int32
	shift  product // the weight of the step to the parent
	first  int32   // of the list of arrows that leave it
	degree int32
	table  int32 // counted from 1, or 0 if it has none
}

// An arrow is an edge as seen from one end. Its target may since have been merged.
type arrow struct {
	letter word.Letter
	target int32
	next   int32
	weight product
}

// A join is a pair of vertices that must become one, with the weight of the step between them.
type join struct {
	from, to int32
	weight   product
}

// fold returns the folded wedge of the words. The caller releases it.
func fold(m *budget.Meter, rank int, words [][]word.Letter, history *products) folder {
	letters := 0
	for _, w := range words {
		letters += len(w)
	}
	if letters > mostLetters {
		m.Fail(fault.Limit, "%d letters are beyond the limit of %d that can be folded", letters, mostLetters)
	}
	f := folder{m: m, rank: rank, history: history}
	f.charge(int64(letters) * bytesPerLetter)
	f.nodes = make([]node, 1, letters+1)
	f.arrows = make([]arrow, 1, 2*letters+1)
	f.pending = make([]join, 0, 16)
	for i, w := range words {
		f.addLoop(reduced(m, rank, w), product(i+1))
	}
	return f
}

func (f *folder) charge(bytes int64) {
	f.m.Charge(bytes)
	f.charged += bytes
}

func (f *folder) release() { f.m.Charge(-f.charged) }

// reduced checks the letters of w, and returns w itself unless something cancels.
func reduced(m *budget.Meter, rank int, w []word.Letter) []word.Letter {
	cancels := false
	for i, x := range w {
		if x == 0 || int(x) > rank || int(x) < -rank {
			m.Fail(fault.Input, "the free group of rank %d has no letter %d", rank, x)
		}
		cancels = cancels || i > 0 && w[i-1] == -x
	}
	if cancels {
		return word.Reduce(w)
	}
	return w
}

// addLoop reads as much of w as it can from both ends, and adds only the rest.
func (f *folder) addLoop(w []word.Letter, weight product) {
	u, head, before := f.read(w)
	w = w[head:]
	v, after := int32(base), one
	for len(w) > 0 {
		a := f.find(v, -w[len(w)-1])
		if a == none {
			break
		}
		v, after = f.cross(a, after)
		w = w[:len(w)-1]
	}
	weight = f.history.times(f.history.times(-before, weight), after)
	if len(w) == 0 {
		f.pending = append(f.pending, join{u, v, weight})
	}
	for i, x := range w {
		next := v
		if i < len(w)-1 {
			next = int32(len(f.nodes))
			f.nodes = append(f.nodes, node{parent: next})
		}
		f.arrows = append(f.arrows,
			arrow{letter: x, target: next, weight: weight}, arrow{letter: -x, target: u, weight: -weight})
		f.attach(u, int32(len(f.arrows)-2))
		f.attach(next, int32(len(f.arrows)-1))
		u, weight = next, one
	}
	// Oldest first, or the second report of each fold would pile up.
	for len(f.pending) > 0 {
		round := len(f.pending)
		for i := range round {
			f.merge(f.pending[i])
		}
		f.pending = append(f.pending[:0], f.pending[round:]...)
	}
}

// read follows the longest prefix of w that it can from the base.
func (f *folder) read(w []word.Letter) (end int32, length int, weight product) {
	for ; length < len(w); length++ {
		a := f.find(end, w[length])
		if a == none {
			break
		}
		end, weight = f.cross(a, weight)
	}
	return end, length, weight
}

// cross returns the vertex at the far end of an arrow, and weight times the weight of going there.
func (f *folder) cross(a int32, weight product) (int32, product) {
	v, shift := f.vertex(f.arrows[a].target)
	return v, f.history.times(weight, f.history.times(f.arrows[a].weight, shift))
}

// vertex returns the vertex that a node has become, and the weight of the step there.
func (f *folder) vertex(v int32) (int32, product) {
	shift := one
	for n := &f.nodes[v]; n.parent != v; n = &f.nodes[v] {
		parent := &f.nodes[n.parent]
		n.parent, n.shift = parent.parent, f.history.times(n.shift, parent.shift)
		v, shift = n.parent, f.history.times(shift, n.shift)
	}
	return v, shift
}

// merge moves the arrows of the vertex that has fewer to the other.
func (f *folder) merge(j join) {
	from, before := f.vertex(j.from)
	to, after := f.vertex(j.to)
	if from == to {
		return
	}
	shift := f.history.times(f.history.times(-before, j.weight), after)
	excess := f.nodes[from].degree - f.nodes[to].degree
	if to != base && (from == base || excess > 0 || excess == 0 && from < to) {
		from, to, shift = to, from, -shift
	}
	f.nodes[from].parent, f.nodes[from].shift = to, shift
	for a := f.nodes[from].first; a != none; {
		next := f.arrows[a].next
		f.arrows[a].weight = f.history.times(-shift, f.arrows[a].weight)
		f.attach(to, a)
		a = next
	}
}

// attach makes an arrow leave v. If one with its letter already does, the two are folded instead.
func (f *folder) attach(v, a int32) {
	added := &f.arrows[a]
	if b := f.find(v, added.letter); b != none {
		kept := f.arrows[b]
		f.pending = append(f.pending, join{added.target, kept.target, f.history.times(-added.weight, kept.weight)})
		return
	}
	n := &f.nodes[v]
	added.next, n.first = n.first, a
	n.degree++
	switch {
	case n.table != 0:
		*f.entry(n, added.letter) = a
	case n.degree > listedDegree:
		f.charge(int64(f.rank) * 16)
		f.tables = append(f.tables, make([]int32, 2*f.rank)...)
		n.table = int32(len(f.tables) / (2 * f.rank))
		for ; a != none; a = f.arrows[a].next {
			*f.entry(n, f.arrows[a].letter) = a
		}
	}
}

// find returns the arrow that leaves v with the letter x, or none.
func (f *folder) find(v int32, x word.Letter) int32 {
	f.m.Work(1)
	n := &f.nodes[v]
	if n.table != 0 {
		return *f.entry(n, x)
	}
	a := n.first
	for a != none && f.arrows[a].letter != x {
		a = f.arrows[a].next
	}
	return a
}

func (f *folder) entry(n *node, x word.Letter) *int32 {
	return &f.tables[int(n.table-1)*2*f.rank+x.Slot()]
}
