package whitehead

import (
	"slices"

	"iwip/algo/graph"
	"iwip/algo/internal/partition"
	"iwip/algo/traintrack"
	"iwip/algo/word"
)

// StableGraphs returns the stable Whitehead graph of each periodic vertex: the part of its Whitehead
// graph that the periodic directions span.
func (turns *Turns) StableGraphs() []Graph {
	gates := traintrack.GatesOf(turns.f)
	passing := func(d graph.Direction) bool { return !gates.IsPeriodic(d) }
	joined := partition.New(2 * turns.f.EdgeCount())
	var stable []Graph
	for _, g := range turns.Graphs() {
		g.Directions = slices.DeleteFunc(g.Directions, passing)
		g.Turns = slices.DeleteFunc(g.Turns, func(turn word.Turn) bool { return passing(turn.A) || passing(turn.B) })
		for _, turn := range g.Turns {
			joined.Merge(turn.A.Slot(), turn.B.Slot())
		}
		if g.Components = partition.Group(joined, g.Directions, graph.Direction.Slot); len(g.Directions) > 0 {
			stable = append(stable, g)
		}
	}
	return stable
}
