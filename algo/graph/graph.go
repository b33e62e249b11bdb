package graph

import (
	"iter"

	"iwip/algo/word"
)

// An Edge is an oriented edge. Its inverse is the same edge backwards.
type Edge = word.Letter

// A Direction is the germ of an edge at its origin.
type Direction = word.Letter

// A Vertex is counted from 0.
type Vertex int

// A Graph is finite, and may have loops and parallel edges. It never changes.
type Graph struct {
	vertices int
	origins  []Vertex // by slot
}

// New returns the graph with the given origin and terminus for each edge.
func New(vertices int, ends [][2]Vertex) Graph {
	g := Graph{vertices, make([]Vertex, 0, 2*len(ends))}
	for _, end := range ends {
		g.origins = append(g.origins, end[0], end[1])
	}
	return g
}

// VertexCount returns the number of vertices.
func (g Graph) VertexCount() int { return g.vertices }

// EdgeCount returns the number of edges, without regard to orientation.
func (g Graph) EdgeCount() int { return len(g.origins) / 2 }

// Rank returns the rank of the fundamental group of a connected graph.
func (g Graph) Rank() int { return g.EdgeCount() - g.vertices + 1 }

// Origin returns the vertex that e leaves.
func (g Graph) Origin(e Edge) Vertex { return g.origins[e.Slot()] }

// Terminus returns the vertex that e reaches.
func (g Graph) Terminus(e Edge) Vertex { return g.Origin(-e) }

// IsLoop reports whether both ends of e are one vertex.
func (g Graph) IsLoop(e Edge) bool { return g.Origin(e) == g.Terminus(e) }

// Edges yields the positive edges.
func (g Graph) Edges() iter.Seq[Edge] {
	return func(yield func(Edge) bool) {
		for i := range g.EdgeCount() {
			if !yield(word.Generator(i)) {
				return
			}
		}
	}
}

// Directions yields the directions at all vertices, in the order of their slots.
func (g Graph) Directions() iter.Seq[Direction] {
	return func(yield func(Direction) bool) {
		for slot := range g.origins {
			if !yield(word.AtSlot(slot)) {
				return
			}
		}
	}
}

// DirectionsAt returns the directions at a vertex.
func (g Graph) DirectionsAt(v Vertex) []Direction {
	directions := make([]Direction, 0, 4)
	for slot, origin := range g.origins {
		if origin == v {
			directions = append(directions, word.AtSlot(slot))
		}
	}
	return directions
}

// Valences returns the number of directions at each vertex.
func (g Graph) Valences() []int {
	valences := make([]int, g.vertices)
	for _, origin := range g.origins {
		valences[origin]++
	}
	return valences
}
