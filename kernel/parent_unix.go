//go:build unix

package kernel

import (
	"context"
	"errors"
	"os"
	"strconv"
	"syscall"
	"time"
)

// watchParent calls gone when the process whose id Jupyter put in JPY_PARENT_PID has ended.
func watchParent(ctx context.Context, variable string, gone func()) {
	pid, err := strconv.Atoi(variable)
	if err != nil || pid <= 0 {
		return
	}
	// A process that has ended takes signals until it is reaped, but its children are adopted at once.
	child := os.Getppid() == pid
	for !(child && os.Getppid() != pid) && !errors.Is(syscall.Kill(pid, 0), syscall.ESRCH) {
		select {
		case <-time.After(250 * time.Millisecond):
		case <-ctx.Done():
			return
		}
	}
	gone()
}
