package relative_test

import (
	"context"
	"fmt"

	"iwip/algo/free"
	"iwip/algo/graph"
	"iwip/algo/relative"
	"iwip/algo/word"
)

func Example() {
	ctx, basis := context.Background(), word.StandardAlphabet(3)
	phi, _ := free.New(ctx, basis, [][]word.Letter{{1}, {1, 2, 3}, {2}}) // a->a,b->abc,c->b
	track, _ := relative.Find(ctx, graph.Rose(phi))
	for _, stratum := range track.Strata {
		fmt.Println(track.Map.EdgeNames().Spell(stratum.Edges...), stratum.Kind, stratum.GrowthRate)
	}
	systems, _ := track.FreeFactorSystems(ctx)
	fmt.Println("invariant:", basis.Abbreviate(systems[0].Factors[0][0], 10))
	// Output:
	// a non-exponential 1
	// d non-exponential 1
	// bc exponential 1.6180339887499
	// invariant: a
}
