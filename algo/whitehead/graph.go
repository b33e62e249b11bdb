package whitehead

import (
	"iwip/algo/graph"
	"iwip/algo/internal/partition"
	"iwip/algo/word"
)

// A Graph is the Whitehead graph Wh(v, f) of Definition 4.1: the directions at v, joined by taken turns.
type Graph struct {
	Vertex     graph.Vertex
	Directions []graph.Direction
	Turns      []word.Turn
	Components [][]graph.Direction
}

// IsConnected reports whether the graph has one component.
func (g Graph) IsConnected() bool { return len(g.Components) == 1 }

// Graphs returns the Whitehead graph of each vertex.
func (turns *Turns) Graphs() []Graph {
	f := turns.f
	graphs := make([]Graph, f.VertexCount())
	for _, stage := range turns.stages {
		for _, turn := range stage {
			g := &graphs[f.Origin(turn.A)]
			g.Turns = append(g.Turns, turn)
		}
	}
	joined := turns.components()
	for v := range graph.Vertex(len(graphs)) {
		g := &graphs[v]
		g.Vertex, g.Directions = v, f.DirectionsAt(v)
		g.Components = partition.Group(joined, g.Directions, graph.Direction.Slot)
	}
	return graphs
}

// AreConnected reports whether every Whitehead graph is connected. An expanding irreducible train track
// map is then weakly clean (Definition 4.2), and so clean (Proposition 4.3).
func (turns *Turns) AreConnected() bool {
	joined, components := turns.components(), 0
	for slot := range joined {
		if joined.Find(slot) == slot {
			components++
		}
	}
	return components == turns.f.VertexCount()
}

// components divides the slots of all directions among the components of the Whitehead graphs.
func (turns *Turns) components() partition.Partition {
	joined := partition.New(2 * turns.f.EdgeCount())
	for _, stage := range turns.stages {
		for _, turn := range stage {
			joined.Merge(turn.A.Slot(), turn.B.Slot())
		}
	}
	return joined
}

// IsWeaklyClean is Definition 4.2(2): expanding and irreducible, with connected Whitehead graphs.
func (turns *Turns) IsWeaklyClean(t *word.Table) bool {
	return turns.AreConnected() && turns.f.Matrix(t).IsIrreducible() && !turns.f.Norm().AtMost(1)
}

// IsClean is Definition 4.2(1): a primitive transition matrix, and connected Whitehead graphs.
func (turns *Turns) IsClean(t *word.Table) bool {
	return turns.AreConnected() && turns.f.Matrix(t).IsPrimitive()
}
