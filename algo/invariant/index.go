package invariant

import (
	"context"
	"math/big"
	"slices"

	"iwip/algo/budget"
	"iwip/algo/decide"
	"iwip/algo/fault"
)

// A Kind of fully irreducible class. Its text is the "kind" in JSON.
type Kind string

// The kinds.
const (
	Geometric     Kind = "geometric"     // a conjugacy class is periodic
	Parageometric Kind = "parageometric" // none is, and the index sum is 1 − N
	Ageometric    Kind = "ageometric"    // the index sum is greater
)

// Indices are the index theory of a fully irreducible class.
type Indices struct {
	Kind    Kind
	Classes []NielsenClass // those of non-zero index, by increasing index
	Sum     *big.Rat

	// LoneAxis is the test of Mosher and Pfaff, for an ageometric class: the sum is 3/2 − N, and no
	// component of the ideal Whitehead graph has a cut vertex.
	LoneAxis bool
}

// IndicesOf returns the index theory of a class that was found fully irreducible.
func IndicesOf(ctx context.Context, v *decide.Verdict) (*Indices, error) {
	return budget.Compute(ctx, func(m *budget.Meter) *Indices {
		if !v.FullyIrreducible() {
			m.Fail(fault.Hypothesis, "the index list is defined for a fully irreducible class")
		}
		x := &Indices{Sum: new(big.Rat)}
		for _, class := range nielsenClasses(v) {
			if class.Index().Sign() != 0 {
				x.Classes = append(x.Classes, class)
				x.Sum.Add(x.Sum, class.Index())
			}
		}
		slices.SortStableFunc(x.Classes, func(a, b NielsenClass) int { return a.Index().Cmp(b.Index()) })
		rank := int64(v.Found.Map.Rank())
		switch slack := x.Sum.Cmp(big.NewRat(1-rank, 1)); {
		case slack < 0:
			m.Fail(fault.Bug, "the index sum %s is less than 1 − N", x.Sum.RatString())
		case !v.NielsenGraph.IsAtoroidal():
			x.Kind = Geometric
		case slack == 0:
			x.Kind = Parageometric
		default:
			x.Kind = Ageometric
			x.LoneAxis = x.Sum.Cmp(big.NewRat(3-2*rank, 2)) == 0 && !slices.ContainsFunc(x.IdealWhiteheadGraph(), Graph.HasCutVertex)
		}
		return x
	})
}

// List returns the non-zero indices, in increasing order.
func (x *Indices) List() []*big.Rat {
	list := make([]*big.Rat, len(x.Classes))
	for i, class := range x.Classes {
		list[i] = class.Index()
	}
	return list
}

// IdealWhiteheadGraph returns a component for each entry of the index list, or nil for a geometric class.
func (x *Indices) IdealWhiteheadGraph() []Graph {
	if x.Kind == Geometric {
		return nil
	}
	components := make([]Graph, len(x.Classes))
	for i, class := range x.Classes {
		components[i] = class.Rays
	}
	return components
}
