package decide_test

import (
	"context"
	"fmt"

	"iwip/algo/decide"
	"iwip/algo/free"
	"iwip/algo/graph"
	"iwip/algo/word"
)

func Example() {
	ctx := context.Background()
	phi, _ := free.New(ctx, word.StandardAlphabet(3), [][]word.Letter{{1, 2}, {1, 3}, {1}}) // a→ab, b→ac, c→a
	verdict, _ := decide.Decide(ctx, graph.Rose(phi))
	lambda, _ := verdict.StretchFactor(ctx)
	fmt.Println(verdict.FullyIrreducible(), lambda)
	// Output: true 1.8392867552142
}

func ExampleVerdict_Witness() {
	ctx := context.Background()
	phi, _ := free.New(ctx, word.StandardAlphabet(3), [][]word.Letter{{1, 2}, {1}, {3, 1}}) // a→ab, b→a, c→ca
	verdict, _ := decide.Decide(ctx, graph.Rose(phi))
	witness, _, _ := verdict.Witness(ctx)
	fmt.Println(verdict.Reason, witness.Orbit, witness.Complement)
	// Output: reduction [[[1] [2]]] [[3]]
}
