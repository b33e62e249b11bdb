package poly

import (
	"math/rand/v2"

	"iwip/algo/budget"
)

// A splitting factors a squarefree polynomial over a field, after Cantor and Zassenhaus.
type splitting struct {
	k         field
	f         residues
	frobenius []residues // the p-th power of each xⁱ, modulo f
	parts     []part
	count     int // of irreducible factors
}

// A part is the product of the irreducible factors of one degree.
type part struct {
	product residues
	degree  int
}

// splitByDegree uses that x^(pᵈ) - x is the product of the irreducibles whose degree divides d.
func splitByDegree(m *budget.Meter, k field, f residues) *splitting {
	s := &splitting{k: k, f: f, frobenius: []residues{{1}}}
	x := residues{0, 1}
	xp := k.power(m, x, uint64(k), f)
	for i := 1; i < len(f)-1; i++ {
		m.Work(len(f) * len(f) / 4)
		s.frobenius = append(s.frobenius, k.timesModulo(s.frobenius[i-1], xp, f))
	}
	for d, power := 1, xp; len(f) > 1; d, power = d+1, s.pthPower(power) {
		product, _ := k.gcd(m, f, k.minus(power, x))
		if 2*d >= len(f) {
			product, d = f, len(f)-1
		}
		if len(product) > 1 {
			s.parts, s.count = append(s.parts, part{product, d}), s.count+(len(product)-1)/d
			f, _ = k.divide(f, product)
		}
	}
	return s
}

func (s *splitting) pthPower(g residues) residues {
	h := make(residues, len(s.f))
	for i, c := range g {
		s.k.addMultiple(h, c, s.frobenius[i])
	}
	return h.trimmed()
}

// factors returns the irreducible factors. The random choices affect only the time taken.
func (s *splitting) factors(m *budget.Meter) (factors []residues) {
	random := rand.New(rand.NewPCG(0, 0))
	for _, p := range s.parts {
		factors = s.splitEqualDegrees(m, random, p, factors)
	}
	return factors
}

// splitEqualDegrees separates the factors modulo which the trace of a random element is a square.
func (s *splitting) splitEqualDegrees(m *budget.Meter, random *rand.Rand, p part, factors []residues) []residues {
	k := s.k
	for len(p.product)-1 > p.degree {
		a, trace := make(residues, len(p.product)-1), make(residues, len(s.f))
		for i := range a {
			a[i] = random.Uint64N(uint64(k))
		}
		for range p.degree {
			k.addMultiple(trace, 1, a)
			a = s.pthPower(a)
		}
		sign := k.power(m, trace.trimmed(), uint64(k)/2, p.product)
		if d, _ := k.gcd(m, p.product, k.minus(sign, residues{1})); 1 < len(d) && len(d) < len(p.product) {
			factors = s.splitEqualDegrees(m, random, part{d, p.degree}, factors)
			p.product, _ = k.divide(p.product, d)
		}
	}
	return append(factors, p.product)
}
