package poly

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"flag"
	"maps"
	"math/big"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"iwip/algo/budget"
	"iwip/algo/fault"
)

var pariFile = flag.String("pari", "testdata/pari.jsonl", "output of testdata/pari.gp")

func run(t testing.TB, work func(*budget.Meter)) {
	t.Helper()
	if err := budget.Run(t.Context(), work); err != nil {
		t.Fatal(err)
	}
}

func monic(lower ...int64) Poly {
	coefficients := []*big.Int{one}
	for _, c := range lower {
		coefficients = append(coefficients, big.NewInt(c))
	}
	p, _ := New(coefficients...)
	return p
}

func largestRoot(m *budget.Meter, p Poly) Real {
	r, _ := p.LargestRoot(m)
	return r
}

func TestAgainstPARI(t *testing.T) {
	data, err := os.ReadFile(*pariFile)
	if err != nil || len(data) == 0 {
		t.Fatal("no cases: ", err)
	}
	for line := range bytes.Lines(data) {
		var want struct {
			Matrix                        [][]*big.Int
			Characteristic, Minimal, Root string
			Factors                       map[string]int
			Order                         *big.Int
			Pisot, Salem                  bool
		}
		if err := json.Unmarshal(line, &want); err != nil {
			t.Fatal(err)
		}
		run(t, func(m *budget.Meter) {
			p, factors := Characteristic(m, want.Matrix), map[string]int{}
			for _, f := range p.Factors(m) {
				factors[f.String()] = f.Multiplicity
			}
			if p.String() != want.Characteristic || !maps.Equal(factors, want.Factors) {
				t.Fatalf("%s: got %v = %v", want.Characteristic, p, factors)
			}
			if order, finite := Order(m, want.Matrix); finite != (want.Order.Sign() > 0) || finite && order.Cmp(want.Order) != 0 {
				t.Errorf("%v: order %v, want %v", p, order, want.Order)
			}
			root, ok := p.LargestRoot(m)
			if ok != (want.Root != "") {
				t.Fatalf("%v has a real root: %v", p, ok)
			}
			if !ok {
				return
			}
			got, _ := new(big.Rat).SetString(root.Decimal(m, 40))
			if wanted, _ := new(big.Rat).SetString(want.Root); got.Cmp(wanted) != 0 {
				t.Errorf("%v: root %s, want %s", p, root.Decimal(m, 40), want.Root)
			}
			if k := root.Arithmetic(m); k.MinimalPolynomial.String() != want.Minimal || k.Pisot != want.Pisot || k.Salem != want.Salem {
				t.Errorf("%v: %+v", p, k)
			}
		})
	}
}

func TestFamousNumbers(t *testing.T) {
	for name, c := range map[string]struct {
		p                  Poly
		decimal            string
		unit, pisot, salem bool
	}{
		"Lehmer":         {monic(1, 0, -1, -1, -1, -1, -1, 0, 1, 1), "1.17628", true, false, true},
		"golden squared": {monic(-3, 1), "2.61803", true, true, false},
		"root of two":    {monic(0, -2), "1.41421", false, false, false},
		"one":            {monic(0, 0, -1), "1", true, false, false},
		"two":            {monic(-3, 2), "2", false, true, false},
		"zero":           {monic(1, 0, 0), "0", false, false, false},
		"negative":       {monic(3, 1), "-0.381966", true, false, false},
		"large":          {monic(-12345650), "1.23457e+07", false, true, false},
		"carry":          {monic(-1000000, 1), "1.00000e+06", true, true, false},
		"small":          {monic(1000000, -1), "1.00000e-06", true, false, false},
	} {
		run(t, func(m *budget.Meter) {
			r := largestRoot(m, c.p)
			if k := r.Arithmetic(m); r.Decimal(m, 6) != c.decimal || k.Unit != c.unit || k.Pisot != c.pisot || k.Salem != c.salem {
				t.Errorf("%s: %s %+v", name, r.Decimal(m, 6), k)
			}
		})
	}
}

