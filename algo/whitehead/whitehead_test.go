package whitehead_test

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"iwip/algo/budget"
	"iwip/algo/graph"
	"iwip/algo/traintrack"
	"iwip/algo/whitehead"
	"iwip/algo/word"
	"iwip/internal/corpus"
	"iwip/internal/sample"
)

func TestTakenTurnsAreThoseOfTheIterates(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		phi := sample.Draw(t, 2, 5).Any()
		sample.WithTable(t, func(table *word.Table) {
			found := traintrack.Find(table, graph.Rose(phi))
			if found.Outcome != traintrack.Expanding {
				return
			}
			f, turns := found.Map, whitehead.TakenTurns(table, found.Map)
			var iterates []word.Path
			for k := range len(turns.Stages()) + 3 {
				iterates = append(iterates, f.Iterate(table, k+1)...)
				got, want := slices.Concat(turns.Stages()[:min(k+1, len(turns.Stages()))]...), table.Turns(iterates, f.EdgeCount())
				if len(got) != len(want) || slices.ContainsFunc(want, func(turn word.Turn) bool { return !slices.Contains(got, turn) }) {
					t.Fatalf("%v has T_%d = %v, want %v", f, k+1, got, want)
				}
			}
			if turns.IsClean(table) != turns.IsWeaklyClean(table) {
				t.Fatalf("%v breaks Proposition 4.3", f)
			}
		})
	})
}

// The Fibonacci word is Sturmian, with n+1 subwords of length n. The Tribonacci word has 2n+1.
func TestLeafWords(t *testing.T) {
	sample.WithTable(t, func(table *word.Table) {
		for text, slope := range map[string]int{"a->ab,b->a": 1, "a->ab,b->ac,c->a": 2} {
			turns := whitehead.TakenTurns(table, corpus.Read(text))
			for _, n := range []int{1, 2, 3, 10, 100} {
				if got := len(turns.LeafWords(table, n)); got != slope*n+1 {
					t.Errorf("%s has %d leaf words of length %d", text, got, n)
				}
			}
		}
	})
}

func TestCarries(t *testing.T) {
	const fibonacci, twoFibonaccis = "a->ab,b->a", "a->c,b->d,c->ab,d->a"
	for _, c := range []struct {
		text       string
		generators []string
		want       string
	}{
		{fibonacci, []string{"a", "b"}, "true 0"},
		{fibonacci, []string{"aa", "b", "abA"}, "true 0"}, // index 2
		{fibonacci, []string{"a"}, "false 2"},             // f(b) = a lifts, and every f²(e) has a b
		{fibonacci, []string{"1"}, "false 0"},
		{twoFibonaccis, []string{"a", "b"}, "true 0"}, // infinite index, but the map is not clean
		{twoFibonaccis, []string{"caaC", "cbC", "cabAC"}, "true 0"},
		{twoFibonaccis, []string{"a", "c"}, "false 4"},
	} {
		f := corpus.Read(c.text)
		var generators [][]word.Letter
		for _, generator := range c.generators {
			generators = append(generators, corpus.Letters(f.EdgeNames(), generator))
		}
		sample.WithTable(t, func(table *word.Table) {
			if got := fmt.Sprint(whitehead.TakenTurns(table, f).Carries(table, generators)); got != c.want {
				t.Errorf("%s and %v: %s, want %s", c.text, c.generators, got, c.want)
			}
		})
	}
}

func Example() {
	f := corpus.Read("a->c,b->d,c->ab,d->a")
	_ = budget.Run(context.Background(), func(m *budget.Meter) {
		for _, component := range whitehead.TakenTurns(word.NewTable(m), f).Graphs()[0].Components {
			fmt.Println(f.EdgeNames().Spell(component...))
		}
	})
	// Output:
	// aAbB
	// cCdD
}
