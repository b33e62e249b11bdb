package kernel_test

import (
	"context"
	"fmt"

	"iwip/algo/fault"
	"iwip/kernel"
)

// Jupyter writes the connection file. With a good one, Serve returns when the kernel is shut down.
func ExampleServe() {
	err := kernel.Serve(context.Background(), "missing.json")
	fmt.Println(fault.KindOf(err))
	// Output: input
}
