package relative

import (
	"fmt"
	"slices"

	"iwip/algo/budget"
	"iwip/algo/graph"
	"iwip/algo/internal/partition"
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
}

func construct(t *word.Table, f *graph.Map) (*graph.Map, [][]graph.Edge) {
	if f.Rank() > 1 {
		f = traintrack.Find(t, f).Map
	}
	c := construction{Table: t, f: f}
	for c.settled < c.f.EdgeCount() {
		pending := c.prune(c.settled)
		if len(pending) > 0 {
			c.improve(pending[0], slices.Concat(pending[1:]...))
		}
	}
	return c.f, c.filtration
}

// improve settles the lowest stratum that is not settled, unless it splits or ceases to be exponential as
// its λ falls. It is not a zero stratum, which would have a vertex of valence 1.
func (c *construction) improve(stratum, higher []graph.Edge) {
	if !c.isExponential(stratum) {
		c.shorten(stratum, slices.Collect(slices.Chunk(c.attached(stratum), 1)))
		c.settle([][]graph.Edge{stratum}, higher)
		return
	}
	budget.Report(c.Meter().Context(), fmt.Sprintf("relative train track, stratum %d", len(c.filtration)+1))
	c.f = c.f.Renumber(c.Table, slices.Concat(c.settledEdges(), higher, stratum))
	first := c.settled + len(higher)
	result := traintrack.FindInStratum(c.Table, c.f, traintrack.Stratum{
		Lower: c.settled, Higher: len(higher),
		Normalize: func(f *graph.Map) (*graph.Map, bool) {
			c.f = f
			irreducible := c.normalize(first)
			return c.f, irreducible
		},
		Prepare: func(f *graph.Map) (*graph.Map, []word.Turn) {
			c.f = f
			stratum := c.edgesFrom(first)
			c.alignGates(stratum)
			c.subdivideCore(stratum)
			return c.f, illegalTurns(c.Table, c.f, stratum)
		},
	})
	if c.f = result.Map; result.Outcome == traintrack.Expanding {
		// Whole gates can slide before core subdivision, so that is undone and made again.
		stratum = c.prune(first)[0]
		c.shorten(stratum, c.gates(stratum))
		c.subdivideCore(stratum)
		c.settle(blocks(c.Table, c.f, c.edgesFrom(first)), c.edgesFrom(c.settled)[:len(higher)])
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

func (c *construction) byOrigin(directions []graph.Direction) [][]graph.Direction {
	return partition.GroupEqual(c.f.VertexCount(), directions, func(d graph.Direction) int { return int(c.f.Origin(d)) })
}

func directionsOf(edges []graph.Edge) []graph.Direction {
	directions := make([]graph.Direction, 0, 2*len(edges))
	for _, e := range edges {
		directions = append(directions, e, -e)
	}
	return directions
}

func (c *construction) isExponential(stratum []graph.Edge) bool {
	return kindOf(c.f.Matrix(c.Table).Submatrix(indices(stratum))) == Exponential
}
