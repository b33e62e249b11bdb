package paper

import (
	"context"
	"math/big"

	"iwip/algo/decide"
	"iwip/algo/graph"
	"iwip/algo/perron"
	"iwip/algo/relative"
	"iwip/algo/word"
	"iwip/workbench/internal/command"
	"iwip/workbench/internal/view"
)

// growth says how fast the iterates of a class grow.
type growth struct {
	rates []perron.Root // of the exponential strata, the largest first
	order *big.Int      // in Out(F_N), or nil if that is infinite
}

func newGrowth(t *word.Table, f *graph.Map, rates []perron.Root) growth {
	if len(rates) > 0 {
		return growth{rates: rates}
	}
	return growth{order: get(t, f.Automorphism().OuterOrder)}
}

// growth needs a relative train track only after a reduction: an irreducible train track map is one.
func (d *decision) growth(t *word.Table) growth {
	switch d.Reason {
	case decide.Reduction:
		return newGrowth(t, d.given, findRelative(t, d.Found.Map).GrowthRates())
	case decide.FiniteOrder:
		return newGrowth(t, d.given, nil)
	}
	return newGrowth(t, d.given, []perron.Root{get(t, d.StretchFactor)})
}

func findRelative(t *word.Table, f *graph.Map) *relative.TrainTrack {
	r, err := relative.Find(t.Meter().Context(), f)
	t.Meter().Check(err)
	return r
}

func rootNumber(r perron.Root) command.Number { return command.Number(r.String()) }

func growthFields(of func(context.Context) (growth, error)) command.Fields {
	return command.Fields{
		{Key: "growth", Value: lazy(func(t *word.Table) any { return either(len(get(t, of).rates) > 0, "exponential", "polynomial") })},
		{Key: "growth_rates", Value: lazy(func(t *word.Table) any { return each(get(t, of).rates, rootNumber) })},
		{Key: "order", Value: lazy(func(t *word.Table) any {
			order := get(t, of).order
			if order != nil && order.BitLen() <= 53 {
				return order.Int64()
			}
			return when(order != nil, order)
		})},
	}
}

func (g growth) facts() view.Facts {
	switch {
	case len(g.rates) > 0:
		return view.Facts{{Key: "Growth", Value: "exponential, with " + either(len(g.rates) == 1, "rate ", "rates ") + listed(each(g.rates, perron.Root.String), ", ")}}
	case g.order != nil:
		return view.Facts{{Key: "Growth", Value: "polynomial of degree 0: lengths stay bounded"}, {Key: "Order", Value: g.order.String()}}
	}
	return view.Facts{{Key: "Growth", Value: "polynomial"}, {Key: "Order", Value: "infinite"}}
}
