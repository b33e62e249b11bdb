// Package poly computes exactly with monic polynomials over ℤ, their real roots, and integer matrices.
//
// No floating point is used. Coefficients are given and returned highest first. A matrix is a square
// slice of rows. A function that takes a [budget.Meter] must be called inside [budget.Run].
package poly

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"iwip/algo/fault"
)

// A Poly is a monic polynomial with integer coefficients. It never changes.
type Poly struct{ c integers }

// New returns the polynomial with the given coefficients, of which the first must be 1.
func New(coefficients ...*big.Int) (Poly, error) {
	if len(coefficients) == 0 || coefficients[0].Cmp(one) != 0 {
		return Poly{}, fault.New(fault.Input, "the polynomial is not monic")
	}
	return Poly{integers(coefficients).reversed()}, nil
}

// Degree returns the degree.
func (p Poly) Degree() int { return p.c.degree() }

// Coefficients returns the coefficients, highest first.
func (p Poly) Coefficients() []*big.Int { return p.c.reversed() }

// Equal reports whether two polynomials are the same.
func (p Poly) Equal(q Poly) bool { return compare(p.c, q.c) == 0 }

// String writes the polynomial as PARI/GP and Sage read it: x^3 - 2*x - 1.
func (p Poly) String() string {
	var text strings.Builder
	for i, c := range slices.Backward(p.c) {
		switch {
		case c.Sign() == 0:
			continue
		case c.Sign() < 0:
			text.WriteString(" - ")
		case i < p.Degree():
			text.WriteString(" + ")
		}
		if size := new(big.Int).Abs(c); i == 0 {
			text.WriteString(size.String())
		} else if size.Cmp(one) != 0 {
			text.WriteString(size.String() + "*")
		}
		if i == 1 {
			text.WriteString("x")
		} else if i > 1 {
			fmt.Fprintf(&text, "x^%d", i)
		}
	}
	return text.String()
}
