package nielsen

import (
	"math/big"
	"slices"
)

// cycles returns the candidates that lie on cycles of arrows, once a round has changed nothing.
// Those are the pINPs, but for how much of each last edge they cover.
func (s *search) cycles() []Path {
	var paths []Path
	done := make([]bool, len(s.current))
	for start := range s.current {
		var trail []int
		i := start
		for ; !done[i]; i = s.current[i].arrow {
			done[i], trail = true, append(trail, i)
		}
		if entry := slices.Index(trail, i); entry >= 0 {
			paths = s.appendOrbit(paths, trail[entry:])
		}
	}
	return paths
}

func (s *search) appendOrbit(paths []Path, cycle []int) []Path {
	first, period, reversed := len(paths), len(cycle), false
	for _, i := range cycle {
		reversed = reversed != s.current[i].reversed
	}
	if reversed {
		period *= 2
	}
	for k, i := range cycle {
		legs := s.current[i].legs
		paths = append(paths, Path{
			Legs:   [2]Leg{{Edges: legs[0].edges()}, {Edges: legs[1].edges()}},
			Period: period, Image: first + (k+1)%len(cycle),
		})
	}
	for side := range 2 {
		if paths[first].Legs[side].End == nil {
			s.placeEnds(paths[first:], cycle, side, period)
		}
	}
	return paths
}

// placeEnds follows one leg around the cycle. Each last edge maps over the next by t ↦ nt − j, so the
// composite is t ↦ Nt − J, and the endpoint is its fixed point J/(N−1): the rational of Remark 5.12.
func (s *search) placeEnds(orbit []Path, cycle []int, side, period int) {
	type step struct {
		leg  *Leg
		n, j *big.Int
	}
	steps := make([]step, period)
	bigN, bigJ := big.NewInt(1), new(big.Int)
	for k := range steps {
		c := &s.current[cycle[k%len(cycle)]]
		leg := &orbit[k%len(cycle)].Legs[side]
		n := s.ExactLen(s.f.Image(leg.Last()))
		// Of the image of the last edge, what follows the target is what the candidate's image has to spare.
		target := exchanged(s.current[c.arrow].legs, c.reversed)[side]
		spare := new(big.Int).Sub(s.ExactLen(c.rests[side]), big.NewInt(int64(target.length)))
		j := new(big.Int).Sub(n, spare.Add(spare, big.NewInt(1)))
		steps[k] = step{leg, n, j}
		bigN.Mul(bigN, n)
		bigJ.Add(bigJ.Mul(bigJ, n), j)
		if c.reversed {
			side = 1 - side
		}
	}
	denominator, numerator := bigN.Sub(bigN, big.NewInt(1)), bigJ
	for _, step := range steps {
		s.Meter().Work(1 + denominator.BitLen())
		step.leg.End = new(big.Rat).SetFrac(numerator, denominator)
		numerator.Sub(numerator.Mul(numerator, step.n), new(big.Int).Mul(step.j, denominator))
	}
}
