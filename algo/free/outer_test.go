package free_test

import (
	"slices"
	"testing"

	"iwip/algo/catalog"
	"iwip/algo/free"
	"iwip/algo/word"
	"iwip/internal/corpus"
)

func nielsenWalk(t *testing.T, rank, length int, seed uint64) *free.Automorphism {
	moves := corpus.Must(catalog.Nielsen(t.Context(), rank))
	return corpus.Must(moves.Product(t.Context(), corpus.Must(moves.Walk(t.Context(), length, seed))))
}

func productOf(t *testing.T, factors ...*free.Automorphism) *free.Automorphism {
	var powers []free.Factor
	for _, phi := range factors {
		powers = append(powers, free.Factor{Of: phi})
	}
	return corpus.Must(free.Product(t.Context(), powers...))
}

func conjugateBy(t *testing.T, by, phi *free.Automorphism) *free.Automorphism {
	return productOf(t, by, phi, corpus.Must(by.Inverse(t.Context())))
}

func automorphismOf(text string) *free.Automorphism { return corpus.Read(text).Automorphism() }

const innerByA, partialConjugation = "a->a,b->abA,c->acA", "a->a,b->abA,c->c"

// fewestLetters conjugates by one letter at a time for as long as that helps.
func fewestLetters(images [][]word.Letter) int {
	for slot := range 2 * len(images) {
		x, moved := word.AtSlot(slot), slices.Clone(images)
		for i, w := range images {
			moved[i] = word.Reduce([]word.Letter{-x}, w, []word.Letter{x})
		}
		if len(slices.Concat(moved...)) < len(slices.Concat(images...)) {
			return fewestLetters(moved)
		}
	}
	return len(slices.Concat(images...))
}

func TestShortestAndOuterEqual(t *testing.T) {
	ctx := t.Context()
	for seed := range uint64(300) {
		phi, by := nielsenWalk(t, 3, int(seed%20), seed), nielsenWalk(t, 3, 12, ^seed)
		same := productOf(t, conjugateBy(t, by, automorphismOf(innerByA)), phi)
		other := productOf(t, conjugateBy(t, by, automorphismOf(partialConjugation)), phi)
		shortest := corpus.Must(same.Shortest(ctx))
		images, _ := word.WriteOut(phi.Images(), 1<<20)
		if n, _ := word.TotalLen(shortest.Images()).Int(); n != fewestLetters(images) {
			t.Errorf("%v is shortened to %v", same, shortest)
		}
		if !corpus.Must(phi.OuterEqual(ctx, same)) || !corpus.Must(shortest.OuterEqual(ctx, phi)) || corpus.Must(phi.OuterEqual(ctx, other)) {
			t.Errorf("%v, %v, %v", phi, same, other)
		}
	}
}

func TestOuterEqualGoesByNames(t *testing.T) {
	phi := automorphismOf("a->ab,b->a")
	if !corpus.Must(phi.OuterEqual(t.Context(), automorphismOf("b->a,a->ba"))) || corpus.Must(phi.OuterEqual(t.Context(), automorphismOf("b->ba,a->b"))) {
		t.Error("the order of the rules matters")
	}
	if _, err := phi.OuterEqual(t.Context(), automorphismOf("a->ac,c->a")); err == nil {
		t.Error("different groups were compared")
	}
}

func TestOuterClassesOfLongWords(t *testing.T) {
	ctx := t.Context()
	before, after := nielsenWalk(t, 3, 300, 1), nielsenWalk(t, 3, 300, 2)
	s1, s2 := automorphismOf("a->abA,b->a,c->c"), automorphismOf("a->a,b->bcB,c->b")
	phi := productOf(t, before, s1, s2, s1, after)
	same := productOf(t, before, s2, s1, automorphismOf(innerByA), s2, after)
	other := productOf(t, before, s2, s1, automorphismOf(partialConjugation), s2, after)
	if !corpus.Must(phi.OuterEqual(ctx, same)) || corpus.Must(phi.OuterEqual(ctx, other)) {
		t.Error("the braid relation in the middle of a long word")
	}
	shortest := corpus.Must(same.Shortest(ctx))
	if word.TotalLen(shortest.Images()).Cmp(word.TotalLen(phi.Images())) > 0 || !corpus.Must(shortest.OuterEqual(ctx, same)) {
		t.Error("shortening a long word")
	}
	inner := corpus.Must(automorphismOf(innerByA).Power(ctx, 100_000))
	if got := corpus.Must(inner.Shortest(ctx)).String(); got != "a->a,b->b,c->c" {
		t.Error(got)
	}
}

func TestHomology(t *testing.T) {
	matrix := corpus.Must(corpus.Must(automorphismOf("a->aB,b->A").Power(t.Context(), 101)).Homology(t.Context()))
	if matrix[0][1].String() != "-573147844013817084101" || matrix[1][1].String() != "354224848179261915075" {
		t.Errorf("%v has not the Fibonacci numbers -F(101) and F(100)", matrix)
	}
	if matrix = corpus.Must(automorphismOf("a->abb,b->b").Homology(t.Context())); matrix[0][1].Int64() != 2 {
		t.Errorf("the rows of %v are not the images", matrix)
	}
}

func TestOuterOrder(t *testing.T) {
	for text, want := range map[string]string{
		"a->A":                                "2",
		innerByA:                              "1",
		"a->b,b->Ab":                          "6",
		"a->b,b->A,c->d,d->e,e->c":            "12",
		"a->cDCa,b->DCaCAc,c->c,d->DCacAcb":   "3",
		"a->ab,b->b":                          "<nil>",
		"a->ab,b->a":                          "<nil>",
		partialConjugation:                    "<nil>",
		"a->abA,b->c,c->Cac,d->e,e->f,f->aDA": "<nil>",
	} {
		phi := automorphismOf(text)
		all := []*free.Automorphism{phi}
		if phi.Rank() > 1 {
			all = append(all, conjugateBy(t, nielsenWalk(t, phi.Rank(), 10, 1), phi), conjugateBy(t, nielsenWalk(t, phi.Rank(), 300, 1), phi))
		}
		for _, psi := range all {
			if order, err := psi.OuterOrder(t.Context()); err != nil || order.String() != want {
				t.Errorf("a conjugate of %s has the order %v: %v", text, order, err)
			}
		}
	}
}
