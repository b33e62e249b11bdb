package certificate_test

import (
	"context"
	"fmt"
	"log"

	"iwip/algo/certificate"
	"iwip/algo/decide"
	"iwip/algo/free"
	"iwip/algo/graph"
	"iwip/algo/word"
)

func Example() {
	ctx := context.Background()
	phi, err := free.New(ctx, word.Alphabet{"a", "b"}, [][]word.Letter{{1}, {2, 1}})
	if err != nil {
		log.Fatal(err)
	}
	verdict, err := decide.Decide(ctx, graph.Rose(phi))
	if err != nil {
		log.Fatal(err)
	}
	c, err := certificate.New(ctx, verdict)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s", certificate.Encode(c))
	// Output:
	// {"format":1,"basis":["a","b"],"automorphism":[[1],[2,1]],"fully_irreducible":false,"witness":{"orbit":[[[1]]],"complement":[[2]]}}
}
