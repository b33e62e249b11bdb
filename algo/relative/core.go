package relative

import (
	"slices"

	"iwip/algo/graph"
	"iwip/algo/internal/partition"
)

// subdivideCore cuts off the initial parts of the stratum's edges that stay in lower strata for ever, which
// gives RTT-i. Parts with the same image are folded into one new edge as they are cut, which gives RTT-ii
// once the gates are aligned. The new edges are zero and non-exponential strata.
func (c *construction) subdivideCore(stratum []graph.Edge) {
	attached := c.attached(stratum)
	free := slices.DeleteFunc(directionsOf(stratum), func(d graph.Direction) bool { return slices.Contains(attached, d) })
	waiting := map[graph.Vertex][]graph.Direction{}
	vertices := c.byOrigin(free)
	for _, directions := range vertices {
		waiting[c.f.Origin(directions[0])] = directions
	}
	c.detachGates(stratum, attached)
	// New edges at the image of a vertex add to the entries of its directions, so the image goes first.
	var visit func(v graph.Vertex)
	visit = func(v graph.Vertex) {
		if directions := waiting[v]; directions != nil {
			delete(waiting, v)
			visit(c.f.VertexImage(v))
			c.spreadVertex(stratum, directions)
		}
	}
	for _, directions := range vertices {
		visit(c.f.Origin(directions[0]))
	}
}

// detachGates moves each gate that leaves the settled subgraph to the tip of a new edge, unless its entries
// and those of its images have trivial paths. The tips are periodic points, so no path between two of them
// is inessential.
func (c *construction) detachGates(stratum []graph.Edge, attached []graph.Direction) {
	entries := c.entries(stratum, attached)
	var detached []graph.Direction
	for _, gate := range c.gatesOf(attached, entries) {
		leader, d := gate[0], gate[0]
		for entries[d].path.IsEmpty() && entries[d].next != leader {
			d = entries[d].next
		}
		if !entries[d].path.IsEmpty() {
			c.f, detached = c.f.Sprout(c.Table, gate...), append(detached, leader)
		}
	}
	entries = c.entries(stratum, detached)
	for _, leader := range detached {
		c.f = c.f.Homotope(c.Table, c.f.Origin(leader), entries[leader].path)
	}
}

// spreadVertex replaces a vertex off the settled subgraph by a star, with a vertex for each path by which
// the images of its directions enter the stratum.
func (c *construction) spreadVertex(stratum []graph.Edge, directions []graph.Direction) {
	entries := c.entries(stratum, directions)
	central := entries[directions[0]].path
	c.f = c.f.Homotope(c.Table, c.f.Origin(directions[0]), central)
	alike := partition.GroupEqual(len(directions), directions, func(d graph.Direction) int {
		return slices.IndexFunc(directions, func(other graph.Direction) bool { return c.Equal(entries[d].path, entries[other].path) })
	})
	for _, group := range alike[1:] {
		c.f = c.f.Sprout(c.Table, group...)
		c.f = c.f.Homotope(c.Table, c.f.Origin(group[0]), c.Product(central.Inverse(), entries[group[0]].path))
	}
}
