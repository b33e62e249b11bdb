package poly

import (
	"math/big"

	"iwip/algo/budget"
)

// lift turns the coprime monic factors of f modulo p into its factors modulo pᵉ.
func lift(m *budget.Meter, k field, e int, f integers, factors []residues) []integers {
	if len(factors) == 1 {
		return []integers{f}
	}
	halves := [2][]residues{factors[:len(factors)/2], factors[len(factors)/2:]}
	products := [2]residues{{1}, {1}}
	for i, half := range halves {
		for _, factor := range half {
			products[i] = k.times(products[i], factor)
		}
	}
	g, h, _ := liftPair(m, k, e, f, products, false)
	return append(lift(m, k, e, g, halves[0]), lift(m, k, e, h, halves[1])...)
}

// liftPair returns g and h with f ≡ gh modulo pᵉ, and if asked, s with sg ≡ 1 modulo h and pᵉ.
// Each step of Newton's method doubles the exponent.
func liftPair(m *budget.Meter, k field, e int, f integers, pair [2]residues, invert bool) (g, h, s integers) {
	if e == 1 {
		_, inverse := k.gcd(m, pair[0], pair[1])
		return pair[0].lifted(), pair[1].lifted(), inverse.lifted()
	}
	_, h, s = liftPair(m, k, (e+1)/2, f, pair, true)
	modulus := new(big.Int).Exp(k.size(), big.NewInt(int64(e)), nil)
	moduloH := func(u integers) integers {
		_, r := u.divide(m, h, modulus)
		return r
	}
	h = h.plus(moduloH(s.times(m, moduloH(f)))).reduce(m, modulus)
	g, _ = f.divide(m, h, modulus)
	if invert {
		s = moduloH(s.times(m, integers{big.NewInt(2)}.minus(moduloH(s.times(m, g)))))
	}
	return g.reduce(m, modulus), h, s
}
