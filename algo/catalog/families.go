package catalog

import (
	"context"

	"iwip/algo/budget"
	"iwip/algo/fault"
	"iwip/algo/free"
	"iwip/algo/word"
)

// A Family has one automorphism in each rank N from 2 on.
type Family struct {
	Name    string
	Formula string

	image func(x, last word.Letter) []word.Letter
}

// Families returns all the families.
func Families() []Family {
	return []Family{
		{"shift", "x₁ → x₂ → … → x_N → x₁x₂", func(x, last word.Letter) []word.Letter {
			if x == last {
				return []word.Letter{1, 2}
			}
			return []word.Letter{x + 1}
		}},
		{"multinacci", "xᵢ → x₁xᵢ₊₁, and x_N → x₁", func(x, last word.Letter) []word.Letter {
			if x == last {
				return []word.Letter{1}
			}
			return []word.Letter{1, x + 1}
		}},
		{"delayed_fibonacci", "x₁ → x₁x₂, and x₂ → x₃ → … → x_N → x₁", func(x, last word.Letter) []word.Letter {
			if x == 1 {
				return []word.Letter{1, 2}
			}
			return []word.Letter{x%last + 1}
		}},
	}
}

// Member returns the automorphism of the given rank.
func (f Family) Member(ctx context.Context, rank int) (*free.Automorphism, error) {
	if err := checkSize(ctx, "the rank", rank, 2, 1); err != nil {
		return nil, err
	}
	images := make([][]word.Letter, rank)
	for i := range images {
		images[i] = f.image(word.Generator(i), word.Letter(rank))
	}
	return free.New(ctx, word.StandardAlphabet(rank), images)
}

// checkSize checks a parameter n, for which the free group has the rank n·scale.
func checkSize(ctx context.Context, name string, n, least, scale int) error {
	switch limit := budget.From(ctx).Rank; {
	case n < least:
		return fault.New(fault.Input, "%s is %d, and must be at least %d", name, n, least)
	case n > limit/scale:
		return fault.New(fault.Limit, "%s is %d, and the limit of %d on the rank allows %d", name, n, limit, limit/scale)
	}
	return nil
}
