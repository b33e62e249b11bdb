package relative

import (
	"slices"

	"iwip/algo/graph"
	"iwip/algo/traintrack"
)

// normalize removes the vertices of valence 1 and 2 from the edges after the first so many, without raising
// their λ. It reports whether they are then one exponential stratum, and stops as soon as they are not.
//
// Valence counts only these edges and the settled ones. Higher edges slide along, where Bestvina and Handel
// would keep the vertex.
func (c *construction) normalize(first int) bool {
	for {
		strata := c.prune(first)
		if len(strata) != 1 || !c.isExponential(strata[0]) {
			return false
		}
		below, vertices := valences(c.f, c.settledEdges()), c.byOrigin(directionsOf(strata[0]))
		i := slices.IndexFunc(vertices, func(directions []graph.Direction) bool {
			return len(directions) == 2 && !c.f.IsLoop(directions[0]) && below[c.f.Origin(directions[0])] == 0
		})
		if i < 0 {
			return true
		}
		c.f = c.f.Collapse(c.Table, traintrack.BusierDirection(c.Table, c.f, indices(strata[0]), vertices[i]))
	}
}

// prune returns the strata of the edges after the first so many, once no subgraph of their filtration has a
// vertex of valence 1. That removes invariant forests, and what core subdivision added in the last round.
func (c *construction) prune(first int) [][]graph.Edge {
	for {
		strata, pruned := blocks(c.Table, c.f, c.edgesFrom(first)), false
		for e := c.hair(strata); e != 0; e = c.hair(strata) {
			c.f, pruned = c.f.Collapse(c.Table, e), true
			for i := range strata {
				strata[i] = slices.DeleteFunc(strata[i], func(d graph.Edge) bool { return d.Index() == e.Index() })
				for j, d := range strata[i] {
					strata[i][j] = graph.AfterCollapse(d, e)
				}
			}
		}
		if !pruned {
			return strata
		}
	}
}

// hair returns an edge whose origin has valence 1 in the subgraph up to its own stratum, or 0.
func (c *construction) hair(strata [][]graph.Edge) graph.Edge {
	c.Meter().Work(c.f.EdgeCount())
	valence := valences(c.f, c.settledEdges())
	for _, stratum := range strata {
		directions := directionsOf(stratum)
		for _, d := range directions {
			valence[c.f.Origin(d)]++
		}
		if i := slices.IndexFunc(directions, func(d graph.Direction) bool { return valence[c.f.Origin(d)] == 1 }); i >= 0 {
			return directions[i]
		}
	}
	return 0
}
