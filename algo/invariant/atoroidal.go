package invariant

import (
	"context"

	"iwip/algo/budget"
	"iwip/algo/decide"
	"iwip/algo/nielsen"
	"iwip/algo/word"
)

// Atoroidal reports whether no conjugacy class is periodic. With an expanding irreducible train track map
// that is Proposition 3.2. For a class with a reduction, the answer is known only if an invariant free
// factor has rank 1 or 2: such a factor has a periodic generator, or a periodic commutator.
func Atoroidal(ctx context.Context, v *decide.Verdict) (atoroidal, known bool, err error) {
	err = budget.Run(ctx, func(m *budget.Meter) {
		t, f := word.NewTable(m), v.Found.Map
		switch v.Reason {
		case decide.FiniteOrder:
			known = true
		case decide.Reduction:
			for _, edges := range f.Components(v.Found.Invariant) {
				rank := len(edges) - len(f.VerticesOf(edges)) + 1
				known = known || rank == 1 || rank == 2
			}
		case decide.WhiteheadDisconnected:
			atoroidal, known = nielsen.NewGraph(t, f, nielsen.Find(t, v.Turns)).IsAtoroidal(), true
		default:
			atoroidal, known = v.NielsenGraph.IsAtoroidal(), true
		}
	})
	return atoroidal, known, err
}
