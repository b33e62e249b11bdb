package stable

import (
	"context"
	"slices"

	"iwip/algo/budget"
	"iwip/algo/decide"
	"iwip/algo/fault"
	"iwip/algo/graph"
	"iwip/algo/nielsen"
	"iwip/algo/whitehead"
	"iwip/algo/word"
)

// A TrainTrack is a train track map with no inessential orbit of pINPs. So it has no pINP at all exactly
// when its class is ageometric, and it has at most one of period 1. The caller must not change it.
type TrainTrack struct {
	Map     *graph.Map
	Paths   []nielsen.Path // the pINPs that are left
	Removed int            // how many orbits were folded; others may have gone with them
}

// Find returns a stable train track map in the outer class of f, which must be fully irreducible.
// It checks the result, and searches it afresh for Nielsen paths.
func Find(ctx context.Context, f *graph.Map) (*TrainTrack, error) {
	return budget.Compute(ctx, func(m *budget.Meter) *TrainTrack {
		verdict, err := decide.Decide(ctx, f)
		m.Check(err)
		if !verdict.FullyIrreducible() {
			m.Fail(fault.Hypothesis, "a stable train track map is found for a fully irreducible class, and this class is not one")
		}
		budget.Report(ctx, "folding Nielsen paths")
		t := word.NewTable(m)
		s := &TrainTrack{Map: verdict.Found.Map, Paths: verdict.NielsenGraph.Paths}
		deficit := indexDeficit(t, s.Map, s.Paths)
		for orbit := s.inessentialOrbit(t); orbit != nil; orbit = s.inessentialOrbit(t) {
			g := withoutIdleVertices(t, foldOrbit(t, s.Map, orbit))
			checkTrainTrack(t, s.Map, g)
			paths := nielsen.Find(t, whitehead.TakenTurns(t, g))
			if indexDeficit(t, g, paths) != deficit || independent(t, g, paths) >= independent(t, s.Map, s.Paths) {
				m.Fail(fault.Bug, "folding an orbit of Nielsen paths changed the index sum, or removed no path")
			}
			s = &TrainTrack{g, paths, s.Removed + 1}
		}
		if i := slices.IndexFunc(s.Paths, isFixed); i >= 0 && len(s.Paths) > 1 {
			m.Fail(fault.Bug, "an essential Nielsen path of period 1 is not the only one")
		}
		return s
	})
}

func isFixed(p nielsen.Path) bool { return p.Period == 1 }
