package poly

import (
	"math/big"
	"slices"

	"iwip/algo/budget"
)

// A Factor is an irreducible polynomial, and the number of times that it divides another.
type Factor struct {
	Poly
	Multiplicity int
}

// Factors returns the irreducible factors over ℤ, in the order of their degrees and then of their
// coefficients.
func (p Poly) Factors(m *budget.Meter) []Factor {
	var factors []Factor
	rest := p.c
	for _, f := range irreducibles(m, radical(m, p.c)) {
		factor := Factor{Poly: Poly{f}}
		for q, ok := rest.over(m, f); ok; q, ok = rest.over(m, f) {
			rest = q
			factor.Multiplicity++
		}
		factors = append(factors, factor)
	}
	return factors
}

// irreducibles factors a squarefree f. The factors that transition matrices often have are taken out
// first: they split into many modulo every prime, and without them f is usually irreducible.
func irreducibles(m *budget.Meter, f integers) (factors []integers) {
	if f[0].Sign() == 0 {
		factors, f = append(factors, residues{0, 1}.lifted()), f[1:]
	}
	orders, f := cyclotomicFactors(m, f)
	for _, n := range orders {
		factors = append(factors, cyclotomic(n))
	}
	if f.degree() > 0 {
		factors = append(factors, zassenhaus(m, f)...)
	}
	slices.SortFunc(factors, compare)
	return factors
}

// zassenhaus factors a squarefree f with f(0) ≠ 0: modulo a prime, then modulo a power of it beyond
// Mignotte's bound, where each true factor is a product of some of those found.
func zassenhaus(m *budget.Meter, f integers) []integers {
	s, degrees := bestSplitting(m, f)
	if s == nil {
		return []integers{f}
	}
	e := (f.height()+2*len(f))/61 + 1
	reserve(m, 16*len(f), 2*62*e)
	r := recombination{m: m, f: f, degrees: degrees, modulus: new(big.Int).Exp(s.k.size(), big.NewInt(int64(e)), nil)}
	r.modular = lift(m, s.k, e, f, s.factors(m))
	for size := 1; 2*size <= len(r.modular); {
		if !r.takeProductOf(size) {
			size++
		}
	}
	return append(r.found, r.f)
}

// bestSplitting returns the splitting with the fewest factors among those for several primes, and as a
// set of bits, the degrees that they all allow a factor to have. It returns nil if none is proper.
func bestSplitting(m *budget.Meter, f integers) (best *splitting, degrees *big.Int) {
	improper := new(big.Int).SetBit(one, f.degree(), 1)
	degrees = big.NewInt(-1)
	for p, tried := 0, 0; tried < 4+f.degree()/4; p++ {
		k := prime(p)
		if d, _ := k.gcd(m, k.reduce(f), k.reduce(f.derivative())); len(d) > 1 {
			continue
		}
		s, sums := splitByDegree(m, k, k.reduce(f)), big.NewInt(1)
		for _, part := range s.parts {
			for range (len(part.product) - 1) / part.degree {
				sums.Or(sums, new(big.Int).Lsh(sums, uint(part.degree)))
			}
		}
		if degrees.And(degrees, sums).Cmp(improper) == 0 {
			return nil, nil
		}
		if tried++; best == nil || s.count < best.count {
			best = s
		}
	}
	return best, degrees
}

// A recombination holds what is left of f, which is the product of the modular factors.
type recombination struct {
	m       *budget.Meter
	f       integers
	modular []integers
	modulus *big.Int
	degrees *big.Int
	found   []integers
}

// takeProductOf looks for so many modular factors whose product divides f, and takes them out.
func (r *recombination) takeProductOf(size int) bool {
	subset := make([]int, size)
	for i := range subset {
		subset[i] = i
	}
	for more := true; more; more = nextSubset(subset, len(r.modular)) {
		if !r.plausible(subset) {
			continue
		}
		g := integers{one}
		for _, i := range subset {
			g = g.times(r.m, r.modular[i]).reduce(r.m, r.modulus)
		}
		if q, ok := r.f.over(r.m, g); ok {
			r.f, r.found = q, append(r.found, g)
			for _, i := range slices.Backward(subset) {
				r.modular = slices.Delete(r.modular, i, i+1)
			}
			return true
		}
	}
	return false
}

// plausible tests the degree and the constant term of a product.
func (r *recombination) plausible(subset []int) bool {
	r.m.Work(len(subset))
	degree := 0
	for _, i := range subset {
		degree += r.modular[i].degree()
	}
	if r.degrees.Bit(degree) == 0 {
		return false
	}
	constant := big.NewInt(1)
	for _, i := range subset {
		integers{multiply(r.m, constant, constant, r.modular[i][0])}.reduce(r.m, r.modulus)
	}
	return constant.Sign() != 0 && new(big.Int).Rem(r.f[0], constant).Sign() == 0
}

// nextSubset steps to the next ascending list of numbers below n, if there is one.
func nextSubset(subset []int, n int) bool {
	for i := range slices.Backward(subset) {
		if subset[i] < n-len(subset)+i {
			for subset[i]++; i+1 < len(subset); i++ {
				subset[i+1] = subset[i] + 1
			}
			return true
		}
	}
	return false
}
