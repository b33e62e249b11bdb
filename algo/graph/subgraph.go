package graph

import (
	"slices"

	"iwip/algo/internal/partition"
	"iwip/algo/word"
)

// IsForest reports whether the subgraph with the given edges has no cycle.
func (g Graph) IsForest(edges []Edge) bool {
	forest, _ := g.spanningForest(edges)
	return len(forest) == len(edges)
}

// Components divides a subgraph's edges among its components.
func (g Graph) Components(edges []Edge) [][]Edge {
	_, classes := g.spanningForest(edges)
	return partition.Group(classes, edges, func(e Edge) int { return int(g.Origin(e)) })
}

// VerticesOf returns the ends of the edges, in order and once each.
func (g Graph) VerticesOf(edges []Edge) []Vertex {
	var vertices []Vertex
	for _, e := range edges {
		vertices = append(vertices, g.Origin(e), g.Terminus(e))
	}
	slices.Sort(vertices)
	return slices.Compact(vertices)
}

// spanningForest takes each edge in turn that closes no cycle, and also returns the classes of vertices joined.
func (g Graph) spanningForest(edges []Edge) ([]Edge, partition.Partition) {
	forest, classes := make([]Edge, 0, g.vertices), partition.New(g.vertices)
	for _, e := range edges {
		if classes.Merge(int(g.Origin(e)), int(g.Terminus(e))) {
			forest = append(forest, e)
		}
	}
	return forest, classes
}

// A Tree spans one component of a graph. Each edge of the component outside it closes a loop at the root,
// and these loops are a basis of the fundamental group.
type Tree struct {
	graph  Graph
	root   Vertex
	inward []Edge // from each vertex towards the root; 0 at the root and outside the component
}

// SpanningTree returns a tree of the root's component that extends a spanning forest of the preferred edges.
func (g Graph) SpanningTree(root Vertex, preferred ...Edge) Tree {
	forest, _ := g.spanningForest(slices.AppendSeq(slices.Clone(preferred), g.Edges()))
	leaving := make([][]Edge, g.vertices)
	for _, e := range forest {
		leaving[g.Origin(e)] = append(leaving[g.Origin(e)], e)
		leaving[g.Terminus(e)] = append(leaving[g.Terminus(e)], -e)
	}
	tree := Tree{g, root, make([]Edge, g.vertices)}
	for queue := []Vertex{root}; len(queue) > 0; queue = queue[1:] {
		for _, e := range leaving[queue[0]] {
			if !tree.Reaches(g.Terminus(e)) {
				tree.inward[g.Terminus(e)] = -e
				queue = append(queue, g.Terminus(e))
			}
		}
	}
	return tree
}

// Reaches reports whether v is in the tree.
func (t Tree) Reaches(v Vertex) bool { return v == t.root || t.inward[v] != 0 }

// Has reports whether e is in the tree.
func (t Tree) Has(e Edge) bool {
	return t.inward[t.graph.Origin(e)] == e || t.inward[t.graph.Terminus(e)] == -e
}

// Outside returns the positive edges of the component that are not in the tree.
func (t Tree) Outside() []Edge {
	var outside []Edge
	for e := range t.graph.Edges() {
		if t.Reaches(t.graph.Origin(e)) && !t.Has(e) {
			outside = append(outside, e)
		}
	}
	return outside
}

// PathToRoot returns the path in the tree from v to the root.
func (t Tree) PathToRoot(v Vertex) []Edge {
	var path []Edge
	for ; v != t.root; v = t.graph.Terminus(t.inward[v]) {
		path = append(path, t.inward[v])
	}
	return path
}

// Loop returns the reduced loop at the root that crosses e and otherwise keeps to the tree.
func (t Tree) Loop(e Edge) []Edge {
	return word.Reduce(word.Inverse(t.PathToRoot(t.graph.Origin(e))), []Edge{e}, t.PathToRoot(t.graph.Terminus(e)))
}

// Basis returns the loops of the edges outside the tree.
func (t Tree) Basis(table *word.Table) []word.Path {
	var loops []word.Path
	for _, e := range t.Outside() {
		loops = append(loops, table.Word(t.Loop(e)))
	}
	return loops
}

// Coordinates returns for each positive edge its word in the basis of [Tree.Outside]: one letter or none.
func (t Tree) Coordinates(table *word.Table) []word.Path {
	coordinates := make([]word.Path, t.graph.EdgeCount())
	for i, e := range t.Outside() {
		coordinates[e.Index()] = table.Letter(word.Generator(i))
	}
	return coordinates
}
