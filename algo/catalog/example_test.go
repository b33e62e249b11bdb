package catalog_test

import (
	"context"
	"fmt"
	"log"

	"iwip/algo/catalog"
)

func ExampleGenerators_Walk() {
	ctx := context.Background()
	moves, err := catalog.Nielsen(ctx, 3)
	if err != nil {
		log.Fatal(err)
	}
	const seed, rank, length, sample = 2024, 3, 10, 7
	walk, err := moves.Walk(ctx, length, seed, rank, length, sample)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(moves.Spell(walk))
	// Output: Lab*Rca*Lca*Lba*Lcb*Rca*Rac^-1*Lca^-1*Rcb^-1*Lac^-1
}

func ExampleNamed() {
	e, _ := catalog.Named("tribonacci")
	fmt.Println(e.Map, e.Kind)
	// Output: a->ab,b->ac,c->a parageometric
}
