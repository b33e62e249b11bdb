package decide

import (
	"context"

	"iwip/algo/budget"
	"iwip/algo/fault"
	"iwip/algo/graph"
	"iwip/algo/nielsen"
	"iwip/algo/perron"
	"iwip/algo/traintrack"
	"iwip/algo/whitehead"
	"iwip/algo/word"
)

// A Reason is the step of Theorem 6.2 that settles the question. Its text is the "reason" in JSON.
type Reason string

// The reasons. Only the first means yes.
const (
	Clean                 Reason = "clean"                  // a clean train track map, and primitively atoroidal
	Reduction             Reason = "reduction"              // an invariant proper subgraph that is not a forest
	FiniteOrder           Reason = "finite-order"           // a map that permutes the edges
	WhiteheadDisconnected Reason = "whitehead-disconnected" // a train track map that is not weakly clean
	PeriodicPrimitive     Reason = "periodic-primitive"     // clean, but not primitively atoroidal
)

// A Verdict is the answer, with what was found on the way to it. The caller must not change it.
type Verdict struct {
	Reason       Reason
	Found        traintrack.Result // where Bestvina-Handel ended
	Turns        *whitehead.Turns  // nil unless that is an expanding train track map
	NielsenGraph *nielsen.Graph    // S(f); nil unless the map is also clean
}

// FullyIrreducible reports whether the answer is yes.
func (v *Verdict) FullyIrreducible() bool { return v.Reason == Clean }

// Decide is the algorithm of Theorem 6.2(1). For parts (2) and (3), pass it [graph.Rose] of an automorphism.
// It looks at the Whitehead graphs before the pINPs, which is cheaper; Theorem 4.8 allows either order.
func Decide(ctx context.Context, f *graph.Map) (*Verdict, error) {
	return budget.Compute(ctx, func(m *budget.Meter) *Verdict {
		if f.Rank() < 2 {
			m.Fail(fault.Hypothesis, "full irreducibility is defined for rank 2 and more, and this group has rank 1")
		}
		t := word.NewTable(m)
		v := &Verdict{Found: traintrack.Find(t, f)}
		v.Reason = v.examine(t)
		return v
	})
}

func (v *Verdict) examine(t *word.Table) Reason {
	switch v.Found.Outcome {
	case traintrack.Reduction:
		return Reduction
	case traintrack.FiniteOrder:
		return FiniteOrder
	}
	f := v.Found.Map
	if v.Turns = whitehead.TakenTurns(t, f); !v.Turns.AreConnected() {
		return WhiteheadDisconnected
	}
	budget.Report(t.Meter().Context(), "periodic Nielsen paths")
	if v.NielsenGraph = nielsen.NewGraph(t, f, nielsen.Find(t, v.Turns)); !v.NielsenGraph.IsPrimitivelyAtoroidal() {
		return PeriodicPrimitive
	}
	return Clean
}

// HasStretchFactor reports whether an irreducible train track map was found.
func (v *Verdict) HasStretchFactor() bool { return v.Reason != Reduction }

// StretchFactor returns λ of the irreducible train track map.
func (v *Verdict) StretchFactor(ctx context.Context) (perron.Root, error) {
	return budget.Compute(ctx, func(m *budget.Meter) perron.Root {
		if !v.HasStretchFactor() {
			m.Fail(fault.Hypothesis, "a reduction was found, and no irreducible train track map to give a stretch factor")
		}
		return v.Found.Map.Matrix(word.NewTable(m)).Root(m)
	})
}
