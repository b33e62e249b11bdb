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
	var changes []*change
	for c := f.history; c != earlier; c = c.previous {
		changes = append(changes, c)
	}
	for _, c := range slices.Backward(changes) {
		images = t.Substitute(c.backward(t), images)
	}
	return images
}

// HasMoved reports whether moves have changed the graph. The basis is then still that of the first map,
// and only [Map.Marking] relates it to the edges, even to those with the name of a generator.
func (f *Map) HasMoved() bool { return f.history != nil }

// Marking returns a loop for each generator of the basis of [Map.Automorphism], all at one vertex.
func (f *Map) Marking(t *word.Table) []word.Path {
	return t.Substitute(f.source.tree.Basis(t), f.forwardSince(t, nil))
}

// InverseMarking returns a word in the basis of [Map.Automorphism] for each edge. Substituting them takes
// the loops at any one vertex isomorphically to F_N, and undoes the marking up to conjugation.
func (f *Map) InverseMarking(t *word.Table) []word.Path {
	return f.backwardSince(t, nil, f.source.tree.Coordinates(t))
}
