package experiment_test

import (
	"context"
	"fmt"

	"iwip/algo/experiment"
)

func Example() {
	ctx := context.Background()
	e, err := experiment.New(ctx, experiment.Plan{Rank: 3, Lengths: []int{1, 60}, Samples: 20, Seed: 1})
	if err != nil {
		panic(err)
	}
	var tally experiment.Tally
	for record, err := range e.Run(ctx, experiment.Options{Workers: 2}) {
		if err == nil {
			err = tally.Add(record)
		}
		if err != nil {
			panic(err)
		}
	}
	for _, p := range tally.Summaries()[0].Points {
		estimate, _ := p.Estimate(p.Counts[experiment.FullyIrreducible])
		fmt.Printf("length %d: %.2f, between %.2f and %.2f\n", p.Length, estimate.Proportion, estimate.Low, estimate.High)
	}
	// Output:
	// length 1: 0.00, between 0.00 and 0.16
	// length 60: 1.00, between 0.84 and 1.00
}
