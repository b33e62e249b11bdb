package perron_test

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"testing"

	"pgregory.net/rapid"

	"iwip/algo/budget"
	"iwip/algo/perron"
	"iwip/algo/poly"
	"iwip/algo/word"
	"iwip/internal/corpus"
	"iwip/internal/sample"
)

func matrix(rows ...[]int64) *perron.Matrix {
	entries := make([]big.Int, len(rows)*len(rows))
	for i := range entries {
		entries[i].SetInt64(rows[i/len(rows)][i%len(rows)])
	}
	return perron.NewMatrix(len(rows), entries)
}

// random returns a sparse matrix whose entries may differ by hundreds of orders of magnitude.
func random(s sample.Source, irreducible bool) *perron.Matrix {
	n, bits := s.Rank, []int{1, 4, 60, 1500}[s.IntN(4)]
	entries := make([]big.Int, n*n)
	for i := range entries {
		if onCycle := i%n == (i/n+1)%n; irreducible && onCycle || s.IntN(n) == 0 {
			entries[i].Lsh(big.NewInt(1+s.Int64N(3)), uint(s.IntN(bits)))
		}
	}
	return perron.NewMatrix(n, entries)
}

func TestRootAgreesWithTheCharacteristicPolynomial(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		s := sample.Draw(t, 1, 6)
		m := random(s, s.IntN(3) > 0)
		sample.WithTable(t, func(table *word.Table) {
			meter := table.Meter()
			exact, _ := poly.Characteristic(meter, m.Rows()).LargestRoot(meter)
			got, _ := new(big.Float).SetPrec(128).SetString(m.Root(meter).String())
			want, _ := new(big.Float).SetPrec(128).SetString(exact.Decimal(meter, perron.Digits))
			if got.Text('e', perron.Digits-1) != want.Text('e', perron.Digits-1) {
				t.Fatalf("%v has the root %v, want %v", m.Rows(), got, want)
			}
		})
	})
}

// Adding a multiple of the identity changes no eigenvector, but brings the eigenvalues close together.
func TestLengthsOfNearlyReducibleMatrices(t *testing.T) {
	huge := new(big.Int).Lsh(big.NewInt(1), 400)
	for _, c := range []struct {
		corners [2]*big.Int // the eigenvector is proportional to their square roots
		want    string
	}{
		{[2]*big.Int{big.NewInt(1), big.NewInt(9)}, "[2.50000000000000e-01 7.50000000000000e-01]"},
		{[2]*big.Int{huge, big.NewInt(1)}, fmt.Sprintf("[1.00000000000000e+00 %.14e]", 0x1p-200)},
	} {
		m := perron.NewMatrix(2, []big.Int{*huge, *c.corners[0], *c.corners[1], *huge})
		sample.WithTable(t, func(table *word.Table) {
			if got := fmt.Sprintf("%.14e", m.Lengths(table.Meter())); got != c.want {
				t.Errorf("the corners %v give %s, want %s", c.corners, got, c.want)
			}
		})
	}
	sample.Check(t, func(t *rapid.T) {
		m := random(sample.Draw(t, 2, 5), true)
		var entries []big.Int
		for i, row := range m.Rows() {
			row[i].Add(row[i], huge)
			for _, x := range row {
				entries = append(entries, *x)
			}
		}
		sample.WithTable(t, func(table *word.Table) {
			got := perron.NewMatrix(m.Size(), entries).Lengths(table.Meter())
			for i, want := range m.Lengths(table.Meter()) {
				if ratio, _ := new(big.Float).Quo(got[i], want).Float64(); math.Abs(ratio-1) > 1e-15 {
					t.Fatalf("%v has the length %.17g, but %.17g with a large diagonal", m.Rows(), want, got[i])
				}
			}
		})
	})
}

// For K(I + S) with the shift S, and 1 in the corner, (λ − K)ⁿ = Kⁿ⁻¹. In floats it is a Jordan block.
func TestRootNearAJordanBlock(t *testing.T) {
	const n = 24
	k := new(big.Int).Exp(big.NewInt(10), big.NewInt(20*n), nil)
	entries := make([]big.Int, n*n)
	for i := range n {
		entries[i*n+i], entries[i*n+(i+1)%n] = *k, *k
	}
	entries[(n-1)*n] = *big.NewInt(1)
	sample.WithTable(t, func(table *word.Table) {
		if got, want := perron.NewMatrix(n, entries).Root(table.Meter()).String(), "1.0000000000000e+480"; got != want {
			t.Errorf("λ is %s, want %s", got, want)
		}
	})
}

