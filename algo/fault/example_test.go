package fault_test

import (
	"errors"
	"fmt"

	"iwip/algo/fault"
)

func Example() {
	wrapped := fmt.Errorf("line 3: %w", fault.New(fault.Input, "%s has no image", "b"))
	fmt.Println(fault.KindOf(wrapped), fault.KindOf(errors.New("nobody expected this")))
	// Output: input bug
}