func TestManyDigitsOfASquareRoot(t *testing.T) {
	run(t, func(m *budget.Meter) {
		r := largestRoot(m, monic(0, -2))
		twice := new(big.Int).Sqrt(new(big.Int).Lsh(powerOfTen(2*9999), 3))
		if strings.Replace(r.Decimal(m, 10000), ".", "", 1) != twice.Rsh(twice.Add(twice, one), 1).String() {
			t.Error("wrong digits")
		}
		low, high := r.narrowed(m, -60).ends()
		width := new(big.Rat).Sub(high, low)
		if two := big.NewRat(2, 1); low.Mul(low, low).Cmp(two) >= 0 || high.Mul(high, high).Cmp(two) <= 0 || width.Cmp(big.NewRat(1, 1<<60)) > 0 {
			t.Error("wrong interval")
		}
	})
}

func TestCompare(t *testing.T) {
	run(t, func(m *budget.Meter) {
		// √a against √b, as roots of polynomials that share other roots.
		root := func(a *big.Int, other int64) Real {
			return largestRoot(m, Poly{integers{new(big.Int).Neg(a), new(big.Int), one}.times(m, monic(0, -other).c)})
		}
		for _, offset := range []*big.Int{big.NewInt(3), powerOfTen(200)} {
			for i := range int64(64) {
				a, b := new(big.Int).Add(offset, big.NewInt(i/8)), new(big.Int).Add(offset, big.NewInt(i%8))
				if got := root(a, 3).Cmp(m, root(b, 2+i%2)); got != cmp.Compare(i/8, i%8) {
					t.Errorf("√%v against √%v: %d", a, b, got)
				}
			}
		}
	})
}

// The minimal polynomial of √2+√3+√5+√7 splits into quadratics modulo every prime.
func TestSwinnertonDyer(t *testing.T) {
	p := monic(0, -136, 0, 6476, 0, -141912, 0, 1513334, 0, -7453176, 0, 13950764, 0, -5596840, 0, 46225)
	run(t, func(m *budget.Meter) {
		q := Poly{p.c.clone().shift(m)}
		if f := (Poly{p.c.times(m, q.c)}).Factors(m); len(f) != 2 || !f[0].Equal(p) || !f[1].Equal(q) {
			t.Error(f)
		}
	})
}

// x - 2 and x - 2 - p have a common root modulo the first prime p.
func TestUnluckyPrime(t *testing.T) {
	run(t, func(m *budget.Meter) {
		a, b := monic(-2), monic(-2-int64(prime(0)))
		f := Poly{a.c.times(m, a.c).times(m, b.c)}.Factors(m)
		if len(f) != 2 || !f[0].Equal(b) || !f[1].Equal(a) || f[0].Multiplicity != 1 || f[1].Multiplicity != 2 {
			t.Error(f)
		}
	})
}

func TestFaults(t *testing.T) {
	if _, err := New(big.NewInt(2), one); err == nil {
		t.Error("2x + 1 is not monic")
	}
	for want, work := range map[fault.Kind]func(*budget.Meter){
		fault.Input: func(m *budget.Meter) { Characteristic(m, [][]*big.Int{{one, one}}) },
		fault.Limit: func(m *budget.Meter) { largestRoot(m, monic(0, -2)).Decimal(m, 1<<30) },
	} {
		if err := budget.Run(context.Background(), work); err == nil || fault.KindOf(err) != want {
			t.Errorf("got %v, want a fault of kind %s", err, want)
		}
	}
}

func BenchmarkPerronNumber(b *testing.B) {
	for name, c := range map[string]struct{ size, digits int }{"3x1": {3, 1}, "10x200": {10, 200}, "100x1": {100, 1}, "100x300": {100, 300}} {
		random, matrix := rand.New(rand.NewPCG(1, 1)), make([][]*big.Int, c.size)
		for i := range matrix {
			matrix[i] = zeros(c.size)
			for _, entry := range matrix[i] {
				for range c.digits {
					entry.Add(entry.Mul(entry, big.NewInt(10)), big.NewInt(random.Int64N(10)))
				}
			}
		}
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				run(b, func(m *budget.Meter) {
					r := largestRoot(m, Characteristic(m, matrix))
					r.Decimal(m, 15)
					r.Arithmetic(m)
				})
			}
		})
	}
}
