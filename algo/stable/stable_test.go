package stable_test

import (
	"context"
	"fmt"
	"testing"
	"time"

	"pgregory.net/rapid"

	"iwip/algo/catalog"
	"iwip/algo/certificate"
	"iwip/algo/decide"
	"iwip/algo/fault"
	"iwip/algo/free"
	"iwip/algo/graph"
	"iwip/algo/invariant"
	"iwip/algo/nielsen"
	"iwip/algo/stable"
	"iwip/algo/traintrack"
	"iwip/algo/whitehead"
	"iwip/algo/word"
	"iwip/internal/corpus"
	"iwip/internal/sample"
)

var background = context.Background()

// stabilized returns nil for a class that is not fully irreducible. It compares what is left of the Nielsen
// paths with the kind of the class, and looks for those of period 1 again along eigenrays.
func stabilized(t sample.Failer, f *graph.Map, kind invariant.Kind) *stable.TrainTrack {
	t.Helper()
	ctx, cancel := context.WithTimeout(background, time.Minute)
	defer cancel()
	verdict := corpus.Must(decide.Decide(ctx, f))
	s, err := stable.Find(ctx, f)
	if !verdict.FullyIrreducible() && err != nil && fault.KindOf(err) == fault.Hypothesis {
		return nil
	} else if err != nil || !verdict.FullyIrreducible() {
		t.Fatalf("%v is %s, and gives the error %v", f, verdict.Reason, err)
	}
	if kind == "" {
		kind = corpus.Must(invariant.IndicesOf(ctx, verdict)).Kind
	}
	if (len(s.Paths) == 0) != (kind == invariant.Ageometric) {
		t.Fatalf("%v is %s, and %v has %d pINPs", f, kind, s.Map, len(s.Paths))
	}
	if s.Map.Norm().AtMost(100) {
		sample.WithTable(t, func(table *word.Table) {
			want := 0
			if len(s.Paths) == 1 && s.Paths[0].Period == 1 {
				want = 1
			}
			if got := len(nielsen.Eigenrays(table, s.Map, 1).INPs); got != want {
				t.Fatalf("%v has %d INPs, want %d", s.Map, got, want)
			}
			// The verifier of certificates checks the marking and the pINPs, with code of its own.
			claim := &decide.Verdict{
				Reason: decide.Clean, Found: traintrack.Result{Map: s.Map},
				Turns: whitehead.TakenTurns(table, s.Map), NielsenGraph: nielsen.NewGraph(table, s.Map, s.Paths),
			}
			if _, err := certificate.New(ctx, claim); err != nil && fault.KindOf(err) != fault.Limit {
				t.Fatalf("%v: %v", s.Map, err)
			}
		})
	}
	return s
}

func TestCorpus(t *testing.T) {
	removed := 0
	for _, c := range corpus.Load(t, "verdicts", "published", "graphs", "pinps", "long") {
		s := stabilized(t, c.Graph(), invariant.Kind(c.Kind))
		if s == nil {
			continue
		}
		removed += s.Removed
		sample.WithTable(t, func(table *word.Table) {
			if got := s.Map.Matrix(table).Root(table.Meter()).String(); c.StretchFactor != "" && !corpus.Close(got, c.StretchFactor) {
				t.Errorf("%s: stretch factor %s, want %s", c.Place, got, c.StretchFactor)
			}
		})
	}
	if removed == 0 {
		t.Error("no case had an inessential orbit")
	}
}

func TestRandom(t *testing.T) {
	seen := map[string]int{}
	sample.Check(t, func(t *rapid.T) {
		s := sample.Draw(t, 2, 6)
		twists := corpus.Must(catalog.Twists(background, 1+s.IntN(2)))
		surface := corpus.Must(twists.Product(background, corpus.Must(twists.Walk(background, 5*twists.Len(), s.Uint64()))))
		for _, phi := range []*free.Automorphism{s.Any(), s.Any(), surface} {
			if track := stabilized(t, graph.Rose(corpus.Must(phi.Power(background, 1+s.IntN(3)))), ""); track != nil {
				seen[fmt.Sprintf("folded %t, orbits left %d", track.Removed > 0, orbits(track.Paths))]++
			}
		}
	})
	if t.Log(seen); seen["folded true, orbits left 0"] == 0 || seen["folded true, orbits left 1"] == 0 {
		t.Error("too few cases had an inessential orbit")
	}
}

// orbits counts the paths that come last in their orbits.
func orbits(paths []nielsen.Path) (count int) {
	for i, p := range paths {
		if p.Image <= i {
			count++
		}
	}
	return count
}

// The three pINPs of the tribonacci map are one essential orbit. Under the cube each is an orbit, and two go.
func Example() {
	phi := corpus.Read("a->ab,b->ac,c->a").Automorphism()
	for _, k := range []int{1, 3} {
		power, _ := phi.Power(background, k)
		track, _ := stable.Find(background, graph.Rose(power))
		fmt.Println(track.Removed, "folded,", len(track.Paths), "left")
	}
	// Output:
	// 0 folded, 3 left
	// 1 folded, 1 left
}
