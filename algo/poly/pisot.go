package poly

import (
	"math/big"

	"iwip/algo/budget"
)

// Arithmetic says what kind of algebraic integer a number is.
type Arithmetic struct {
	MinimalPolynomial Poly
	Unit              bool // its inverse is an algebraic integer
	Pisot             bool // it exceeds 1, and its other conjugates are inside the unit circle
	Salem             bool // it exceeds 1, and its other conjugates are inside or on the unit circle, some on it
}

// Arithmetic classifies the number, by counting its conjugates outside and on the unit circle.
func (r Real) Arithmetic(m *budget.Meter) Arithmetic {
	f := r.MinimalPolynomial(m).c
	kind, n := Arithmetic{MinimalPolynomial: Poly{f}, Unit: f[0].CmpAbs(one) == 0}, f.degree()
	// With just one root outside the circle, no coefficient exceeds 2ⁿ times that root.
	r = r.narrowed(m, 0)
	if _, high := r.ends(); high.Cmp(big.NewRat(1, 1)) <= 0 || f.height() > n+r.a.BitLen()+r.k+2 {
		return kind
	}
	switch a, b := onImaginaryAxis(m, f); {
	case n == 1:
		kind.Pisot = true
	case len(b) > 0: // f is irreducible and not reciprocal, so it has no root on the circle
		kind.Pisot = cauchyIndex(m, a, b) == n-2 // by Routh and Hurwitz, n less twice the roots outside
	case n == 2:
		kind.Pisot = true
	default:
		kind.Salem = cauchyIndex(m, a, a.derivative()) == n-2 // the roots on the circle
	}
	return kind
}

// onImaginaryAxis takes the unit disc to the left half plane, where f becomes
// q(s) = (1-s)ⁿ f((1+s)/(1-s)), and returns the real polynomials with q(iω) = iⁿ(a(ω) - i·b(ω)).
func onImaginaryAxis(m *budget.Meter, f integers) (a, b integers) {
	// (1+s)/(1-s) = 2/(1-s) - 1
	q := f.clone().mirror().shift(m).mirror().stretch(1).reversed().shift(m).mirror()
	a, b = zeros(len(q)), zeros(len(q))
	for i, c := range q {
		below := q.degree() - i
		if below%4 >= 2 {
			c.Neg(c)
		}
		if below%2 == 0 {
			a[i] = c
		} else {
			b[i] = c
		}
	}
	return a.trimmed(), b.trimmed()
}

// cauchyIndex returns the Cauchy index of b/a over the real line, by Sturm's theorem.
func cauchyIndex(m *budget.Meter, a, b integers) (index int) {
	for len(b) > 0 {
		if (len(a)-len(b))%2 != 0 {
			index += a.lead().Sign() * b.lead().Sign()
		}
		a, b = b, negatedRemainder(m, a, b)
	}
	return index
}

// negatedRemainder returns a positive multiple of -(a mod b), with coprime coefficients.
func negatedRemainder(m *budget.Meter, a, b integers) integers {
	reserve(m, 3*len(a), a.height()+2*b.height())
	scale := integers{new(big.Int).Abs(b.lead())}
	for len(a) >= len(b) {
		term := zeros(len(a) - len(b) + 1)
		term.lead().Mul(a.lead(), big.NewInt(int64(b.lead().Sign())))
		a = a.times(m, scale).minus(b.times(m, term))
	}
	content := new(big.Int)
	for _, c := range a {
		m.Work(len(c.Bits()))
		content.GCD(nil, nil, content, c)
	}
	r := zeros(len(a))
	for i, c := range a {
		r[i].Neg(r[i].Quo(c, content))
	}
	return r
}
