package catalog

import (
	"context"
	"math/big"
	"strings"

	"iwip/algo/budget"
	"iwip/algo/fault"
	"iwip/algo/free"
	"iwip/algo/word"
)

// Walk returns a simple random walk: each letter is a generator or an inverse, all equally likely, so
// neighbours may cancel. It depends only on the number of generators, the seed and the coordinates, in
// this and every later version, and a longer walk begins with the shorter.
//
// The numbers are those of SplitMix64, whose state is at first the seed. Each coordinate in turn makes
// the state the next number XOR the coordinate. A number below 2⁶⁴ mod 2n is passed over; another,
// modulo 2n, chooses from the n generators and their inverses in the order 1, -1, 2, -2, ….
func (g *Generators) Walk(ctx context.Context, length int, seed uint64, coordinates ...uint64) ([]word.Letter, error) {
	if length < 0 {
		return nil, fault.New(fault.Input, "a walk cannot have the length %d", length)
	}
	if limit := budget.From(ctx).Letters; length > limit {
		return nil, fault.New(fault.Limit, "a walk of %d moves is longer than the limit of %d letters", length, limit)
	}
	random := splitMix(seed)
	for _, c := range coordinates {
		random = splitMix(random.next() ^ c)
	}
	walk, choices := make([]word.Letter, 0, length), 2*uint64(g.count)
	for len(walk) < length {
		if n := random.next(); n >= -choices%choices {
			walk = append(walk, word.AtSlot(int(n%choices)))
		}
	}
	return walk, nil
}

// splitMix is the generator SplitMix64 of Steele, Lea and Flood.
type splitMix uint64

func (s *splitMix) next() uint64 {
	*s += 0x9e3779b97f4a7c15
	z := uint64(*s)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// Product evaluates a word in the generators, whose last letter is applied first.
func (g *Generators) Product(ctx context.Context, w []word.Letter) (*free.Automorphism, error) {
	const bytesPerFactor, bytesPerImage = 128, 400
	factors, err := budget.Compute(ctx, func(m *budget.Meter) []free.Factor {
		m.Charge(bytesPerFactor * int64(len(w)))
		m.Charge(bytesPerImage * int64(len(g.basis)) * int64(min(len(w), g.count)))
		factors, inverted := make([]free.Factor, len(w)), big.NewInt(-1)
		for i, x := range w {
			m.Work(1)
			phi, err := g.At(ctx, x.Index())
			m.Check(err)
			if factors[i].Of = phi; x < 0 {
				factors[i].Exponent = inverted
			}
		}
		// The product has the basis of its first factor, in that order.
		first, err := g.At(ctx, 0)
		m.Check(err)
		return append([]free.Factor{{Of: first, Exponent: new(big.Int)}}, factors...)
	})
	if err != nil {
		return nil, err
	}
	return free.Product(ctx, factors...)
}

// Spell writes a word in the generators, as in "Rab*Lba^-1". The empty word is a zeroth power.
func (g *Generators) Spell(w []word.Letter) string {
	if len(w) == 0 {
		return g.Name(0) + "^0"
	}
	factors := make([]string, len(w))
	for i, x := range w {
		if factors[i] = g.Name(x.Index()); x < 0 {
			factors[i] += "^-1"
		}
	}
	return strings.Join(factors, "*")
}
