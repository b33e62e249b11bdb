package subgroup_test

import (
	"context"
	"fmt"

	"iwip/algo/budget"
	"iwip/algo/subgroup"
	"iwip/algo/word"
)

func Example() {
	const a, b = 1, 2
	err := budget.Run(context.Background(), func(m *budget.Meter) {
		even := subgroup.New(m, 2, [][]word.Letter{{a, a}, {a, b}, {b, a}})
		index, _ := even.Index()
		fmt.Println("rank", even.Rank(), "index", index, "contains bb:", even.Contains([]word.Letter{b, b}))
		fmt.Println(subgroup.Invert(m, [][]word.Letter{{a, b}, {a}}))
		_, primitive := subgroup.Primitive(m, 2, []word.Letter{a, b, -a, -b})
		fmt.Println("the commutator is primitive:", primitive)
	})
	fmt.Println(err)
	// Output:
	// rank 3 index 2 contains bb: true
	// [[2] [-2 1]]
	// the commutator is primitive: false
	// <nil>
}
