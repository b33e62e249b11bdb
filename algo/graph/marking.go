package graph

import (
	"iwip/algo/word"
)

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
