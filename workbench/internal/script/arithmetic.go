package script

import (
	"math"
	"math/big"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"iwip/algo/fault"
)

// mostBits bounds integers, since nothing can interrupt one multiplication. It is about 300,000 digits.
const mostBits = 1 << 20

func tooLarge() error {
	return fault.New(fault.Limit, "the integer would be longer than the limit of %d bits", mostBits)
}

func bitLength(n starlark.Int) int {
	if _, small := n.Int64(); small {
		return 64
	}
	return n.BigInt().BitLen()
}

// product multiplies from left to right.
func (in *Interpreter) product(factors starlark.Tuple) (starlark.Value, error) {
	for _, factor := range factors {
		switch factor.(type) {
		case mapValue:
			return in.compose(factors)
		case wordValue:
			return in.concatenate(factors)
		}
	}
	x := factors[0]
	for _, y := range factors[1:] {
		err := in.checkProduct(x, y)
		if err == nil {
			err = in.checkProduct(y, x)
		}
		if err == nil {
			x, err = starlark.Binary(syntax.STAR, x, y)
		}
		if err != nil {
			return nil, err
		}
	}
	return x, nil
}

func (in *Interpreter) checkProduct(x, y starlark.Value) error {
	n, isInt := y.(starlark.Int)
	if !isInt {
		return nil
	}
	if m, ok := x.(starlark.Int); ok && bitLength(m)+bitLength(n) > mostBits+64 {
		return tooLarge()
	}
	return in.affordCopies(x, float64(n.Float()))
}

func (in *Interpreter) power(base, exponent starlark.Value) (starlark.Value, error) {
	k, whole := exponent.(starlark.Int)
	switch x := base.(type) {
	case mapValue, wordValue:
		if !whole {
			return nil, fault.New(fault.Input, "an exponent must be a whole number; conventions for conjugation differ, so write a conjugate out")
		}
		if m, ok := x.(mapValue); ok {
			return m.power(k.BigInt())
		}
		return x.(wordValue).power(k.BigInt())
	case starlark.Int:
		if whole && k.Sign() >= 0 {
			n := x.BigInt()
			if n.BitLen() > 1 && float64(n.BitLen()-1)*float64(k.Float()) > mostBits {
				return nil, tooLarge()
			}
			return starlark.MakeBigInt(new(big.Int).Exp(n, k.BigInt(), nil)), nil
		}
	}
	x, ok := starlark.AsFloat(base)
	y, ok2 := starlark.AsFloat(exponent)
	switch {
	case holdsWords(base):
		return nil, fault.New(fault.Input, "a %s has no powers: first make it a map or a word, with automorphism(x) or word(x)", base.Type())
	case !ok || !ok2:
		return nil, fault.New(fault.Input, "cannot raise %s to the power of %s", base.Type(), exponent.Type())
	case x == 0 && y < 0:
		return nil, fault.New(fault.Input, "division by zero")
	}
	return starlark.Float(math.Pow(x, y)), nil
}

func (in *Interpreter) modulo(x, y starlark.Value) (starlark.Value, error) {
	if template, ok := x.(starlark.String); ok {
		return in.interpolate(string(template), y)
	}
	return starlark.Binary(syntax.PERCENT, x, y)
}

// round rounds halves to even, as Python does. With no digits it gives an int.
func round(x starlark.Value, digits *int) (starlark.Value, error) {
	var exact *big.Rat
	switch x := x.(type) {
	case starlark.Int:
		exact = new(big.Rat).SetInt(x.BigInt())
	case starlark.Float:
		exact = new(big.Rat).SetFloat64(float64(x))
	}
	if exact == nil {
		return nil, fault.New(fault.Input, "cannot round the %s %s", x.Type(), brief(x, 40))
	}
	scale := big.NewRat(1, 1)
	if digits != nil {
		if scale.SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(min(max(*digits, -*digits), 400))), nil)); *digits < 0 {
			scale.Inv(scale)
		}
	}
	exact.Add(exact.Mul(exact, scale), big.NewRat(1, 2))
	n := new(big.Int).Div(exact.Num(), exact.Denom())
	if exact.IsInt() && n.Bit(0) == 1 {
		n.Sub(n, big.NewInt(1))
	}
	if exact.Quo(exact.SetInt(n), scale); digits == nil || x.Type() == "int" {
		return starlark.MakeBigInt(exact.Num()), nil
	}
	rounded, _ := exact.Float64()
	return starlark.Float(rounded), nil
}

// logarithm is the natural one, also of an integer or a written number that is too large for a float.
func logarithm(v starlark.Value) (float64, error) {
	x := new(big.Float)
	ok := true
	switch v := v.(type) {
	case starlark.Int:
		x.SetInt(v.BigInt())
	case starlark.Float:
		if ok = !math.IsNaN(float64(v)); ok {
			x.SetFloat64(float64(v))
		}
	case starlark.String:
		_, ok = x.SetString(string(v))
	default:
		ok = false
	}
	if !ok || x.Sign() <= 0 {
		return 0, fault.New(fault.Input, "only a positive number has a logarithm, and not %s", brief(v, 40))
	}
	if small, _ := x.Float64(); small > 0 && !math.IsInf(small, 0) {
		return math.Log(small), nil
	}
	exponent := x.MantExp(x)
	mantissa, _ := x.Float64()
	return math.Log(mantissa) + float64(exponent)*math.Ln2, nil
}

func (c call) round() (starlark.Value, error) {
	var x starlark.Value
	var digits int32
	if err := c.unpack("x", &x, "digits??", &digits); err != nil {
		return nil, err
	}
	if len(c.args)+len(c.named) == 1 {
		return round(x, nil)
	}
	return round(x, new(int(digits)))
}

func (c call) pow() (starlark.Value, error) {
	var x, y starlark.Value
	if err := c.unpack("x", &x, "y", &y); err != nil {
		return nil, err
	}
	return c.power(x, y)
}

func (c call) log() (starlark.Value, error) {
	var x starlark.Value
	var base starlark.Value = starlark.Float(math.E)
	if err := c.unpack("x", &x, "base?", &base); err != nil {
		return nil, err
	}
	above, err := logarithm(x)
	if err != nil {
		return nil, err
	}
	below, err := logarithm(base)
	return starlark.Float(above / below), err
}

func (c call) gcd() (starlark.Value, error) {
	divisor := new(big.Int)
	err := c.each(c.args, func(v starlark.Value) error {
		n, ok := v.(starlark.Int)
		if !ok {
			return fault.New(fault.Input, "gcd takes integers, and not the %s %s", v.Type(), brief(v, 40))
		}
		divisor.GCD(nil, nil, divisor, n.BigInt())
		return nil
	})
	return starlark.MakeBigInt(divisor), err
}
