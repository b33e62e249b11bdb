package poly

import (
	"math/big"
	"math/bits"
	"slices"
	"sync"

	"iwip/algo/budget"
)

// A field is ℤ/p for a prime p just below 2⁶².
type field uint64

// residues is a polynomial over a field, laid out like integers.
type residues []uint64

var primes struct {
	sync.Mutex
	found []field
}

// prime returns the i-th prime below 2⁶², counting down.
func prime(i int) field {
	primes.Lock()
	defer primes.Unlock()
	p := field(1<<62 + 1)
	if n := len(primes.found); n > 0 {
		p = primes.found[n-1]
	}
	for len(primes.found) <= i {
		if p -= 2; p.size().ProbablyPrime(0) { // exact below 2⁶⁴
			primes.found = append(primes.found, p)
		}
	}
	return primes.found[i]
}

func (k field) size() *big.Int { return new(big.Int).SetUint64(uint64(k)) }

func (k field) negative(a uint64) uint64 { return min(-a, uint64(k)-a) }

func (k field) add(a, b uint64) uint64 { return min(a+b, a+b-uint64(k)) }

func (k field) mul(a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	_, r := bits.Div64(high, low, uint64(k))
	return r
}

func (k field) inverse(a uint64) uint64 {
	r, s, x, y := int64(k), int64(a), int64(0), int64(1)
	for s != 0 {
		q := r / s
		r, s, x, y = s, r-q*s, y, x-q*y
	}
	return k.add(uint64(x+int64(k)), 0)
}

func (k field) residue(c *big.Int) (r uint64) {
	for _, w := range slices.Backward(c.Bits()) {
		_, r = bits.Div64(r>>(64-bits.UintSize), r<<(bits.UintSize-1)<<1|uint64(w), uint64(k))
	}
	if c.Sign() < 0 {
		return k.negative(r)
	}
	return r
}

// addMultiple adds c·g to f in place. One division serves for all of g (Shoup's multiplication).
func (k field) addMultiple(f []uint64, c uint64, g []uint64) {
	if c == 0 {
		return
	}
	ratio, _ := bits.Div64(c, 0, uint64(k))
	f = f[:len(g)]
	for i, a := range g {
		q, _ := bits.Mul64(a, ratio)
		f[i] = k.add(f[i], k.add(a*c-q*uint64(k), 0))
	}
}

func (k field) dot(f, g []uint64) uint64 {
	var top, high, low, carry uint64
	for i, a := range f {
		h, l := bits.Mul64(a, g[i])
		low, carry = bits.Add64(low, l, 0)
		high, carry = bits.Add64(high, h, carry)
		top += carry
	}
	return bits.Rem64(bits.Rem64(top, high, uint64(k)), low, uint64(k))
}

func (f residues) trimmed() residues {
	for len(f) > 0 && f[len(f)-1] == 0 {
		f = f[:len(f)-1]
	}
	return f
}

func (f residues) lifted() integers {
	g := zeros(len(f))
	for i, c := range f {
		g[i].SetUint64(c)
	}
	return g
}

func (k field) reduce(f integers) residues {
	g := make(residues, len(f))
	for i, c := range f {
		g[i] = k.residue(c)
	}
	return g.trimmed()
}

func (k field) minus(f, g residues) residues {
	h := make(residues, max(len(f), len(g)))
	copy(h, f)
	k.addMultiple(h, k.negative(1), g)
	return h.trimmed()
}

func (k field) times(f, g residues) residues {
	h := make(residues, len(f)+len(g))
	for i, c := range f {
		k.addMultiple(h[i:], c, g)
	}
	return h.trimmed()
}

func (k field) divide(f, g residues) (quotient, remainder residues) {
	r, n, unit := slices.Clone(f), min(len(g)-1, len(f)), k.inverse(g[len(g)-1])
	for i := len(r) - 1; i >= n; i-- {
		r[i] = k.mul(r[i], unit)
		k.addMultiple(r[i-n:], k.negative(r[i]), g[:n])
	}
	return r[n:], r[:n:n].trimmed()
}

func (k field) timesModulo(f, g, modulus residues) residues {
	_, r := k.divide(k.times(f, g), modulus)
	return r
}

func (k field) power(m *budget.Meter, f residues, exponent uint64, modulus residues) residues {
	g := residues{1}
	for i := bits.Len64(exponent) - 1; i >= 0; i-- {
		m.Work(len(modulus) * len(modulus) / 4)
		if g = k.timesModulo(g, g, modulus); exponent>>i&1 == 1 {
			g = k.timesModulo(g, f, modulus)
		}
	}
	return g
}

// gcd returns the monic greatest common divisor d of f ≠ 0 and g, and s with sf ≡ d modulo g.
func (k field) gcd(m *budget.Meter, f, g residues) (d, s residues) {
	m.Work(len(f) * len(g))
	s, t := residues{1}, residues{}
	for len(g) > 0 {
		q, r := k.divide(f, g)
		f, g, s, t = g, r, t, k.minus(s, k.times(q, t))
	}
	unit := residues{k.inverse(f[len(f)-1])}
	return k.times(unit, f), k.times(unit, s)
}

// A congruence knows a polynomial modulo a product of primes, by its least residues.
type congruence struct {
	value   integers
	modulus *big.Int
}

func unknown(coefficients int) *congruence { return &congruence{zeros(coefficients), big.NewInt(1)} }

// learn takes in the residues modulo one more prime, and reports whether they were as expected.
func (c *congruence) learn(m *budget.Meter, k field, f residues) (expected bool) {
	m.Work(len(f) * len(c.modulus.Bits()))
	unit, t := k.inverse(k.residue(c.modulus)), new(big.Int)
	expected = true
	for i, a := range c.value {
		step := int64(k.mul(unit, k.add(f[i], k.negative(k.residue(a)))))
		if step > int64(k/2) {
			step -= int64(k)
		}
		a.Add(a, t.Mul(c.modulus, big.NewInt(step)))
		expected = expected && step == 0
	}
	c.modulus.Mul(c.modulus, k.size())
	return expected
}
