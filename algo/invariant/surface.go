package invariant

import (
	"context"
	"math/big"
	"slices"

	"iwip/algo/budget"
	"iwip/algo/decide"
	"iwip/algo/fault"
	"iwip/algo/nielsen"
	"iwip/algo/word"
)

// A Surface has one boundary curve, and a pseudo-Anosov map that induces a geometric class (Proposition 4.6).
type Surface struct {
	Boundary   word.Path // cyclically reduced, in the user's basis
	Orientable bool
	Genus      int // the number of handles, or if not orientable, of cross-caps
}

// SurfaceOf returns the surface of a geometric fully irreducible class.
func SurfaceOf(ctx context.Context, v *decide.Verdict) (Surface, error) {
	return budget.Compute(ctx, func(m *budget.Meter) Surface {
		if !v.FullyIrreducible() || v.NielsenGraph.IsAtoroidal() {
			m.Fail(fault.Hypothesis, "only a geometric fully irreducible class has a surface")
		}
		t, f := word.NewTable(m), v.Found.Map
		i := slices.IndexFunc(v.NielsenGraph.Components, func(c nielsen.Component) bool { return len(c.Loops) > 0 })
		boundary := v.NielsenGraph.Components[i].Generators(t, f)
		// In homology, a product of commutators is zero and a product of squares of a basis is not.
		sums := t.ExponentSums(boundary, f.Rank())
		if slices.ContainsFunc(sums, func(sum big.Int) bool { return sum.Sign() != 0 }) {
			return Surface{boundary[0], false, f.Rank()}
		}
		return Surface{boundary[0], true, f.Rank() / 2}
	})
}
