package decide

import (
	"slices"

	"iwip/algo/fault"
	"iwip/algo/graph"
	"iwip/algo/subgroup"
	"iwip/algo/word"
)

// periodicFactor returns the free factor behind a no, as loops in the graph where Bestvina-Handel ended.
func (v *Verdict) periodicFactor(t *word.Table) factor {
	f := v.Found.Map
	switch v.Reason {
	case Reduction:
		return subgraphFactor(t, f, f.Graph, periodicComponents(f, f.Graph, v.Found.Invariant))
	case FiniteOrder:
		return subgraphFactor(t, f, f.Graph, orbitOfCircle(f))
	case WhiteheadDisconnected:
		split := v.splitVertices()
		return subgraphFactor(t, f, split, periodicComponents(f, split, slices.Collect(f.Edges())))
	}
	return primitiveFactor(t, f, v.Paths.OddLoop())
}

// periodicComponents returns a cycle of components of an invariant subgraph of g, none of them a tree.
// A homotopy equivalence takes a component that is not a tree into another such.
func periodicComponents(f *graph.Map, g graph.Graph, invariant []graph.Edge) [][]graph.Edge {
	components := g.Components(invariant)
	var trail []int
	i := slices.IndexFunc(components, func(edges []graph.Edge) bool { return !g.IsForest(edges) })
	for !slices.Contains(trail, i) {
		trail = append(trail, i)
		image := word.Generator(f.Derivative(components[i][0]).Index())
		i = slices.IndexFunc(components, func(edges []graph.Edge) bool { return slices.Contains(edges, image) })
	}
	var cycle [][]graph.Edge
	for _, j := range trail[slices.Index(trail, i):] {
		cycle = append(cycle, components[j])
	}
	return cycle
}

// orbitOfCircle returns the images of an embedded loop under a map that permutes the edges.
func orbitOfCircle(f *graph.Map) [][]graph.Edge {
	tree := f.SpanningTree(0)
	circle := tree.Loop(tree.Outside()[0])
	for len(circle) > 1 && circle[0] == -circle[len(circle)-1] {
		circle = circle[1 : len(circle)-1]
	}
	var orbit [][]graph.Edge
	for {
		edges := make([]graph.Edge, len(circle))
		for i, e := range circle {
			edges[i], circle[i] = word.Generator(e.Index()), f.Derivative(e)
		}
		if slices.Sort(edges); len(orbit) > 0 && slices.Equal(edges, orbit[0]) {
			return orbit
		}
		orbit = append(orbit, edges)
	}
}

// splitVertices gives each component of a Whitehead graph a vertex of its own, joined to the old one by a
// new edge. Images take no turn between components, so the old edges form an invariant subgraph.
func (v *Verdict) splitVertices() graph.Graph {
	f := v.Found.Map
	vertices, ends := f.VertexCount(), make([][2]graph.Vertex, f.EdgeCount())
	for _, whitehead := range v.Turns.Graphs() {
		for _, component := range whitehead.Components {
			for _, d := range component {
				ends[d.Index()][d.Slot()%2] = graph.Vertex(vertices)
			}
			ends = append(ends, [2]graph.Vertex{whitehead.Vertex, graph.Vertex(vertices)})
			vertices++
		}
	}
	return graph.New(vertices, ends)
}

// subgraphFactor returns the fundamental groups of connected subgraphs of g. The edges of g beyond those
// of f's graph are a forest, and are left out of the loops.
func subgraphFactor(t *word.Table, f *graph.Map, g graph.Graph, subgraphs [][]graph.Edge) factor {
	c := factor{orbit: make([][]word.Path, len(subgraphs))}
	for i, edges := range subgraphs {
		tree := g.SpanningTree(g.Origin(edges[0]), edges...)
		for _, e := range tree.Outside() {
			loop := t.Word(slices.DeleteFunc(tree.Loop(e), func(x graph.Edge) bool { return x.Index() >= f.EdgeCount() }))
			if slices.Contains(edges, e) {
				c.orbit[i] = append(c.orbit[i], loop)
			} else if i == 0 {
				c.complement = append(c.complement, loop)
			}
		}
	}
	return c
}

// primitiveFactor returns the orbit of a Nielsen loop that is odd in homology. When the map is clean, such
// a loop is one of several boundary curves of a surface, so it is primitive.
func primitiveFactor(t *word.Table, f *graph.Map, loop []graph.Edge) factor {
	m, tree := t.Meter(), f.SpanningTree(f.Origin(loop[0]))
	inBasis := t.Substitute([]word.Path{t.Word(loop)}, tree.Coordinates(t))[0]
	complement, primitive := subgroup.Primitive(m, f.Rank(), inBasis.Head(len(loop)))
	if !primitive {
		m.Fail(fault.Bug, "a Nielsen loop that is odd in homology is not primitive")
	}
	c := factor{[][]word.Path{{t.Word(loop)}}, t.Substitute(t.Words(complement), tree.Basis(t))}
	_, first := t.CyclicallyReduce(t.Word(loop))
	// A surface of rank N has at most N+1 boundary curves.
	for circle := first; len(c.orbit) <= f.Rank()+1; {
		if _, circle = t.CyclicallyReduce(f.Apply(t, circle)); sameCircle(t, f, first, circle) {
			return c
		}
		c.orbit = append(c.orbit, []word.Path{circle})
	}
	m.Fail(fault.Bug, "a Nielsen loop does not come back")
	return c
}

// sameCircle reports whether two cyclically reduced loops differ only by rotation and inversion.
func sameCircle(t *word.Table, f *graph.Map, u, v word.Path) bool {
	m := t.Meter()
	loops, short := word.WriteOut([]word.Path{u, v}, m.Limits().Letters)
	if !short {
		m.Fail(fault.Limit, "a Nielsen loop has more letters than the limit of %d", m.Limits().Letters)
	}
	_, conjugate := subgroup.Conjugator(m, subgroup.New(m, f.EdgeCount(), loops[:1]), subgroup.New(m, f.EdgeCount(), loops[1:]))
	return conjugate
}
