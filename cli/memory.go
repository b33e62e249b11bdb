package cli

import (
	"os"
	"runtime/debug"

	"iwip/algo/budget"
)

// tuneCollector collects garbage seldom while the heap is small, which is most of the cost of a small map,
// and often as it nears the default memory limit. The user's GOGC or GOMEMLIMIT has the last word.
func tuneCollector() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(400)
		debug.SetMemoryLimit(budget.Default().Memory * 3 / 2)
	}
}
