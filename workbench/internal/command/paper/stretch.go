package paper

import (
	"context"
	"fmt"
	"strings"

	"iwip/algo/fault"
	"iwip/algo/invariant"
	"iwip/algo/poly"
	"iwip/algo/word"
	"iwip/workbench/internal/command"
	"iwip/workbench/internal/view"
)

const (
	mostDigits    = 100_000
	digitsInALine = 60
)

// A stretch is a stretch factor, as a decimal and as an algebraic number.
type stretch struct {
	decimal    func(context.Context) (string, error)
	arithmetic func(context.Context) (poly.Arithmetic, error)
}

// askedDigits is 0 if the user asked for no particular number.
func askedDigits(t *word.Table, c *command.Call) int {
	if c.Int("digits") > mostDigits {
		t.Meter().Fail(fault.Limit, "--digits is over the limit of %d", mostDigits)
	}
	return atLeast(t, c, "digits", either(c.Has("digits"), 1, 0))
}

// newStretch returns nil if there is no stretch factor.
func newStretch(d *decision, digits int) *stretch {
	if !d.HasStretchFactor() {
		return nil
	}
	exact := command.Once(func(ctx context.Context) (poly.Real, error) { return invariant.StretchFactor(ctx, d.Verdict) })
	return &stretch{
		decimal: later(func(t *word.Table) string {
			if digits == 0 {
				return eigenvalue(t, d.Found.Map)
			}
			return get(t, exact).Decimal(t.Meter(), digits)
		}),
		arithmetic: later(func(t *word.Table) poly.Arithmetic { return get(t, exact).Arithmetic(t.Meter()) }),
	}
}

func (s *stretch) decimalField() command.Lazy {
	return lazy(func(t *word.Table) any { return command.Number(get(t, s.decimal)) })
}

func (s *stretch) polynomialField() command.Lazy {
	return lazy(func(t *word.Table) any { return get(t, s.arithmetic).MinimalPolynomial.Coefficients() })
}

func (s *stretch) facts(t *word.Table, symbol string) view.Facts {
	a, decimal := get(t, s.arithmetic), get(t, s.decimal)
	class := either(a.Pisot, "a Pisot number", either(a.Salem, "a Salem number", "neither Pisot nor Salem"))
	return view.Facts{
		{Key: "Stretch factor", Value: symbol + " = " + either(len(decimal) > digitsInALine, view.Elide(decimal, digitsInALine-10), decimal)},
		{Key: "Minimal polynomial", Value: polynomial(a.MinimalPolynomial)},
		{Key: "Arithmetic", Value: fmt.Sprintf("degree %d, %s, %s", a.MinimalPolynomial.Degree(), class, either(a.Unit, "a unit", "not a unit"))},
	}
}

// allDigits shows a decimal that is too long for a line.
func (s *stretch) allDigits(t *word.Table, symbol string) view.Block {
	if s == nil || len(get(t, s.decimal)) <= digitsInALine {
		return nil
	}
	return view.Group{view.Heading("All the digits of " + symbol), view.Verbatim(get(t, s.decimal))}
}

// polynomial is written as PARI/GP reads it, unless a coefficient is so long that only its ends are shown.
func polynomial(p poly.Poly) string {
	const longest, end = 30, 8
	terms := each(strings.Fields(p.String()), func(term string) string {
		digits, power, _ := strings.Cut(term, "*")
		if len(digits) <= longest {
			return term
		}
		return strings.TrimSuffix(fmt.Sprintf("%s…%s(%d digits)*%s", digits[:end], digits[len(digits)-end:], len(digits), power), "*")
	})
	return view.Elide(strings.Join(terms, " "), 800)
}
