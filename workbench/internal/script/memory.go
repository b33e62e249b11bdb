package script

import (
	"context"
	"runtime"
	"runtime/metrics"
	"slices"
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

// One string or list may take a sixteenth of the memory limit. Copying it cannot be interrupted, and
// the watch on the heap would come too late for a value that doubles. These are bytes for each item.
const (
	itemSize      = 16
	characterSize = 1
)

// afford refuses to make too many items at one stroke.
func (in *Interpreter) afford(items, size float64) error {
	if most := float64(in.session.Limits.Memory) / 16 / size; items > most {
		return fault.New(fault.Limit, "%.0f items in one value are more than the memory limit allows, which is %.0f", items, most)
	}
	return nil
}

// affordCopies is afford for so many copies of a string or a list.
func (in *Interpreter) affordCopies(v starlark.Value, copies float64) error {
	switch v := v.(type) {
	case starlark.String:
		return in.afford(copies*float64(len(v)), characterSize)
	case *starlark.List, starlark.Tuple, watchedRange:
		return in.afford(copies*float64(starlark.Len(v)), itemSize)
	}
	return nil
}

// copying guards a built-in that copies its arguments, and lets it be interrupted.
func (in *Interpreter) copying(name string) *starlark.Builtin {
	original := starlark.Universe[name].(*starlark.Builtin)
	return starlark.NewBuiltin(name, func(thread *starlark.Thread, _ *starlark.Builtin, args starlark.Tuple, kwargs []starlark.Tuple) (starlark.Value, error) {
		args = slices.Clone(args)
		for i, arg := range args {
			if err := in.affordCopies(arg, 1); err != nil {
				return nil, err
			}
			if items, ok := arg.(starlark.Sequence); ok {
				args[i] = watchedSequence{items, in}
			}
		}
		return original.CallInternal(thread, args, kwargs)
	})
}
