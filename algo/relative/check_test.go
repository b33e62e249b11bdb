package relative

import (
	"strings"
	"testing"

	"iwip/algo/graph"
	"iwip/algo/word"
	"iwip/internal/corpus"
	"iwip/internal/sample"
)

// TestCheck gives check a map that fails each condition, and some that only just pass.
func TestCheck(t *testing.T) {
	const star = "a: u->u, y: p->v, z: p->w, b: u->u, c: u->v, d: w->u; "
	for _, c := range []struct{ text, filtration, fault string }{
		{"a->a,b->bac,c->cbac", "a bc", ""},
		{"a->a,b->ba", "a b", ""},
		{"a->a,b->ba", "a", "each edge once"},
		{"a->a,b->ba", "b a", "higher stratum"},
		{"a->a,b->ba", "ab", "neither zero nor irreducible"},
		{"a: u->v, b: v->v, c: u->u; a->1,b->c,c->abA", "a bc", "is a point"},
		{"a->a,b->abc,c->b", "a bc", "RTT-i "},
		{"a->a,b->bca,c->b", "a bc", "RTT-i "},
		{"a->a,b->bc,c->B", "a bc", "RTT-iii"},
		{"a: u->u, e: u->v, b: u->u, c: v->u; a->a,e->a,b->bec,c->becab", "a e bc", "RTT-ii "}, // by the path Ae
		{star + "a->a,y->a,z->a,b->bacYzd,c->bacYzd,d->b", "a yz bcd", "RTT-ii "},              // by Yz
		{star + "a->a,y->a,z->aa,b->bacYzd,c->bacYzd,d->b", "a yz bcd", ""},
	} {
		f := corpus.Read(c.text)
		var filtration [][]graph.Edge
		for stratum := range strings.FieldsSeq(c.filtration) {
			filtration = append(filtration, corpus.Letters(f.EdgeNames(), stratum))
		}
		sample.WithTable(t, func(table *word.Table) {
			if err := check(table, f, filtration); (err == nil) != (c.fault == "") || err != nil && !strings.Contains(err.Error(), c.fault) {
				t.Errorf("%s with strata %s: got %v, want %q", c.text, c.filtration, err, c.fault)
			}
		})
	}
}
