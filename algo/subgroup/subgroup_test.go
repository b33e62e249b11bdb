package subgroup

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"iwip/algo/budget"
	"iwip/algo/fault"
	"iwip/algo/word"
)

type words = [][]word.Letter

// trials runs a law on seeded random input, in ranks on both sides of listedDegree.
func trials(t *testing.T, count int, law func(m *budget.Meter, r *rand.Rand, rank int)) {
	t.Helper()
	for seed := range count {
		r := rand.New(rand.NewPCG(uint64(seed), 1))
		if err := budget.Run(t.Context(), func(m *budget.Meter) { law(m, r, 2+seed%6) }); err != nil || t.Failed() {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
}

func randomWord(r *rand.Rand, rank, length int) []word.Letter {
	w := make([]word.Letter, length)
	for i := range w {
		w[i] = word.AtSlot(r.IntN(2 * rank))
	}
	return w
}

func randomWords(r *rand.Rand, rank, count, length int) words {
	ws := make(words, count)
	for i := range ws {
		ws[i] = randomWord(r, rank, r.IntN(length+1))
	}
	return ws
}

func standardBasis(rank int) words {
	basis := make(words, rank)
	for i := range basis {
		basis[i] = []word.Letter{word.Generator(i)}
	}
	return basis
}

// shuffled applies Nielsen moves, which keep the subgroup.
func shuffled(r *rand.Rand, ws words, moves int) words {
	ws = slices.Clone(ws)
	for range moves {
		if i, j := r.IntN(len(ws)), r.IntN(len(ws)); i == j {
			ws[i] = word.Inverse(ws[i])
		} else {
			ws[i] = word.Reduce(ws[i], ws[j])
		}
	}
	return ws
}

func substitute(images words, ws ...[]word.Letter) (result words) {
	for _, w := range ws {
		var parts words
		for _, x := range w {
			if x > 0 {
				parts = append(parts, images[x.Index()])
			} else {
				parts = append(parts, word.Inverse(images[x.Index()]))
			}
		}
		result = append(result, word.Reduce(parts...))
	}
	return result
}

func conjugated(c []word.Letter, ws words) (result words) {
	for _, w := range ws {
		result = append(result, word.Reduce(c, w, word.Inverse(c)))
	}
	return result
}

func TestInverseUndoesBasis(t *testing.T) {
	trials(t, 2000, func(m *budget.Meter, r *rand.Rand, rank int) {
		basis := shuffled(r, standardBasis(rank), r.IntN(40))
		if _, ok := Generates(m, rank, basis); !ok {
			t.Errorf("%v does not generate", basis)
		}
		if got := substitute(basis, Invert(m, basis)...); !slices.EqualFunc(got, standardBasis(rank), slices.Equal) {
			t.Errorf("%v after its inverse is %v", basis, got)
		}
	})
}

func TestMissingGeneratorOfAnIndexTwoSubgroup(t *testing.T) {
	trials(t, 300, func(m *budget.Meter, r *rand.Rand, rank int) {
		ws, x := standardBasis(rank), word.Generator(r.IntN(rank))
		ws = append(ws, conjugated([]word.Letter{x}, ws)...)
		ws[x.Index()], ws[rank+x.Index()] = []word.Letter{x, x}, nil
		ws = shuffled(r, ws, 40)
		missing, ok := Generates(m, rank, ws)
		g := New(m, rank, ws)
		if index, _ := g.Index(); ok || missing != x || index != 2 || g.Rank() != 2*rank-1 {
			t.Errorf("%v: missing %d, index %d, rank %d", ws, missing, index, g.Rank())
		}
	})
}

func TestGraphDependsOnlyOnTheSubgroup(t *testing.T) {
	trials(t, 2000, func(m *budget.Meter, r *rand.Rand, rank int) {
		ws := randomWords(r, rank, 1+r.IntN(12), 6)
		g := New(m, rank, ws)
		basis := g.Basis(m)
		if !g.Equal(New(m, rank, shuffled(r, ws, 20))) || !g.Equal(New(m, rank, basis)) || len(basis) != g.Rank() {
			t.Errorf("%v has the basis %v", ws, basis)
		}
		inside := substitute(ws, randomWord(r, len(ws), 8))[0]
		for i, w := range (words{inside, randomWord(r, rank, 3)}) {
			spelling, ok := Express(m, rank, ws, w)
			if ok != g.Contains(w) || i == 0 && !ok || ok && !slices.Equal(substitute(ws, spelling)[0], word.Reduce(w)) {
				t.Errorf("%v in %v: %v, %v", w, ws, spelling, ok)
			}
		}
	})
}

func TestConjugator(t *testing.T) {
	trials(t, 4000, func(m *budget.Meter, r *rand.Rand, rank int) {
		rank = min(rank, 2+r.IntN(2))
		ws := randomWords(r, rank, 1+r.IntN(3), 9)
		g, h := New(m, rank, ws), New(m, rank, conjugated(randomWord(r, rank, 9), ws))
		if c, ok := Conjugator(m, g, h); !ok || !New(m, rank, conjugated(c, ws)).Equal(h) {
			t.Errorf("%v: %v, %v", ws, c, ok)
		}
		h = New(m, rank, randomWords(r, rank, len(ws), 4))
		if c, ok := Conjugator(m, g, h); ok && !New(m, rank, conjugated(c, ws)).Equal(h) {
			t.Errorf("%v: %v is no conjugator", ws, c)
		}
	})
}

func TestPartOfABasisIsAFreeFactor(t *testing.T) {
	trials(t, 3000, func(m *budget.Meter, r *rand.Rand, rank int) {
		basis := conjugated(randomWord(r, rank, 4), shuffled(r, standardBasis(rank), r.IntN(40)))
		factor := basis[:r.IntN(rank+1)]
		complement, ok := New(m, rank, factor).Complement(m)
		all := slices.Concat(factor, complement)
		if _, generates := Generates(m, rank, all); !ok || !generates || len(all) != rank {
			t.Errorf("%v has the complement %v, %v", factor, complement, ok)
		}
		for _, w := range substitute(basis, words{{}, {1, 1}, {1, 2, -1, -2}, {1, 1, 2, 2, 2}, {1, 2, 1, -2}}...) {
			if _, ok := Primitive(m, rank, w); ok {
				t.Errorf("%v is not primitive", w)
			}
		}
		if _, ok := New(m, rank, substitute(basis, words{{1}, {2, 1, -2}}...)).Complement(m); ok {
			t.Error("⟨a, bab⁻¹⟩ is not a free factor")
		}
	})
}

// A primitive class of F₂ is determined by its homology, so 4φ(n) of them have length n > 1.
func TestCountOfPrimitiveWords(t *testing.T) {
	const length, totient = 8, 4
	count := 0
	trials(t, 1, func(m *budget.Meter, _ *rand.Rand, _ int) {
		w := make([]word.Letter, length)
		for code := range 1 << (2 * length) {
			for i := range w {
				w[i] = word.AtSlot(code >> (2 * i) & 3)
			}
			if len(word.Reduce(w, w)) == 2*length {
				if _, ok := Primitive(m, 2, w); ok {
					count++
				}
			}
		}
	})
	if count != 4*totient*length {
		t.Errorf("%d cyclically reduced primitive words", count)
	}
}

// chain is x₁ → x₁x₂ⁿ, x₂ → x₂x₃ⁿ, …, whose inverse has about n^(rank-1) letters.
func chain(rank, n int) words {
	basis := standardBasis(rank)
	for i := range rank - 1 {
		basis[i] = append(basis[i], slices.Repeat(basis[i+1], n)...)
	}
	return basis
}

func TestFaults(t *testing.T) {
	small := budget.Limits{Letters: 10_000, Memory: 1 << 20}
	for name, c := range map[string]struct {
		basis words
		want  fault.Kind
	}{
		"not a basis":        {words{{1, 1}, {2}}, fault.Input},
		"unknown letter":     {words{{3}, {2}}, fault.Input},
		"zero":               {words{{0}, {2}}, fault.Input},
		"long input":         {chain(2, 100_000), fault.Limit},
		"long answer":        {chain(3, 150), fault.Limit},
		"exponential answer": {chain(200, 2), fault.Limit},
	} {
		err := budget.Run(budget.With(t.Context(), small), func(m *budget.Meter) { Invert(m, c.basis) })
		if err == nil || fault.KindOf(err) != c.want {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func BenchmarkBases(b *testing.B) {
	r := rand.New(rand.NewPCG(1, 1))
	walk := func(rank, letters int) words {
		basis := standardBasis(rank)
		for total := 0; total < letters; {
			basis, total = shuffled(r, basis, 1), 0
			for _, w := range basis {
				total += len(w)
			}
		}
		return basis
	}
	for name, basis := range map[string]words{
		"tiny": walk(3, 90), "rank3": walk(3, 7_000_000), "rank200": walk(200, 9_000_000), "power": chain(2, 9_000_000),
	} {
		for job, work := range map[string]func(*budget.Meter){
			"generates": func(m *budget.Meter) { Generates(m, len(basis), basis) },
			"invert":    func(m *budget.Meter) { Invert(m, basis) },
			"primitive": func(m *budget.Meter) { Primitive(m, len(basis), basis[0]) },
		} {
			b.Run(name+"/"+job, func(b *testing.B) {
				for b.Loop() {
					if err := budget.Run(context.Background(), work); err != nil {
						b.Skip(err)
					}
				}
			})
		}
	}
}
