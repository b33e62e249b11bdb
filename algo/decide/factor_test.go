package decide_test

import (
	"testing"

	"iwip/algo/decide"
	"iwip/internal/corpus"
)

// A clean map with a periodic primitive need not come from a surface. This one permutes the differences of
// a, …, g as it does the cycles (a c d e) and (b f g), so the Nielsen loop from a to b has period 12 in rank 8.
func TestNielsenLoopWithALongOrbit(t *testing.T) {
	verdict := decided(t, corpus.Read("a->chab,b->fhab,c->dhab,d->ehab,e->ahab,f->ghab,g->bhab,h->hab"))
	witness, _, err := verdict.Witness(background)
	if verdict.Reason != decide.PeriodicPrimitive || err != nil || len(witness.Orbit) != 12 {
		t.Errorf("reason %s, witness %v, error %v", verdict.Reason, witness, err)
	}
}