func TestBoundsOfTheAppendix(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		m := random(sample.Draw(t, 1, 6), true)
		sample.WithTable(t, func(table *word.Table) {
			if b := m.Bounds(m.Root(table.Meter())); b.Root > b.RootAtMost+1e-9 || b.Sum > b.SumAtMost+1e-9 {
				t.Fatalf("%v has %+v", m.Rows(), b)
			}
		})
	})
	sample.WithTable(t, func(table *word.Table) {
		if got, want := perron.CountAtMost(2, matrix([]int64{3}).Root(table.Meter())), math.Log10(2*math.Pow(2*27+1, 4)); math.Abs(got-want) > 1e-9 {
			t.Errorf("count %v, want %v", got, want)
		}
	})
}

func TestFrequencySign(t *testing.T) {
	huge := func(rows ...[]int64) *perron.Matrix { // 2^900 times the matrix, with 1 added to its last entry
		var entries []big.Int
		for _, row := range matrix(rows...).Rows() {
			for _, x := range row {
				entries = append(entries, *x.Lsh(x, 900))
			}
		}
		last := &entries[len(entries)-1]
		last.Add(last, big.NewInt(1))
		return perron.NewMatrix(len(rows), entries)
	}
	for name, c := range map[string]struct {
		m    *perron.Matrix
		want int
	}{
		"golden":                    {matrix([]int64{1, 1}, []int64{1, 0}), 1},
		"by columns, not rows":      {matrix([]int64{1, 9}, []int64{1, 1}), -1},
		"symmetric":                 {matrix([]int64{2, 1}, []int64{1, 2}), 0},
		"periodic":                  {matrix([]int64{0, 1_000_000}, []int64{1_000_001, 0}), 1},
		"equal to 270 digits":       {huge([]int64{1, 1}, []int64{1, 1}), -1},
		"and nearly periodic, too ": {huge([]int64{0, 1}, []int64{1, 0}), -1},
	} {
		sample.WithTable(t, func(table *word.Table) {
			if got := c.m.FrequencySign(table.Meter(), []int{1, -1}); got != c.want {
				t.Errorf("%s: sign %d, want %d", name, got, c.want)
			}
		})
	}
}

func TestShape(t *testing.T) {
	for _, c := range []struct {
		m    *perron.Matrix
		want string
	}{
		{matrix([]int64{1, 1}, []int64{1, 0}), "true true [[0 1]]"},
		{matrix([]int64{0, 2}, []int64{1, 0}), "true false [[0 1]]"},
		{matrix([]int64{1, 1}, []int64{0, 1}), "false false [[1] [0]]"},
		{matrix([]int64{1, 0}, []int64{1, 1}), "false false [[0] [1]]"},
		{matrix([]int64{0}), "false false [[0]]"},
	} {
		if got := fmt.Sprint(c.m.IsIrreducible(), c.m.IsPrimitive(), c.m.Blocks()); got != c.want {
			t.Errorf("%v: %s, want %s", c.m.Rows(), got, c.want)
		}
	}
}

func TestSpectrumOfTribonacci(t *testing.T) {
	sample.WithTable(t, func(table *word.Table) {
		eigenvalues, shift := corpus.Read("a->ab,b->ac,c->a").Matrix(table).Spectrum(table.Meter())
		for _, x := range eigenvalues {
			if cmplx.Abs(x*x*x-x*x-x-1) > 1e-12 || shift != 0 {
				t.Errorf("%v is not a root of x³ − x² − x − 1", x)
			}
		}
	})
}

func Example() {
	m := matrix([]int64{1, 4}, []int64{1, 1})
	_ = budget.Run(context.Background(), func(meter *budget.Meter) {
		fmt.Printf("%v %.4f %.4f\n", m.Root(meter), m.Lengths(meter), m.Frequencies(meter))
	})
	// Output: 3.0000000000000 [0.6667 0.3333] [0.3333 0.6667]
}
