package nielsen_test

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"iwip/algo/budget"
	"iwip/algo/nielsen"
	"iwip/algo/whitehead"
	"iwip/algo/word"
	"iwip/internal/corpus"
)

func withTable(t interface{ Fatal(...any) }, work func(*word.Table)) {
	if err := budget.Run(context.Background(), func(m *budget.Meter) { work(word.NewTable(m)) }); err != nil {
		t.Fatal(err)
	}
}

func unoriented(u, v any, period int) string {
	legs := []string{fmt.Sprint(u), fmt.Sprint(v)}
	slices.Sort(legs)
	return fmt.Sprint(legs, period)
}

func TestCorpus(t *testing.T) {
	for _, c := range corpus.Load(t, "pinps") {
		var got, want []string
		withTable(t, func(table *word.Table) {
			for _, p := range nielsen.Find(table, whitehead.TakenTurns(table, c.Graph())) {
				u, v := p.Legs[0], p.Legs[1]
				got = append(got, unoriented([]any{u.Edges, u.End.RatString()}, []any{v.Edges, v.End.RatString()}, p.Period))
			}
		})
		for _, p := range c.PINPs {
			want = append(want, unoriented([]any{p.Legs[0], p.Ends[0]}, []any{p.Legs[1], p.Ends[1]}, p.Period))
		}
		slices.Sort(got)
		if slices.Sort(want); !slices.Equal(got, want) {
			t.Errorf("%s: %s has\n%v, want\n%v", c.Place, c.Map, got, want)
		}
	}
}
