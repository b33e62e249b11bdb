package subgroup

import (
	"cmp"
	"slices"

	"iwip/algo/budget"
	"iwip/algo/word"
)

// A Graph is the Stallings graph of a subgroup: the reduced loops at vertex 0 spell its elements.
// Vertices are numbered breadth first, so equal subgroups have equal graphs. It never changes.
type Graph struct {
	ambient int     // the rank of the free group
	start   []int32 // the steps from v are steps[start[v]:start[v+1]], in the order of their slots
	steps   []step
}

type step struct {
	letter word.Letter
	target int32
}

func bySlot(s, t step) int { return s.letter.Slot() - t.letter.Slot() }

// An Edge of a Stallings graph has a positive letter.
type Edge struct {
	Origin, Terminus int
	Letter           word.Letter
}

// New returns the graph of the subgroup that the words generate in the free group of the given rank.
func New(m *budget.Meter, rank int, words [][]word.Letter) *Graph {
	f := fold(m, rank, words, nil)
	defer f.release()
	return renumber(m, rank, len(f.nodes), base, func(v int32, steps []step) []step {
		for a := f.nodes[v].first; a != none; a = f.arrows[a].next {
			target, _ := f.cross(a, one)
			steps = append(steps, step{f.arrows[a].letter, target})
		}
		return steps
	})
}

// renumber returns the component of root in a folded graph, whose steps from v are appended by leaving.
func renumber(m *budget.Meter, rank, vertices int, root int32, leaving func(v int32, steps []step) []step) *Graph {
	g := &Graph{ambient: rank, start: []int32{0}}
	number := make([]int32, vertices) // counted from 1, or 0 if not reached
	number[root] = 1
	order := []int32{root}
	for v := 0; v < len(order); v++ {
		g.steps = leaving(order[v], g.steps)
		added := g.steps[g.start[v]:]
		m.Work(len(added))
		m.Charge(8 + 10*int64(len(added)))
		slices.SortFunc(added, bySlot)
		for i, s := range added {
			if number[s.target] == 0 {
				order = append(order, s.target)
				number[s.target] = int32(len(order))
			}
			added[i].target = number[s.target] - 1
		}
		g.start = append(g.start, int32(len(g.steps)))
	}
	return g
}

func (g *Graph) from(v int32) []step { return g.steps[g.start[v]:g.start[v+1]] }

// VertexCount returns the number of vertices.
func (g *Graph) VertexCount() int { return len(g.start) - 1 }

// Edges returns the edges, in the order of their origins and then of their letters.
func (g *Graph) Edges() []Edge {
	edges := make([]Edge, 0, len(g.steps)/2)
	for v := range g.VertexCount() {
		for _, s := range g.from(int32(v)) {
			if s.letter > 0 {
				edges = append(edges, Edge{v, int(s.target), s.letter})
			}
		}
	}
	return edges
}

// Rank returns the rank of the subgroup.
func (g *Graph) Rank() int { return len(g.steps)/2 - g.VertexCount() + 1 }

// Index returns the index of the subgroup if that is finite, which is when the graph covers the rose.
func (g *Graph) Index() (index int, finite bool) {
	if len(g.steps) != 2*g.ambient*g.VertexCount() {
		return 0, false
	}
	return g.VertexCount(), true
}

// Equal reports whether two subgroups of one free group are the same.
func (g *Graph) Equal(h *Graph) bool {
	return slices.Equal(g.start, h.start) && slices.Equal(g.steps, h.steps)
}

// Follow returns the vertex that the letter x leads to from v, or -1 if it leads nowhere.
func (g *Graph) Follow(v int, x word.Letter) int {
	steps := g.from(int32(v))
	i, found := slices.BinarySearchFunc(steps, step{letter: x}, bySlot)
	if !found {
		return -1
	}
	return int(steps[i].target)
}

// Contains reports whether w is in the subgroup.
func (g *Graph) Contains(w []word.Letter) bool {
	v := base
	for _, x := range word.Reduce(w) {
		if v = g.Follow(v, x); v < 0 {
			return false
		}
	}
	return v == base
}

// Basis returns a Nielsen reduced basis of the subgroup: a loop for each edge outside the
// breadth-first tree.
func (g *Graph) Basis(m *budget.Meter) [][]word.Letter {
	basis, letters := make([][]word.Letter, 0, g.Rank()), 0
	for v := range int32(g.VertexCount()) {
		for _, s := range g.from(v) {
			m.Work(1)
			if s.letter < 0 || s == g.homeward(v) || (step{-s.letter, v}) == g.homeward(s.target) {
				continue
			}
			loop := slices.Concat(word.Inverse(g.pathHome(v)), []word.Letter{s.letter}, g.pathHome(s.target))
			letters += len(loop)
			checkLetters(m, letters)
			m.Work(len(loop))
			basis = append(basis, loop)
		}
	}
	return basis
}

// homeward returns the step from v to its parent in the breadth-first tree, which the base has not.
func (g *Graph) homeward(v int32) step {
	if v == base {
		return step{}
	}
	return slices.MinFunc(g.from(v), func(s, t step) int { return cmp.Compare(s.target, t.target) })
}

// pathHome returns the label of a shortest path from v to the base.
func (g *Graph) pathHome(v int32) []word.Letter {
	var path []word.Letter
	for v != base {
		s := g.homeward(v)
		path, v = append(path, s.letter), s.target
	}
	return path
}
