package invariant

import (
	"slices"

	"iwip/algo/internal/partition"
)

// A Graph is a simple graph on the vertices 0, 1, …, such as a component of an ideal Whitehead graph.
type Graph struct {
	Vertices int      `json:"vertices"`
	Edges    [][2]int `json:"edges"` // in order, the smaller vertex first
}

// quotient returns the graph with a vertex for each class.
func quotient(classes partition.Partition, edges [][2]int) Graph {
	var g Graph
	numbers := make([]int, len(classes))
	for i := range classes {
		if numbers[i] = numbers[classes.Find(i)]; classes.Find(i) == i {
			numbers[i] = g.Vertices
			g.Vertices++
		}
	}
	for _, edge := range edges {
		if a, b := numbers[edge[0]], numbers[edge[1]]; a != b {
			g.Edges = append(g.Edges, [2]int{min(a, b), max(a, b)})
		}
	}
	slices.SortFunc(g.Edges, func(e, f [2]int) int { return slices.Compare(e[:], f[:]) })
	g.Edges = slices.Compact(g.Edges)
	return g
}

// Degrees returns the degrees of the vertices, in increasing order.
func (g Graph) Degrees() []int {
	degrees := make([]int, g.Vertices)
	for _, edge := range g.Edges {
		degrees[edge[0]]++
		degrees[edge[1]]++
	}
	slices.Sort(degrees)
	return degrees
}

// HasCutVertex reports whether removing some vertex of a connected graph disconnects it.
func (g Graph) HasCutVertex() bool {
	for removed := range g.Vertices {
		joined, components := partition.New(g.Vertices), g.Vertices-1
		for _, edge := range g.Edges {
			if edge[0] != removed && edge[1] != removed && joined.Merge(edge[0], edge[1]) {
				components--
			}
		}
		if components > 1 {
			return true
		}
	}
	return false
}
