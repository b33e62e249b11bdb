// Package paper has the commands that run the definitions and theorems of the paper on a user's map, and
// export. Each calls algo for the mathematics, and arranges what comes back as fields and as a document.
package paper

import (
	"context"

	"iwip/algo/budget"
	"iwip/algo/fault"
	"iwip/algo/graph"
	"iwip/algo/word"
	"iwip/workbench/internal/command"
	"iwip/workbench/internal/view"
)

// Commands returns the commands of this package.
func Commands() command.Table {
	return command.Table{
		decideCommand(), invariantsCommand(), relativeCommand(),
		trainTrackCommand(), stepsCommand(), matrixCommand(), whiteheadCommand(),
		inpsCommand(), pinpsCommand(), nielsenCommand(), laminationCommand(),
		stepCommand(), foldCommand(), subdivideCommand(), collapseCommand(), tightenCommand(), undoCommand(),
		exportCommand(),
	}
}

const tribonacci = "a->ab,b->ac,c->a"

type runner = func(context.Context, *command.Call) (*command.Result, error)

// compute gives work a table of its own, within the budget of the context.
func compute[T any](ctx context.Context, work func(*word.Table) T) (T, error) {
	return budget.Compute(ctx, func(m *budget.Meter) T { return work(word.NewTable(m)) })
}

// onMap makes a command of a function of its map. The result remembers the map, for export.
func onMap(run func(*word.Table, *graph.Map, *command.Call) *command.Result) runner {
	return func(ctx context.Context, c *command.Call) (*command.Result, error) {
		return compute(ctx, func(t *word.Table) *command.Result {
			r := run(t, c.Map("map").Graph(), c)
			if r.Data == nil {
				r.Data = c.Map("map")
			}
			return r
		})
	}
}

// later puts work off until it is wanted, which may be in another cell, and does it once.
func later[T any](work func(*word.Table) T) func(context.Context) (T, error) {
	return command.Once(func(ctx context.Context) (T, error) { return compute(ctx, work) })
}

func lazy(work func(*word.Table) any) command.Lazy { return later(work) }

func document(work func(*word.Table) view.Block) func(context.Context) (view.Block, error) {
	return func(ctx context.Context) (view.Block, error) { return compute(ctx, work) }
}

// get calls a function that takes a context from inside a computation, which its fault then stops.
func get[T any](t *word.Table, value func(context.Context) (T, error)) T {
	v, err := value(t.Meter().Context())
	t.Meter().Check(err)
	return v
}

// atLeast is the value of an integer option that has a least value.
func atLeast(t *word.Table, c *command.Call, option string, least int) int {
	if c.Int(option) < least {
		t.Meter().Fail(fault.Input, "--%s must be at least %d, and not %d", option, least, c.Int(option))
	}
	return c.Int(option)
}

// each applies a function to the items of a list.
func each[S, T any](items []S, f func(S) T) []T {
	results := make([]T, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}

// when returns the value, or if the condition fails nil: a key that is absent.
func when(condition bool, value any) any {
	if condition {
		return value
	}
	return nil
}

func either[T any](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}
