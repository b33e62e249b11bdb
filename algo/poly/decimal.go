package poly

import (
	"fmt"
	"math/big"
	"strings"

	"iwip/algo/budget"
	"iwip/algo/fault"
)

// Decimal returns the number correctly rounded to so many significant digits, as in 1.618 or, if they
// do not reach the decimal point, 1.618e+70. An integer that has no more digits is written as it is.
func (r Real) Decimal(m *budget.Meter, digits int) string {
	if digits < 1 {
		m.Fail(fault.Input, "the number of digits must be at least 1")
	}
	if digits > m.Limits().Letters {
		m.Fail(fault.Limit, "%d digits are beyond the limit of %d", digits, m.Limits().Letters)
	}
	for bits := digits*10/3 + 8; ; bits += 8 + bits/8 {
		for !r.exact && r.a.BitLen() < bits {
			r = r.narrowed(m, r.k-bits+r.a.BitLen())
		}
		text := rounded(m, r.a, r.k, digits)
		if r.exact && !strings.Contains(text, "e") {
			text, _, _ = strings.Cut(text, ".")
		}
		if r.exact || text == rounded(m, r.next(), r.k, digits) {
			return text
		}
	}
}

// rounded writes a·2ᵏ to so many significant digits.
func rounded(m *budget.Meter, a *big.Int, k, digits int) string {
	if a.Sign() == 0 {
		return "0"
	}
	if a.Sign() < 0 {
		return "-" + rounded(m, new(big.Int).Neg(a), k, digits)
	}
	// 0.30103 is log₁₀ 2 so nearly that this scale leaves a few digits to spare.
	scale := digits + 4 - int(int64(a.BitLen()+k)*30103/100000)
	n := new(big.Int).Lsh(a, uint(max(k, 0)))
	if multiply(m, n, n, powerOfTen(scale)).Rsh(n, uint(max(-k, 0))); scale < 0 {
		n.Quo(n, powerOfTen(-scale))
	}
	all := n.String()
	text := []byte("0" + all[:digits])
	for i, carry := digits, all[digits] >= '5'; carry; i-- {
		if carry = text[i] == '9'; carry {
			text[i] = '0'
		} else {
			text[i]++
		}
	}
	significant := strings.TrimLeft(string(text), "0")
	return withPoint(significant[:digits], len(all)-scale+len(significant)-digits)
}

func powerOfTen(exponent int) *big.Int {
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(exponent, 0))), nil)
}

// withPoint places the decimal point after so many of the digits.
func withPoint(digits string, whole int) string {
	switch {
	case whole == len(digits):
		return digits
	case 0 < whole && whole < len(digits):
		return digits[:whole] + "." + digits[whole:]
	case -4 < whole && whole <= 0:
		return "0." + strings.Repeat("0", -whole) + digits
	}
	return fmt.Sprintf("%se%+03d", withPoint(digits, 1), whole-1)
}
