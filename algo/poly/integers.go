package poly

import (
	"math/big"
	"slices"

	"iwip/algo/budget"
)

// integers is any polynomial over ℤ: the coefficient of xⁱ is at i, and the last is not zero.
// A method returns new coefficients, unless it says that it works in place.
type integers []*big.Int

var one = big.NewInt(1)

func zeros(n int) integers {
	f := make(integers, n)
	for i := range f {
		f[i] = new(big.Int)
	}
	return f
}

func (f integers) degree() int    { return len(f) - 1 }
func (f integers) lead() *big.Int { return f[len(f)-1] }

func (f integers) clone() integers {
	g := zeros(len(f))
	for i, c := range f {
		g[i].Set(c)
	}
	return g
}

func (f integers) reversed() integers {
	g := f.clone()
	slices.Reverse(g)
	return g
}

func (f integers) trimmed() integers {
	for len(f) > 0 && f.lead().Sign() == 0 {
		f = f[:len(f)-1]
	}
	return f
}

// height returns the number of bits of the largest coefficient.
func (f integers) height() (bits int) {
	for _, c := range f {
		bits = max(bits, c.BitLen())
	}
	return bits
}

// compare orders by degree, and then by coefficients from the highest.
func compare(f, g integers) int {
	if len(f) != len(g) {
		return len(f) - len(g)
	}
	for i := range slices.Backward(f) {
		if c := f[i].Cmp(g[i]); c != 0 {
			return c
		}
	}
	return 0
}

// multiply sets z to xy, and counts the work.
func multiply(m *budget.Meter, z, x, y *big.Int) *big.Int {
	m.Work(1 + min(len(x.Bits()), 1<<12)*min(len(y.Bits()), 1<<12)/16)
	return z.Mul(x, y)
}

// reserve stops the computation unless there is room for so many numbers of so many bits.
func reserve(m *budget.Meter, numbers, bits int) {
	bytes := int64(numbers) * (int64(bits)/8 + 40)
	m.Charge(bytes)
	m.Charge(-bytes)
}

func (f integers) derivative() integers {
	g := zeros(len(f) - 1)
	for i := range g {
		g[i].Mul(f[i+1], big.NewInt(int64(i+1)))
	}
	return g
}

// combine applies op, which is Add or Sub, to each pair of coefficients.
func combine(op func(z, x, y *big.Int) *big.Int, f, g integers) integers {
	h := append(f.clone(), zeros(max(0, len(g)-len(f)))...)
	for i, c := range g {
		op(h[i], h[i], c)
	}
	return h.trimmed()
}

func (f integers) plus(g integers) integers  { return combine((*big.Int).Add, f, g) }
func (f integers) minus(g integers) integers { return combine((*big.Int).Sub, f, g) }

func (f integers) times(m *budget.Meter, g integers) integers {
	h, t := zeros(max(0, len(f)+len(g)-1)), new(big.Int)
	for i, a := range f {
		for j, b := range g {
			h[i+j].Add(h[i+j], multiply(m, t, a, b))
		}
	}
	return h.trimmed()
}

// divide divides by a monic g, over ℤ if modulus is nil.
func (f integers) divide(m *budget.Meter, g integers, modulus *big.Int) (quotient, remainder integers) {
	r, t, n := f.clone(), new(big.Int), min(g.degree(), len(f))
	for i := r.degree(); i >= n; i-- {
		if modulus != nil {
			r[i].Mod(r[i], modulus)
		}
		for j, c := range g[:n] {
			r[i-n+j].Sub(r[i-n+j], multiply(m, t, r[i], c))
		}
	}
	if modulus != nil {
		r[:n].reduce(m, modulus)
	}
	return r[n:], r[:n:n].trimmed()
}

// over returns f/g if the monic g divides f.
func (f integers) over(m *budget.Meter, g integers) (integers, bool) {
	// Most trials fail, and do so cheaply modulo a prime.
	k := prime(0)
	if _, r := k.divide(k.reduce(f), k.reduce(g)); len(r) > 0 {
		return nil, false
	}
	q, r := f.divide(m, g, nil)
	return q, len(r) == 0
}

// reduce replaces each coefficient, in place, by its residue of least absolute value.
func (f integers) reduce(m *budget.Meter, modulus *big.Int) integers {
	half := new(big.Int).Rsh(modulus, 1)
	for _, c := range f {
		m.Work(len(modulus.Bits()))
		if c.Mod(c, modulus).Cmp(half) > 0 {
			c.Sub(c, modulus)
		}
	}
	return f.trimmed()
}

// shift replaces f(x) by f(x+1), in place.
func (f integers) shift(m *budget.Meter) integers {
	for i := range f {
		m.Work(len(f) * (1 + len(f[i].Bits())/16))
		for j := len(f) - 2; j >= i; j-- {
			f[j].Add(f[j], f[j+1])
		}
	}
	return f
}

// stretch replaces f(x) by a positive multiple of f(2ᵏx), in place.
func (f integers) stretch(k int) integers {
	for i, c := range f {
		c.Lsh(c, uint(k*i-min(k, 0)*f.degree()))
	}
	return f
}

// mirror replaces f(x) by f(-x), in place.
func (f integers) mirror() integers {
	for i := 1; i < len(f); i += 2 {
		f[i].Neg(f[i])
	}
	return f
}

// at returns f(a·2ᵏ) times a positive number that depends only on k and the degree.
func (f integers) at(m *budget.Meter, a *big.Int, k int) *big.Int {
	reserve(m, 4, f.height()+len(f)*(a.BitLen()+max(k, -k)))
	x, value, t := new(big.Int).Lsh(a, uint(max(k, 0))), new(big.Int), new(big.Int)
	for i, c := range slices.Backward(f) {
		multiply(m, value, value, x).Add(value, t.Lsh(c, uint(max(-k, 0)*(f.degree()-i))))
	}
	return value
}
