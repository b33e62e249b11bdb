package invariant

import (
	"context"

	"iwip/algo/budget"
	"iwip/algo/decide"
	"iwip/algo/fault"
	"iwip/algo/poly"
	"iwip/algo/word"
)

// StretchFactor returns λ as an exact algebraic number, for a verdict that has a stretch factor.
func StretchFactor(ctx context.Context, v *decide.Verdict) (poly.Real, error) {
	return budget.Compute(ctx, func(m *budget.Meter) poly.Real {
		if !v.HasStretchFactor() {
			m.Fail(fault.Hypothesis, "a class with a reduction has growth rates, and no one stretch factor")
		}
		root, _ := poly.Characteristic(m, v.Found.Map.Matrix(word.NewTable(m)).Rows()).LargestRoot(m)
		return root
	})
}
