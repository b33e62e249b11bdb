package poly_test

import (
	"context"
	"fmt"
	"math/big"

	"iwip/algo/budget"
	"iwip/algo/poly"
)

func Example() {
	o, l := big.NewInt(0), big.NewInt(1)
	matrix := [][]*big.Int{{l, l, o, o, o}, {o, o, l, o, o}, {o, o, o, l, o}, {o, o, o, o, l}, {l, o, o, o, o}}
	err := budget.Run(context.Background(), func(m *budget.Meter) {
		p := poly.Characteristic(m, matrix)
		root, _ := p.LargestRoot(m)
		kind := root.Arithmetic(m)
		fmt.Println(p)
		fmt.Println(root.Decimal(m, 30), "is a root of", kind.MinimalPolynomial)
		fmt.Println("Pisot:", kind.Pisot)
	})
	fmt.Println(err)
	// Output:
	// x^5 - x^4 - 1
	// 1.32471795724474602596090885448 is a root of x^3 - x - 1
	// Pisot: true
	// <nil>
}
