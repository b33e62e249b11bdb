package poly

import "iwip/algo/budget"

// gcd returns the monic greatest common divisor of a monic f and any g. Modulo a prime its degree can
// only rise, so a common divisor of the least degree seen is the greatest.
func gcd(m *budget.Meter, f, g integers) integers {
	var c *congruence
	for p := 0; ; p++ {
		k := prime(p)
		d, _ := k.gcd(m, k.reduce(f), k.reduce(g))
		if len(d) == 1 {
			return d.lifted()
		}
		if c == nil || len(d) < len(c.value) {
			c = unknown(len(d))
		}
		if len(d) == len(c.value) && c.learn(m, k, d) {
			_, dividesF := f.over(m, c.value)
			if _, dividesG := g.over(m, c.value); dividesF && dividesG {
				return c.value
			}
		}
	}
}

// radical returns the product of the distinct irreducible factors of a monic f.
func radical(m *budget.Meter, f integers) integers {
	r, _ := f.divide(m, gcd(m, f, f.derivative()), nil)
	return r
}
