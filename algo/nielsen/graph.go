package nielsen

import (
	"slices"

	"iwip/algo/graph"
	"iwip/algo/subgroup"
	"iwip/algo/word"
)

// A Graph is S(f) of Definition 3.1: an edge for each pINP, from the end of its first leg to the end of its second.
type Graph struct {
	graph.Graph
	Points     []Point // the vertices
	Paths      []Path  // the edges
	Components []Component
}

// A Component is a component Q of S(f), with its subgroup U = μ(π₁Q).
type Component struct {
	Points []int          // its vertices in S(f)
	Loops  [][]graph.Edge // a free basis of U, as loops in Γ at the [Point.Vertex] of the first point
}

// NewGraph returns S(f), given the pINPs of f.
func NewGraph(t *word.Table, f *graph.Map, paths []Path) *Graph {
	s := &Graph{Paths: paths}
	ends := make([][2]graph.Vertex, len(paths))
	for i, path := range paths {
		for side, leg := range path.Legs {
			ends[i][side] = s.vertexAt(leg.Endpoint(f.Graph))
		}
	}
	s.Graph = graph.New(len(s.Points), ends)
	placed := make([]bool, len(s.Points))
	for root := range s.Points {
		if placed[root] {
			continue
		}
		tree := s.SpanningTree(graph.Vertex(root))
		component := Component{Loops: s.subgroupBasis(t, f, tree)}
		for i := range s.Points {
			if tree.Reaches(graph.Vertex(i)) {
				placed[i], component.Points = true, append(component.Points, i)
			}
		}
		s.Components = append(s.Components, component)
	}
	return s
}

func (s *Graph) vertexAt(p Point) graph.Vertex {
	i := slices.IndexFunc(s.Points, p.Equal)
	if i < 0 {
		i, s.Points = len(s.Points), append(s.Points, p)
	}
	return graph.Vertex(i)
}

// subgroupBasis applies the labelling map μ to the loops of a component. It need not be injective, so the
// images are folded.
func (s *Graph) subgroupBasis(t *word.Table, f *graph.Map, tree graph.Tree) [][]graph.Edge {
	var loops [][]graph.Edge
	for _, e := range tree.Outside() {
		var labels [][]graph.Edge
		for _, x := range tree.Loop(e) {
			label := s.Paths[x.Index()].toVertices()
			if x < 0 {
				label = word.Inverse(label)
			}
			labels = append(labels, label)
		}
		if loop := word.Reduce(labels...); len(loop) > 0 {
			loops = append(loops, loop)
		}
	}
	if len(loops) < 2 {
		return loops
	}
	return subgroup.New(t.Meter(), f.EdgeCount(), loops).Basis(t.Meter())
}

// IsAtoroidal is Proposition 3.2: no conjugacy class is periodic exactly when every U is trivial.
func (s *Graph) IsAtoroidal() bool {
	return !slices.ContainsFunc(s.Components, func(c Component) bool { return len(c.Loops) > 0 })
}

// OddLoop returns a loop of some U that is not trivial in homology mod 2, or nil if there is none.
// By Proposition 5.15, there is none exactly when the class is primitively atoroidal.
func (s *Graph) OddLoop() []graph.Edge {
	for _, component := range s.Components {
		for _, loop := range component.Loops {
			// A cycle in a graph is zero mod 2 only if it crosses each edge an even number of times.
			odd := map[int]bool{}
			for _, e := range loop {
				odd[e.Index()] = !odd[e.Index()]
			}
			if slices.ContainsFunc(loop, func(e graph.Edge) bool { return odd[e.Index()] }) {
				return loop
			}
		}
	}
	return nil
}

// IsPrimitivelyAtoroidal reports whether no conjugacy class of a primitive element is periodic.
func (s *Graph) IsPrimitivelyAtoroidal() bool { return s.OddLoop() == nil }

// Generators returns the basis of U in the basis of f's automorphism. U is defined up to conjugacy.
func (c Component) Generators(t *word.Table, f *graph.Map) []word.Path {
	return t.CyclicallyReduceFirst(t.Substitute(t.Words(c.Loops), f.InverseMarking(t)))
}
