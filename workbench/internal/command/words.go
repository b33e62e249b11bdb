package command

import (
	"context"

	"iwip/algo/budget"
	"iwip/algo/fault"
	"iwip/algo/word"
)

// WriteOut gives the letters of paths, within the limit on letters.
func WriteOut(ctx context.Context, paths ...word.Path) ([][]word.Letter, error) {
	limit := budget.From(ctx).Letters
	words, short := word.WriteOut(paths, limit)
	if !short {
		return nil, fault.New(fault.Limit, "there are %s letters to write out, more than the limit of %d", word.TotalLen(paths), limit)
	}
	return words, nil
}

// WrittenOut is the value of a field that holds words, which are written out only if it is read.
func WrittenOut(paths []word.Path) Lazy {
	return func(ctx context.Context) (any, error) { return WriteOut(ctx, paths...) }
}
