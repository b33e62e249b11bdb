package relative

import (
	"fmt"
	"slices"

	"iwip/algo/budget"
	"iwip/algo/graph"
	"iwip/algo/traintrack"
	"iwip/algo/word"
)

// A construction is the algorithm under way. The settled edges come first in the numbering, and no move
// changes them. They form an invariant subgraph with no vertex of valence 1, on which the map is a relative
// train track map.
type construction struct {
	*word.Table
	f          *graph.Map
	filtration [][]graph.Edge // of the settled edges
	settled    int
	inverse    *inverse // of the map on the settled edges, once it is needed
	rounds     int
}

func construct(t *word.Table, f *graph.Map) (*graph.Map, [][]graph.Edge) {
	if f.Rank() > 1 {
		f = traintrack.Find(t, f).Map
	}
	c := construction{Table: t, f: f}
	for c.settled < c.f.EdgeCount() {
		c.step()
	}
	return c.f, c.filtration
}

// step collapses an edge, settles the lowest stratum that is not settled, or lowers its λ.
func (c *construction) step() {
	pending := blocks(c.Table, c.f, c.edgesFrom(c.settled))
	if c.removeValenceOne(pending) {
		return
	}
	// A zero stratum would have had a vertex of valence 1, since f is injective on fundamental groups.
	stratum, higher := pending[0], slices.Concat(pending[1:]...)
	if kindOf(c.f.Matrix(c.Table).Submatrix(indices(stratum))) == NonExponential {
		c.settle(pending[:1], higher)
		return
	}
	if c.removeValenceTwo(stratum) {
		return
	}
	before := c.f.EdgeCount()
	c.alignGates(stratum)
	c.subdivideCore(stratum)
	illegal := illegalTurns(c.Table, c.f, stratum)
	if len(illegal) == 0 {
		c.settle(append(blocks(c.Table, c.f, c.edgesFrom(before)), stratum), higher)
		return
	}
	c.f = c.f.Aside(c.Table, higher, func(f *graph.Map) *graph.Map { return traintrack.FoldTowards(c.Table, f, illegal) })
	if c.rounds++; c.rounds%64 == 0 {
		budget.Report(c.Meter().Context(), fmt.Sprintf("relative train track, round %d", c.rounds))
	}
}

// edgesFrom returns the positive edges after the first so many.
func (c *construction) edgesFrom(skipped int) []graph.Edge {
	return slices.Collect(c.f.Edges())[skipped:]
}

func (c *construction) settledEdges() []graph.Edge { return c.edgesFrom(0)[:c.settled] }

// settle adds strata to the filtration, and numbers the higher edges after them.
func (c *construction) settle(strata [][]graph.Edge, higher []graph.Edge) {
	c.f = c.f.Renumber(c.Table, slices.Concat(c.settledEdges(), slices.Concat(strata...), higher))
	for _, stratum := range strata {
		c.filtration = append(c.filtration, c.edgesFrom(c.settled)[:len(stratum):len(stratum)])
		c.settled += len(stratum)
	}
	c.inverse = nil
}

// removeValenceOne collapses an edge at a vertex that has valence 1 in a subgraph of the filtration.
// That removes what is left of a fold, and the edges that core subdivision added for the last round.
func (c *construction) removeValenceOne(pending [][]graph.Edge) bool {
	subgraph := c.settledEdges()
	for _, block := range pending {
		subgraph = append(subgraph, block...)
		valence := valences(c.f, subgraph)
		for _, d := range directionsOf(block) {
			if valence[c.f.Origin(d)] == 1 {
				c.f = c.f.Collapse(c.Table, d)
				return true
			}
		}
	}
	return false
}

// removeValenceTwo removes a vertex that has two edges of the stratum and none below it, without raising λ.
// Bestvina and Handel keep those where higher edges are attached, which here slide along.
func (c *construction) removeValenceTwo(stratum []graph.Edge) bool {
	below := valences(c.f, c.settledEdges())
	for _, directions := range c.byOrigin(directionsOf(stratum)) {
		if len(directions) == 2 && below[c.f.Origin(directions[0])] == 0 {
			c.f = c.f.Collapse(c.Table, traintrack.BusierDirection(c.Table, c.f, indices(stratum), directions))
			return true
		}
	}
	return false
}

func (c *construction) byOrigin(directions []graph.Direction) [][]graph.Direction {
	return graph.Group(graph.NewPartition(c.f.VertexCount()), directions, func(d graph.Direction) int { return int(c.f.Origin(d)) })
}

func directionsOf(edges []graph.Edge) []graph.Direction {
	directions := make([]graph.Direction, 0, 2*len(edges))
	for _, e := range edges {
		directions = append(directions, e, -e)
	}
	return directions
}
