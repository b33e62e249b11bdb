package catalog

import (
	"math/big"
	"reflect"
	"slices"
	"testing"

	"iwip/algo/budget"
	"iwip/algo/fault"
	"iwip/algo/free"
	"iwip/algo/word"
	"iwip/internal/corpus"
)

func TestExamplesAreTheNamedCasesOfTheCorpus(t *testing.T) {
	named := slices.DeleteFunc(corpus.Load(t, "published", "verdicts"), func(c corpus.Case) bool { return c.Name == "" })
	if len(named) != len(Examples()) {
		t.Errorf("%d examples, and %d named cases", len(Examples()), len(named))
	}
	for _, c := range named {
		e, _ := Named(c.Name)
		want := Example{
			c.Name, e.Source, c.Map, c.FullyIrreducible, c.StretchFactor,
			c.MinimalPolynomial, c.Kind, c.IndexList, c.IdealWhiteheadDegrees, c.LoneAxis,
		}
		if !reflect.DeepEqual(e, want) || e.Source == "" || corpus.Must(e.Automorphism(t.Context())).String() != c.Map {
			t.Errorf("%s: %+v", c.Name, e)
		}
	}
}

func TestFamiliesHoldKnownExamples(t *testing.T) {
	known := map[string]string{"shift": "clay_pettet", "multinacci": "tribonacci", "delayed_fibonacci": "hokkaido"}
	for _, f := range Families() {
		e, _ := Named(known[f.Name])
		if phi := corpus.Must(f.Member(t.Context(), corpus.Must(e.Automorphism(t.Context())).Rank())); phi.String() != e.Map {
			t.Errorf("%s: %v", f.Name, phi)
		}
		for _, rank := range []int{2, 27, 200} {
			if _, err := f.Member(t.Context(), rank); err != nil {
				t.Error(f.Name, err)
			}
		}
	}
}

func TestNielsenMovesAreThoseOfTheCorpus(t *testing.T) {
	for _, c := range corpus.Load(t, "long") {
		if c.Family != "walk" {
			continue
		}
		moves := corpus.Must(Nielsen(t.Context(), corpus.Read(c.Generators["Rab"]).Rank()))
		for i := range max(moves.Len(), len(c.Generators)) {
			if phi := corpus.Must(moves.At(t.Context(), i)); phi.String() != c.Generators[moves.Name(i)] {
				t.Errorf("%s = %v", moves.Name(i), phi)
			}
		}
	}
}

func productOf(t *testing.T, g *Generators, w ...word.Letter) string {
	return corpus.Must(g.Product(t.Context(), w)).String()
}

// checkArtinRelations checks that generators which meet satisfy the braid relation and do not commute,
// that the others commute, and that all fix the boundary.
func checkArtinRelations(t *testing.T, g *Generators, boundary []word.Letter, meet func(i, j int) bool) {
	t.Helper()
	path := corpus.Must(budget.Compute(t.Context(), func(m *budget.Meter) word.Path { return word.NewTable(m).Word(boundary) }))
	for j := range g.Len() {
		if image := corpus.Must(corpus.Must(g.At(t.Context(), j)).Apply(t.Context(), path)); !slices.Equal(image.Head(1000), boundary) {
			t.Errorf("%s moves the boundary", g.Name(j))
		}
		for i := range j {
			x, y := word.Generator(i), word.Generator(j)
			commute, braid := productOf(t, g, x, y) == productOf(t, g, y, x), productOf(t, g, x, y, x) == productOf(t, g, y, x, y)
			if commute == meet(i, j) || braid != meet(i, j) {
				t.Errorf("%s and %s: commute %v, braid %v", g.Name(i), g.Name(j), commute, braid)
			}
		}
	}
}

func TestBraidRelations(t *testing.T) {
	checkArtinRelations(t, corpus.Must(Braids(t.Context(), 5)), []word.Letter{1, 2, 3, 4, 5}, func(i, j int) bool { return j == i+1 })
}

func TestTwistRelations(t *testing.T) {
	var boundary, chain []word.Letter
	for genus := 1; genus <= 4; genus++ {
		g, a, last := corpus.Must(Twists(t.Context(), genus)), word.Letter(2*genus-1), word.Letter(3*genus-1)
		boundary = append(boundary, a, a+1, -a, -a-1)
		checkArtinRelations(t, g, boundary, func(i, j int) bool { return i%3 != 2 && j == i+1 || i%3 == 2 && j == i+2 })

		// The chain A1, B1, C1, B2, …, Bg fills the surface, and its product has order 4g+2.
		chain = append(chain, max(1, last-2), last)
		if order := corpus.Must(corpus.Must(g.Product(t.Context(), chain)).OuterOrder(t.Context())); order.Cmp(big.NewInt(int64(4*genus+2))) != 0 {
			t.Errorf("genus %d: the chain has order %v", genus, order)
		}
	}
}

func TestSplitMixHasItsPublishedValues(t *testing.T) {
	random := splitMix(1234567)
	for _, want := range []uint64{6457827717110365317, 3203168211198807973, 9817491932198370423} {
		if got := random.next(); got != want {
			t.Errorf("got %d, want %d", got, want)
		}
	}
}

func TestGivenGenerators(t *testing.T) {
	read := func(text string) *free.Automorphism { return corpus.Read(text).Automorphism() }
	g := corpus.Must(Given([]string{"s", "t"}, []*free.Automorphism{read("a->ab,b->b"), read("b->ba,a->a")}))
	if got := productOf(t, g, 2, -1) + " " + productOf(t, g) + " " + g.Spell([]word.Letter{2, -1}); got != "a->B,b->ba a->a,b->b t*s^-1" {
		t.Error(got)
	}
	if _, err := Given([]string{"s", "t"}, []*free.Automorphism{read("a->ab,b->b"), read("a->A")}); err == nil {
		t.Error("two groups were mixed")
	}
}

func TestFaults(t *testing.T) {
	ctx, second := t.Context(), func(_ any, err error) error { return err }
	braids := corpus.Must(Braids(ctx, 3))
	for kind, errors := range map[fault.Kind][]error{
		fault.Input: {second(Nielsen(ctx, 1)), second(Twists(ctx, 0)), second(braids.Walk(ctx, -1, 0)), second(braids.Product(ctx, []word.Letter{3}))},
		fault.Limit: {second(Nielsen(ctx, 201)), second(Twists(ctx, 101)), second(braids.Walk(ctx, 1<<30, 0))},
	} {
		for i, err := range errors {
			if fault.KindOf(err) != kind {
				t.Errorf("%s %d: %v", kind, i, err)
			}
		}
	}
}
