package script

import (
	"context"
	"runtime"
	"runtime/metrics"
	"time"

	"go.starlark.net/starlark"

	"iwip/algo/fault"
)

// slack is memory that a cell may take beyond the limit, for the runtime's own needs.
const slack = 32 << 20

// watchMemory stops a cell that makes the heap grow by more than the limit. The commands count their own memory,
// but Starlark counts none, and so the heap is sampled.
func watchMemory(ctx context.Context, limit int64) (context.Context, func()) {
	ctx, cancel := context.WithCancelCause(ctx)
	start := heap()
	go func() {
		ticker := time.NewTicker(10 * time.Millisecond)
		defer ticker.Stop()
		for collected := start; ; {
			select {
			case <-ctx.Done():
				return
			case <-ticker.C:
			}
			if now := heap(); now-start-slack <= limit || now-collected < limit/8 {
				continue
			}
			runtime.GC()
			if collected = heap(); collected-start-slack > limit {
				cancel(overMemory(limit))
			}
		}
	}()
	return ctx, func() { cancel(nil) }
}

func heap() int64 {
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64())
}

func overMemory(limit int64) error {
	return fault.New(fault.Limit, "the script needs more than the memory limit of %d MiB", limit>>20)
}

// itemSize is about what a list needs for each item, with room to grow.
const itemSize = 64

// afford refuses to make so many items at one stroke that the watch on the heap would come too late.
func (in *Interpreter) afford(items, size float64) error {
	if limit := in.session.Limits.Memory; items*size > float64(limit) {
		return overMemory(limit)
	}
	return nil
}

// copying guards a built-in that copies its arguments.
func (in *Interpreter) copying(name string) *starlark.Builtin {
	original := starlark.Universe[name].(*starlark.Builtin)
	return starlark.NewBuiltin(name, func(thread *starlark.Thread, _ *starlark.Builtin, args starlark.Tuple, kwargs []starlark.Tuple) (starlark.Value, error) {
		for _, arg := range args {
			if err := in.afford(float64(starlark.Len(arg)), itemSize); err != nil {
				return nil, err
			}
		}
		return original.CallInternal(thread, args, kwargs)
	})
}
