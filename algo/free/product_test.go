package free_test

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"iwip/algo/budget"
	"iwip/algo/fault"
	"iwip/algo/free"
	"iwip/algo/word"
	"iwip/internal/corpus"
	"iwip/internal/sample"
)

func automorphism(text string) *free.Automorphism { return corpus.Read(text).Automorphism() }

func expectSame(t sample.Failer, phi, psi *free.Automorphism) {
	t.Helper()
	sample.WithTable(t, func(table *word.Table) {
		if !slices.EqualFunc(phi.Images(), psi.Images(), table.Equal) {
			t.Fatalf("%v differs from %v", phi, psi)
		}
	})
}

func TestGroupLaws(t *testing.T) {
	ctx := context.Background()
	sample.Check(t, func(t *rapid.T) {
		s := sample.Draw(t, 2, 5)
		phi, psi := s.Any(), s.Walk(s.IntN(100))
		sample.WithTable(t, func(table *word.Table) {
			w := table.Word(s.Word(5))
			if !table.Equal(corpus.Must(sample.Product(phi, psi).Apply(ctx, w)), corpus.Must(phi.Apply(ctx, corpus.Must(psi.Apply(ctx, w))))) {
				t.Fatalf("(φ·ψ)(w) differs from φ(ψ(w)) for %v and %v", phi, psi)
			}
		})
		expectSame(t, sample.Product(psi, phi, corpus.Must(phi.Inverse(ctx))), psi)
		short, k := sample.Product(s.Permutation(), s.Walk(s.IntN(3))), 1+s.IntN(30)
		expectSame(t, corpus.Must(short.Power(ctx, k)), sample.Product(slices.Repeat([]*free.Automorphism{short}, k)...))
	})
}

func TestTypedImagesAreKept(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		s := sample.Draw(t, 2, 5)
		phi := sample.Product(s.Inner(s.IntN(100)), s.Walk(s.IntN(14*s.Rank)))
		if images, short := word.WriteOut(phi.Images(), 200_000); short {
			expectSame(t, corpus.Must(free.New(context.Background(), phi.Basis(), images)), phi)
		}
	})
}

func TestHugePowers(t *testing.T) {
	ctx, k := context.Background(), new(big.Int).Exp(big.NewInt(10), big.NewInt(30), nil)
	power := func(text string) (*free.Automorphism, error) {
		return free.Product(ctx, free.Factor{Of: automorphism(text), Exponent: k})
	}
	if got := corpus.Must(power("a->ab,b->b")).Images()[0].Len().String(); got != "1.00e+30" {
		t.Errorf("the power of a twist has %s letters", got)
	}
	expectSame(t, corpus.Must(power("a->b,b->BA")), automorphism("a->b,b->BA")) // of order 3
	for _, growing := range []string{"a->ab,b->a", "a->b,b->c,c->d,d->e,e->f,f->g,g->h,h->i,i->j,j->k,k->l,l->ab", "a->a,b->ba,c->cb"} {
		if _, err := power(growing); err == nil || fault.KindOf(err) != fault.Limit {
			t.Errorf("%s: %v", growing, err)
		}
	}
	square, twist := automorphism("a->b,b->BA"), automorphism("a->ab,b->b")
	for range 31 {
		square = sample.Product(square, automorphism("a->a,b->b"), square)
	}
	for range 101 {
		twist = sample.Product(twist, twist)
	}
	expectSame(t, corpus.Must(square.Inverse(ctx)), automorphism("a->b,b->BA"))
	if got := twist.Images()[0].Len().String(); got != "2.54e+30" {
		t.Errorf("a twist squared 101 times has %s letters", got)
	}
}

func TestBasesInAnyOrder(t *testing.T) {
	expectSame(t, sample.Product(automorphism("a->a,b->b,c->c"), automorphism("b->bc,c->ca,a->a")), automorphism("a->a,b->bc,c->ca"))
	if _, err := automorphism("a->a,b->b").Compose(context.Background(), automorphism("a->a,c->c")); err == nil {
		t.Error("automorphisms of different groups were composed")
	}
}

func TestNewRefuses(t *testing.T) {
	limits := budget.Default()
	limits.Letters = 10
	for want, images := range map[string][][]word.Letter{
		"generator a is not in the image": {{1, 1}, {2}},
		"has the letter 3":                {{1, 3}, {2}},
		"2 generators have 1 images":      {{1}},
		"limit of 10":                     {{1, 2, 2, 2, 2, 2, 2, 2, 2, 2}, {2}},
	} {
		if _, err := free.New(budget.With(context.Background(), limits), word.StandardAlphabet(2), images); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func ExampleProduct() {
	ctx, basis := context.Background(), word.StandardAlphabet(2)
	s, _ := free.New(ctx, basis, [][]word.Letter{{1, 2}, {2}})
	t, _ := free.New(ctx, basis, [][]word.Letter{{1}, {2, 1}})
	product, _ := free.Product(ctx, free.Factor{Of: s, Exponent: big.NewInt(2)}, free.Factor{Of: t, Exponent: big.NewInt(-1)})
	fmt.Println(product)
	// Output: a->abb,b->BA
}
