package traintrack

import (
	"iwip/algo/graph"
	"iwip/algo/word"
)

// FoldTowards makes the folds of one round, towards one of the given illegal turns, which images take.
// Afterwards an image has been tightened, or a vertex has valence 1. The turns may be those of an
// exponential top stratum, if Df keeps the directions of that stratum in it.
func FoldTowards(t *word.Table, f *graph.Map, illegal []word.Turn) *graph.Map {
	r := run{Table: t, f: f}
	r.foldTowards(r.choose(illegal))
	return r.f
}
