package experiment

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"iwip/algo/budget"
	"iwip/algo/fault"
	"iwip/algo/free"
	"iwip/algo/word"
)

const (
	mostSamples = 100_000_000
	mostLengths = 1000
	// Every record repeats its plan, so the generators must be short.
	mostGeneratorLetters = 10_000
)

// A Plan is Samples independent walks of each length. The caller must not change one that is in use.
type Plan struct {
	Rank    int   `json:"rank"`
	Lengths []int `json:"lengths"` // increasing
	Samples int   `json:"samples"`
	Seed    int64 `json:"seed"`

	// Generators are given by their images of the Basis. With none, the walks are in Nielsen moves.
	Basis      word.Alphabet     `json:"basis,omitempty"`
	Generators [][][]word.Letter `json:"generators,omitempty"`
}

// In returns the plan with walks in the given generators, and with their rank.
func (p Plan) In(ctx context.Context, generators ...*free.Automorphism) (Plan, error) {
	if len(generators) == 0 {
		return p, fault.New(fault.Input, "a walk needs at least one generator")
	}
	first, room := generators[0], mostGeneratorLetters
	p.Rank, p.Basis, p.Generators = first.Rank(), first.Basis(), nil
	for i, phi := range generators {
		if !slices.Equal(slices.Sorted(slices.Values(phi.Basis())), slices.Sorted(slices.Values(p.Basis))) {
			return p, fault.New(fault.Input, "generators 1 and %d are automorphisms of different free groups", i+1)
		}
		// A product has the basis in the order of its first factor.
		phi, err := free.Product(ctx, free.Factor{Of: first, Exponent: new(big.Int)}, free.Factor{Of: phi})
		if err != nil {
			return p, err
		}
		images, short := word.WriteOut(phi.Images(), room)
		if !short {
			return p, fault.New(fault.Limit, "the generators of an experiment have more than the limit of %d letters in all", mostGeneratorLetters)
		}
		room -= len(slices.Concat(images...))
		p.Generators = append(p.Generators, images)
	}
	return p, nil
}

// Size returns the number of samples of all lengths.
func (p Plan) Size() int { return len(p.Lengths) * p.Samples }

// String describes the plan in a line.
func (p Plan) String() string {
	moves := "Nielsen moves"
	if len(p.Generators) > 0 {
		moves = fmt.Sprintf("%d given generators", len(p.Generators))
	}
	lengths := ""
	for _, length := range p.Lengths {
		lengths += fmt.Sprint(",", length)
	}
	return fmt.Sprintf("rank %d, %s, lengths %s, %d samples of each, seed %d", p.Rank, moves, lengths[min(1, len(lengths)):], p.Samples, p.Seed)
}

// check refuses a plan that makes no sense, whatever the limits in force.
func (p Plan) check() error {
	switch {
	case p.Rank < 2:
		return fault.New(fault.Input, "the rank is %d, and must be at least 2", p.Rank)
	case p.Samples < 1:
		return fault.New(fault.Input, "the number of samples is %d, and must be at least 1", p.Samples)
	case len(p.Lengths) == 0:
		return fault.New(fault.Input, "an experiment needs at least one length")
	case len(p.Lengths) > mostLengths:
		return fault.New(fault.Limit, "there are more lengths than the limit of %d", mostLengths)
	case p.Samples > mostSamples/len(p.Lengths):
		return fault.New(fault.Limit, "there are more samples in all than the limit of %d", mostSamples)
	case p.Lengths[0] < 0:
		return fault.New(fault.Input, "a walk cannot have the length %d", p.Lengths[0])
	case len(p.Generators) > 0 && len(p.Basis) != p.Rank:
		return fault.New(fault.Input, "the rank is %d, and the basis has %d elements", p.Rank, len(p.Basis))
	}
	for i := 1; i < len(p.Lengths); i++ {
		if p.Lengths[i-1] >= p.Lengths[i] {
			return fault.New(fault.Input, "the lengths must increase, and %d follows %d", p.Lengths[i], p.Lengths[i-1])
		}
	}
	return nil
}

func (p Plan) checkLimits(limits budget.Limits) error {
	if longest := slices.Max(p.Lengths); longest > limits.Letters {
		return fault.New(fault.Limit, "a walk of %d moves is longer than the limit of %d letters", longest, limits.Letters)
	}
	return nil
}

func (p Plan) equal(q Plan) bool {
	sameMap := func(f, g [][]word.Letter) bool { return slices.EqualFunc(f, g, slices.Equal) }
	return p.Rank == q.Rank && p.Samples == q.Samples && p.Seed == q.Seed && slices.Equal(p.Lengths, q.Lengths) &&
		slices.Equal(p.Basis, q.Basis) && slices.EqualFunc(p.Generators, q.Generators, sameMap)
}

// Coordinates name a sample.
type Coordinates struct {
	Length int `json:"length"`
	Sample int `json:"sample"` // from 1
}

func (c Coordinates) String() string {
	return fmt.Sprintf("sample %d of length %d", c.Sample, c.Length)
}

// position numbers the samples from 0, one length after another. It is -1 for a sample that is not in the plan.
func (p Plan) position(c Coordinates) int {
	i, found := slices.BinarySearch(p.Lengths, c.Length)
	if !found || c.Sample < 1 || c.Sample > p.Samples {
		return -1
	}
	return i*p.Samples + c.Sample - 1
}
