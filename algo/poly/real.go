package poly

import (
	"math/big"

	"iwip/algo/budget"
	"iwip/algo/fault"
)

// A Real is a real algebraic integer. It never changes.
type Real struct {
	f integers // squarefree and monic, and this is its largest real root

	// The number is a·2ᵏ if exact. Otherwise it is f's only root in [a·2ᵏ, (a+1)·2ᵏ], and not at an end.
	a     *big.Int
	k     int
	exact bool
}

// LargestRoot returns the largest real root, if there is one. For the characteristic polynomial of a
// non-negative matrix, that is its Perron-Frobenius eigenvalue.
//
// It bisects from the right, and counts roots by Descartes' rule of signs.
func (p Poly) LargestRoot(m *budget.Meter) (Real, bool) {
	f := radical(m, p.c)
	k := rootBits(f)
	reserve(m, 4*len(f), f.height()+k*len(f))
	// On [0, 1], g is f on the interval. A search with no g stands for a root at the point a·2ᵏ.
	type search struct {
		g integers
		a *big.Int
		k int
	}
	var stack []search
	halve := func(left, right search) {
		if stack = append(stack, left); right.g[0].Sign() == 0 {
			stack = append(stack, search{nil, right.a, right.k})
		}
		stack = append(stack, right)
	}
	positive := f.clone().stretch(k)
	halve(search{positive.clone().mirror().shift(m).mirror(), big.NewInt(-1), k}, search{positive, new(big.Int), k})
	for len(stack) > 0 {
		s := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if s.g == nil {
			return Real{f, s.a, s.k, true}, true
		}
		reserve(m, (len(stack)+3)*len(f), s.g.height())
		switch changes := signChanges(s.g.reversed().shift(m)); {
		case changes == 1 && s.g[0].Sign() != 0:
			return Real{f, s.a, s.k, false}, true
		case changes > 0:
			left := search{s.g.stretch(-1), new(big.Int).Lsh(s.a, 1), s.k - 1}
			halve(left, search{left.g.clone().shift(m), new(big.Int).Add(left.a, one), left.k})
		}
	}
	return Real{}, false
}

// rootBits returns k such that every root is less than 2ᵏ in absolute value, by Fujiwara's bound.
func rootBits(f integers) (k int) {
	for i := 1; i < len(f); i++ {
		k = max(k, (f[f.degree()-i].BitLen()+i-1)/i)
	}
	return k + 1
}

func signChanges(f integers) (changes int) {
	last := 0
	for _, c := range f {
		if c.Sign()*last < 0 {
			changes++
		}
		if c.Sign() != 0 {
			last = c.Sign()
		}
	}
	return changes
}

// narrowed returns the same number, either exact or in an interval no longer than 2ᵏ. The secant
// guesses which of 2^step parts holds the root, and signs confirm it; a right guess doubles step.
func (r Real) narrowed(m *budget.Meter, k int) Real {
	for step := 1; !r.exact && r.k > k; {
		step = min(step, r.k-k)
		low, high := r.f.at(m, r.a, r.k), r.f.at(m, r.next(), r.k)
		high.Sub(low, high)
		spare := uint(max(0, high.BitLen()-step-64))
		part := low.Quo(low.Lsh(low.Rsh(low, spare), uint(step)), high.Rsh(high, spare))
		guess := Real{f: r.f, a: new(big.Int).Lsh(r.a, uint(step)), k: r.k - step}
		if step == 1 || part.BitLen() > step {
			part.Sub(part.Lsh(one, uint(step)), one) // the last part; for two parts, this is bisection
		}
		guess.a.Add(guess.a, part)
		switch sign := r.f.at(m, guess.a, guess.k).Sign(); {
		case sign == 0:
			guess.exact = true
			return guess
		case sign > 0 && step == 1:
			guess.a.Sub(guess.a, one)
			r, step = guess, 2
		case sign < 0 && r.f.at(m, guess.next(), guess.k).Sign() > 0:
			r, step = guess, 2*step
		default:
			step /= 2
		}
	}
	return r
}

func (r Real) next() *big.Int { return new(big.Int).Add(r.a, one) }

func (r Real) ends() (low, high *big.Rat) {
	at := func(a *big.Int) *big.Rat {
		return new(big.Rat).SetFrac(new(big.Int).Lsh(a, uint(max(r.k, 0))), new(big.Int).Lsh(one, uint(max(-r.k, 0))))
	}
	if r.exact {
		return at(r.a), at(r.a)
	}
	return at(r.a), at(r.next())
}

// isRootOf reports whether the number is a root of g, a monic divisor of r.f.
func (r Real) isRootOf(m *budget.Meter, g integers) bool {
	sign := g.at(m, r.a, r.k).Sign()
	return sign == 0 || !r.exact && sign < 0
}

// Cmp returns -1, 0 or 1 as r is less than, equal to or greater than s.
func (r Real) Cmp(m *budget.Meter, s Real) int {
	// If both are roots of both polynomials, then both are the largest root of either.
	if common := gcd(m, r.f, s.f); r.isRootOf(m, common) && s.isRootOf(m, common) {
		return 0
	}
	for step := 1; ; step *= 2 {
		rLow, rHigh := r.ends()
		sLow, sHigh := s.ends()
		switch {
		case rHigh.Cmp(sLow) <= 0:
			return -1
		case sHigh.Cmp(rLow) <= 0:
			return 1
		}
		r, s = r.narrowed(m, r.k-step), s.narrowed(m, s.k-step)
	}
}

// MinimalPolynomial returns the monic irreducible polynomial of which the number is a root.
func (r Real) MinimalPolynomial(m *budget.Meter) Poly {
	for _, g := range irreducibles(m, r.f) {
		if r.isRootOf(m, g) {
			return Poly{g}
		}
	}
	m.Fail(fault.Bug, "a root of %v is a root of none of its factors", Poly{r.f})
	return Poly{}
}
