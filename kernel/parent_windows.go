package kernel

import (
	"context"
	"strconv"

	"golang.org/x/sys/windows"
)

// watchParent calls gone when Jupyter has ended. On Windows, JPY_PARENT_PID holds an inherited handle
// to that process, not its id.
func watchParent(ctx context.Context, variable string, gone func()) {
	handle, err := strconv.ParseUint(variable, 10, 64)
	for err == nil && ctx.Err() == nil {
		var event uint32
		if event, err = windows.WaitForSingleObject(windows.Handle(handle), 250); err == nil && event == windows.WAIT_OBJECT_0 {
			gone()
			return
		}
	}
}
