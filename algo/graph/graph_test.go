package graph_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"iwip/algo/budget"
	"iwip/algo/graph"
	"iwip/algo/word"
	"iwip/internal/corpus"
)

func TestNewMapRefuses(t *testing.T) {
	const theta = "a: u->v, b: u->v, c: u->v; "
	for text, want := range map[string]string{
		theta + "a->ab,b->b,c->c":           "a ends at v and b begins at u",
		theta + "a->A,b->b,c->c":            "not continuous at",
		theta + "a->1,b->b,c->c":            "not continuous at",
		theta + "a->a,b->b,c->b":            "the generator c is not in the image",
		theta + "a->1,b->1,c->1":            "not a homotopy equivalence",
		"a: u->u, b: v->v; a->a,b->b":       "no path joins u to v",
		"a: u->v, b: v->w; a->a,b->b":       "is a tree",
		"a: u->u, b: u->u; a->aa,b->bAa":    "the generator a is not in the image",
		"a: u->u, b: u->v; a->a,b->bBbBabb": "not a path",
	} {
		func() {
			defer func() {
				if got := fmt.Sprint(recover()); !strings.Contains(got, want) {
					t.Errorf("%s: got %s, want %q", text, got, want)
				}
			}()
			corpus.Read(text)
		}()
	}
}

func TestLooseAndTrivialImages(t *testing.T) {
	f := corpus.Read("a: u->v, b: u->v, c: u->v; a->1,b->bAaA,c->cAbA")
	if got, want := fmt.Sprint(f, " ", f.Automorphism()), "a: u->v, b: u->v, c: u->v; a->1,b->bA,c->cAbA b->b,c->cb"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func ExampleMap_Fold() {
	f := corpus.Read("a->abb,b->ababb")
	_ = budget.Run(context.Background(), func(m *budget.Meter) {
		t := word.NewTable(m)
		a, b := graph.Direction(1), graph.Direction(2)
		fmt.Println(f.Fold(t, word.TurnBetween(a, b), t.CommonPrefix(f.Image(a), f.Image(b))).Map)
	})
	// Output: a: v1->v0, b: v1->v0, c: v0->v1; a->cb,b->cacbcb,c->cacb
}
