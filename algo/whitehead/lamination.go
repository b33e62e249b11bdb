package whitehead

import (
	"fmt"
	"maps"
	"slices"

	"iwip/algo/graph"
	"iwip/algo/word"
)

// LeafWords returns the edge paths of length n ≥ 1 in the leaves of the stable lamination (Definition 4.1)
// of an expanding irreducible map, in order. Of a path and its inverse it gives the one that comes first.
//
// Once every f^k(e) has n edges, each such path lies in the image under f^k of a taken turn.
func (turns *Turns) LeafWords(t *word.Table, n int) [][]graph.Edge {
	images := t.Identity(turns.f.EdgeCount())
	for slices.ContainsFunc(images, func(p word.Path) bool { return p.Len().AtMost(n - 1) }) {
		images = t.Substitute(turns.f.Images(), images)
	}
	var segments []word.Path
	for _, turn := range slices.Concat(turns.stages...) {
		segments = append(segments, t.Product(word.Image(images, -turn.A), word.Image(images, turn.B)))
	}
	words := map[string][]graph.Edge{}
	for subword := range t.Subwords(segments, n) {
		if inverse := word.Inverse(subword); bySlots(inverse, subword) < 0 {
			subword = inverse
		}
		if key := fmt.Sprint(subword); words[key] == nil {
			t.Meter().Charge(int64(64 + 8*n))
			words[key] = slices.Clone(subword)
		}
	}
	return slices.SortedFunc(maps.Values(words), bySlots)
}

func bySlots(u, v []graph.Edge) int {
	return slices.CompareFunc(u, v, func(x, y graph.Edge) int { return x.Slot() - y.Slot() })
}
