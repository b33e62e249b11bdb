package relative_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"iwip/algo/budget"
	"iwip/algo/fault"
	"iwip/algo/graph"
	"iwip/algo/relative"
	"iwip/internal/corpus"
	"iwip/internal/sample"
)

const golden, goldenSquared = "1.61803398875", "2.61803398875"

func TestRelativeTrainTrackIsKept(t *testing.T) {
	f := corpus.Read("a: u->u, y: p->v, z: p->w, b: u->u, c: u->v, d: w->u; a->a,y->a,z->aa,b->bacYzd,c->bacYzd,d->b")
	track := found(t, f)
	var kinds []relative.Kind
	for _, s := range track.Strata {
		kinds = append(kinds, s.Kind)
	}
	if track.Map != f || !slices.Equal(kinds, []relative.Kind{relative.NonExponential, relative.Zero, relative.Exponential}) {
		t.Errorf("got %v, with strata %v", track.Map, kinds)
	}
}

// The two circles are exchanged, and one of them has two edges, so that their matrix is exponential.
func TestExchangedCircles(t *testing.T) {
	track := found(t, corpus.Read("e: u->u, a: v->w, b: w->v, c: u->v, d: w->w; e->ab,a->ee,b->E,c->C,d->caDAC"))
	if track.IsExponential() {
		t.Errorf("growth rates %v", rates(track))
	}
}

func TestLongWords(t *testing.T) {
	s := sample.Source{Rand: rand.New(rand.NewPCG(1, 2)), Rank: 4}
	phi := corpus.Read("a->ab,b->a,c->acd,d->dbacd").Automorphism()
	twist := sample.Power(corpus.Read("a->a,b->b,c->c,d->dC").Automorphism(), 1_000_000)
	for name, c := range map[string]struct {
		f    *graph.Map
		want []string
	}{
		"conjugate by a walk":  {graph.Rose(sample.Conjugate(phi, s.Walk(200))), []string{goldenSquared, golden}},
		"conjugate by a twist": {graph.Rose(sample.Conjugate(phi, twist)), []string{goldenSquared, golden}},
		"power":                {graph.Rose(sample.Power(phi, 100)), []string{"6.27376215338e41", "7.92070839848e20"}},
	} {
		if got := rates(found(t, c.f)); !slices.EqualFunc(got, c.want, corpus.Close) {
			t.Errorf("%s: growth rates %v, want %v", name, got, c.want)
		}
	}
}

// Inverting the lower strata must not read the 10^20 letters of the image of c one by one.
func TestLongLowerPaths(t *testing.T) {
	fibonacci := sample.Power(corpus.Read("a->ab,b->a,c->c,d->d,e->e").Automorphism(), 100)
	below := sample.Conjugate(corpus.Read("a->a,b->b,c->ca,d->d,e->e").Automorphism(), fibonacci)
	phi := sample.Product(below, corpus.Read("a->a,b->b,c->c,d->cde,e->bd").Automorphism())
	if got := rates(found(t, graph.Rose(phi))); !slices.EqualFunc(got, []string{golden}, corpus.Close) {
		t.Errorf("growth rates %v", got)
	}
}

func TestBudget(t *testing.T) {
	f := graph.Rose(flag(sample.Source{Rand: rand.New(rand.NewPCG(3, 4)), Rank: 6}, 300))
	limits := budget.Default()
	limits.Memory = 1 << 16
	interrupted, interrupt := context.WithCancel(background)
	defer interrupt()
	for want, ctx := range map[fault.Kind]context.Context{
		fault.Limit:       budget.With(background, limits),
		fault.Interrupted: budget.WithProgress(interrupted, func(string) { interrupt() }),
	} {
		if track, err := relative.Find(ctx, f); track != nil || err == nil || fault.KindOf(err) != want {
			t.Errorf("got the error %v, want one of kind %s", err, want)
		}
	}
}
