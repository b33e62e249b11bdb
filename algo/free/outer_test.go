package free_test

import (
	"slices"
	"testing"

	"iwip/algo/catalog"
	"iwip/algo/free"
	"iwip/algo/word"
	"iwip/internal/corpus"
	"iwip/internal/sample"
)

func nielsenWalk(t *testing.T, rank, length int, seed uint64) *free.Automorphism {
	moves := corpus.Must(catalog.Nielsen(t.Context(), rank))
	return corpus.Must(moves.Product(t.Context(), corpus.Must(moves.Walk(t.Context(), length, seed))))
}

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
		same := sample.Product(sample.Conjugate(automorphism(innerByA), by), phi)
		other := sample.Product(sample.Conjugate(automorphism(partialConjugation), by), phi)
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
	phi := automorphism("a->ab,b->a")
	if !corpus.Must(phi.OuterEqual(t.Context(), automorphism("b->a,a->ba"))) || corpus.Must(phi.OuterEqual(t.Context(), automorphism("b->ba,a->b"))) {
		t.Error("the order of the rules matters")
	}
	if _, err := phi.OuterEqual(t.Context(), automorphism("a->ac,c->a")); err == nil {
		t.Error("different groups were compared")
	}
}

func TestOuterClassesOfLongWords(t *testing.T) {
	ctx := t.Context()
	before, after := nielsenWalk(t, 3, 300, 1), nielsenWalk(t, 3, 300, 2)
	s1, s2 := automorphism("a->abA,b->a,c->c"), automorphism("a->a,b->bcB,c->b")
	phi := sample.Product(before, s1, s2, s1, after)
	same := sample.Product(before, s2, s1, automorphism(innerByA), s2, after)
	other := sample.Product(before, s2, s1, automorphism(partialConjugation), s2, after)
	if !corpus.Must(phi.OuterEqual(ctx, same)) || corpus.Must(phi.OuterEqual(ctx, other)) {
		t.Error("the braid relation in the middle of a long word")
	}
	shortest := corpus.Must(same.Shortest(ctx))
	if word.TotalLen(shortest.Images()).Cmp(word.TotalLen(phi.Images())) > 0 || !corpus.Must(shortest.OuterEqual(ctx, same)) {
		t.Error("shortening a long word")
	}
	inner := corpus.Must(automorphism(innerByA).Power(ctx, 100_000))
	if got := corpus.Must(inner.Shortest(ctx)).String(); got != "a->a,b->b,c->c" {
		t.Error(got)
	}
}

func TestHomology(t *testing.T) {
	matrix := corpus.Must(corpus.Must(automorphism("a->aB,b->A").Power(t.Context(), 101)).Homology(t.Context()))
	if matrix[0][1].String() != "-573147844013817084101" || matrix[1][1].String() != "354224848179261915075" {
		t.Errorf("%v has not the Fibonacci numbers -F(101) and F(100)", matrix)
	}
	if matrix = corpus.Must(automorphism("a->abb,b->b").Homology(t.Context())); matrix[0][1].Int64() != 2 {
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
		phi := automorphism(text)
		all := []*free.Automorphism{phi}
		if phi.Rank() > 1 {
			all = append(all, sample.Conjugate(phi, nielsenWalk(t, phi.Rank(), 10, 1)), sample.Conjugate(phi, nielsenWalk(t, phi.Rank(), 300, 1)))
		}
		for _, psi := range all {
			if order, err := psi.OuterOrder(t.Context()); err != nil || order.String() != want {
				t.Errorf("a conjugate of %s has the order %v: %v", text, order, err)
			}
		}
	}
}
