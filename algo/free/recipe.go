package free

import (
	"math/big"
	"sync/atomic"

	"iwip/algo/budget"
	"iwip/algo/fault"
	"iwip/algo/subgroup"
	"iwip/algo/word"
)

// A recipe is how an automorphism was made: from images that were written out, or as a product of powers.
// Only the former can be inverted by folding, and evaluating the latter one generator at a time, from the
// left, shares far more nodes than composing two long automorphisms does.
type recipe struct {
	images  []word.Path
	inverse atomic.Pointer[[]word.Path] // of the images, once it is known
	powers  []power
}

type power struct {
	of       *recipe
	exponent *big.Int
}

type signedRecipe struct {
	*recipe
	inverted bool
}

type evaluator struct {
	*word.Table
	rank   int
	uses   map[signedRecipe]int
	values map[signedRecipe][]word.Path
	depth  int
}

const (
	// A recipe that is met more often than this is evaluated once and then used whole. Otherwise n
	// squarings, as in x = x*x, would take 2^n steps.
	maxExpansions  = 64
	maxRecipeDepth = 1 << 20
)

func newEvaluator(m *budget.Meter, rank int) *evaluator {
	return &evaluator{
		Table: word.NewTable(m), rank: rank,
		uses: map[signedRecipe]int{}, values: map[signedRecipe][]word.Path{},
	}
}

func (e *evaluator) identity() []word.Path { return e.Identity(e.rank) }

// times returns the images of φ·r, given those of φ.
func (e *evaluator) times(phi []word.Path, r signedRecipe) []word.Path {
	if e.uses[r]++; r.powers != nil && e.uses[r] <= maxExpansions {
		return e.expand(phi, r)
	}
	return e.Substitute(e.value(r), phi)
}

func (e *evaluator) expand(phi []word.Path, r signedRecipe) []word.Path {
	if e.depth++; e.depth > maxRecipeDepth {
		e.Meter().Fail(fault.Limit, "an automorphism is nested more deeply than the limit of %d products", maxRecipeDepth)
	}
	for i, p := range r.powers {
		if r.inverted {
			p = r.powers[len(r.powers)-1-i]
			p.exponent = new(big.Int).Neg(p.exponent)
		}
		phi = e.timesPower(phi, p.of, p.exponent)
	}
	e.depth--
	return phi
}

// value returns the images of r.
func (e *evaluator) value(r signedRecipe) []word.Path {
	switch {
	case r.powers != nil:
		if e.values[r] == nil {
			e.values[r] = e.expand(e.identity(), r)
		}
		return e.values[r]
	case !r.inverted:
		return r.images
	case r.inverse.Load() == nil:
		limit := e.Meter().Limits().Letters
		images, short := word.WriteOut(r.images, limit)
		if !short {
			e.Meter().Fail(fault.Limit, "the images to be inverted have more letters than the limit of %d", limit)
		}
		// A table of its own, so that the recipe does not keep this computation's nodes alive.
		inverse := word.NewTable(e.Meter()).Words(subgroup.Invert(e.Meter(), images))
		r.inverse.Store(&inverse)
	}
	return *r.inverse.Load()
}
