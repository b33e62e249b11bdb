package graph

import (
	"slices"

	"iwip/algo/word"
)

// An equivalence is a homotopy equivalence from one graph to the next, with a homotopy inverse.
// Each is given by the images of the positive edges.
type equivalence interface {
	forward(t *word.Table) []word.Path
	backward(t *word.Table) []word.Path
}

// A change is a link in the history of a map. It keeps no images, so a long history is cheap.
type change struct {
	equivalence
	previous *change
}

func (f *Map) remember(t *word.Table, e equivalence, extraBytes int) *change {
	const bytesPerChange = 128
	t.Meter().Charge(int64(bytesPerChange + extraBytes))
	return &change{e, f.history}
}

// forwardSince returns the images in f's graph of the edges that the graph had at an earlier change.
// Like backwardSince, it composes in the order that only ever joins paths, and rewrites none.
func (f *Map) forwardSince(t *word.Table, earlier *change) []word.Path {
	images := t.Identity(f.EdgeCount())
	for c := f.history; c != earlier; c = c.previous {
		images = t.Substitute(c.forward(t), images)
	}
	return images
}

// backwardSince returns the images of f's edges, given those of the edges at an earlier change.
func (f *Map) backwardSince(t *word.Table, earlier *change, images []word.Path) []word.Path {
	for _, c := range f.changesSince(earlier) {
		images = t.Substitute(c.backward(t), images)
	}
	return images
}

// changesSince lists the changes after an earlier one, in the order in which they were made.
func (f *Map) changesSince(earlier *change) []*change {
	var changes []*change
	for c := f.history; c != earlier; c = c.previous {
		changes = append(changes, c)
	}
	slices.Reverse(changes)
	return changes
}

// PushForward returns what the moves that led from an earlier map to f make of paths in that map's graph.
// It makes them one by one, so that the results share their nodes with the images of f.
func (f *Map) PushForward(t *word.Table, earlier *Map, paths []word.Path) []word.Path {
	for _, c := range f.changesSince(earlier.history) {
		paths = t.Substitute(paths, c.forward(t))
	}
	return paths
}

// A Checkpoint is a place in the history of a map. It keeps no images.
type Checkpoint struct {
	graph   Graph
	history *change
}

// Checkpoint returns f's place in its history.
func (f *Map) Checkpoint() Checkpoint { return Checkpoint{f.Graph, f.history} }
