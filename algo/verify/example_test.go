package verify_test

import (
	"context"
	"fmt"
	"log"

	"iwip/algo/verify"
)

func Example() {
	ctx := context.Background()
	c, err := verify.Parse(ctx, []byte(`{
		"format": 1, "basis": ["a", "b"], "automorphism": [[1, 2], [1]], "fully_irreducible": false,
		"witness": {"orbit": [[[1]]], "complement": [[2]]}
	}`))
	if err != nil {
		log.Fatal(err)
	}
	proved, err := verify.Check(ctx, c)
	for _, claim := range proved {
		fmt.Println(claim)
	}
	fmt.Println(err)
	// Output:
	// the certificate is well formed
	// the map is an automorphism
	// the witness is a proper free factor
	// the claim that its conjugacy class is periodic fails: the image of orbit[0] is not conjugate to orbit[0]
}
