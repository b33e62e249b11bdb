package cli

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"iwip/algo/budget"
)

// showProgress writes the stages of work that lasts more than a second, until stop is called. A terminal has one
// line, which changes and is then wiped. Anything else has none or, if it is logged, lines at growing intervals.
func showProgress(ctx context.Context, to io.Writer, logged bool) (_ context.Context, stop func()) {
	terminal := isTerminal(to)
	if !terminal && !logged {
		return ctx, func() {}
	}
	var stage atomic.Pointer[string]
	var showing sync.WaitGroup
	stopped := make(chan struct{})
	showing.Go(func() {
		shown := ""
		for wait := time.Second; ; {
			select {
			case <-stopped:
				if shown != "" {
					fmt.Fprintf(to, "\r%s\r", strings.Repeat(" ", len(shown)))
				}
				return
			case <-time.After(wait):
			}
			switch line := stage.Load(); {
			case line == nil:
			case terminal:
				fmt.Fprintf(to, "\r%-*s", len(shown), *line)
				shown, wait = *line, time.Second/4
			default:
				fmt.Fprintf(to, "iwip: %s\n", *line)
				wait = min(2*wait, 5*time.Minute)
			}
		}
	})
	return budget.WithProgress(ctx, func(line string) { stage.Store(&line) }), func() {
		close(stopped)
		showing.Wait()
	}
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}
