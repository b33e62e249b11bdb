package relative

import (
	"slices"

	"iwip/algo/graph"
	"iwip/algo/word"
)

// An inverse undoes the map on the settled subgraph, which is a homotopy equivalence of it.
type inverse struct {
	loops  []word.Path // by edge: its image under a homotopy inverse, which takes each component to one vertex
	tracks []word.Path // by direction: from its origin to that vertex, the track of the homotopy to the identity
}

// pullBack returns the one path in the settled subgraph from x to y that has the given image.
func (c *construction) pullBack(image word.Path, x, y graph.Vertex) word.Path {
	if image.IsEmpty() && x == y {
		return image
	}
	if c.inverse == nil {
		c.inverse = c.invertSettled()
	}
	// Moves renumber the vertices, but not the settled edges, which come first at each vertex.
	track := func(v graph.Vertex) word.Path { return c.inverse.tracks[c.f.DirectionsAt(v)[0].Slot()] }
	return c.Product(track(x), c.Substitute([]word.Path{image}, c.inverse.loops)[0], track(y).Inverse())
}

func (c *construction) invertSettled() *inverse {
	f, edges := c.f, c.settledEdges()
	ends := make([][2]graph.Vertex, len(edges))
	for i, e := range edges {
		ends[i] = [2]graph.Vertex{f.Origin(e), f.Terminus(e)}
	}
	g := graph.New(f.VertexCount(), ends)
	inv := &inverse{make([]word.Path, len(edges)), make([]word.Path, 2*len(edges))}
	for _, component := range g.Components(edges) {
		root := g.Origin(component[0])
		source, target := g.SpanningTree(root), g.SpanningTree(f.VertexImage(root))
		loops := source.Basis(c.Table)
		inBasis := c.Substitute(f.Images()[:len(edges)], target.Coordinates(c.Table))
		s := folder{Table: c.Table, rank: len(loops), vertices: 1}
		images, outside := c.Substitute(loops, inBasis), source.Outside()
		// The trees span each subgraph of the filtration, so each folds to roses before the next is added.
		for _, stratum := range c.filtration {
			for i, e := range outside {
				if slices.Contains(stratum, e) {
					s.arcs = append(s.arcs, &arc{label: images[i], tag: loops[i]})
				}
			}
			s.foldAll()
		}
		preimages := s.preimages()
		for i, e := range target.Outside() {
			inv.loops[e.Index()] = preimages[i]
		}
		for _, d := range directionsOf(component) {
			stem := c.Word(source.PathToRoot(g.Origin(d)))
			back := c.Substitute(c.Substitute([]word.Path{stem}, inBasis), preimages)[0]
			inv.tracks[d.Slot()] = c.Product(stem, back.Inverse())
		}
	}
	return inv
}
