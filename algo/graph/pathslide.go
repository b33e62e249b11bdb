package graph

import (
	"slices"

	"iwip/algo/word"
)

// A Slide moves the origin of a direction to the end of a path that begins there.
type Slide struct {
	Direction   Direction
	Path, Image word.Path // the image of the path is often known where it would be dear to compute
}

// pathSlides substitutes d → path·d for each direction.
type pathSlides struct {
	moves []Slide // without their images
	edges int
}

func (s *pathSlides) forward(t *word.Table) []word.Path {
	images := t.Identity(s.edges)
	for _, move := range s.moves {
		prepend(t, images, []Direction{move.Direction}, move.Path)
	}
	return images
}

func (s *pathSlides) backward(t *word.Table) []word.Path {
	images := t.Identity(s.edges)
	for _, move := range s.moves {
		prepend(t, images, []Direction{move.Direction}, move.Path.Inverse())
	}
	return images
}

// Slide moves different directions along non-trivial paths, which cross none of the edges that move.
func (f *Map) Slide(t *word.Table, moves ...Slide) *Map {
	g, s := *f, &pathSlides{edges: f.EdgeCount()}
	g.origins, g.images = slices.Clone(f.origins), f.Images()
	for _, move := range moves {
		g.origins[move.Direction.Slot()] = f.Terminus(move.Path.Last())
		prepend(t, g.images, []Direction{move.Direction}, move.Image.Inverse())
		s.moves = append(s.moves, Slide{Direction: move.Direction, Path: move.Path})
	}
	g.images, g.history = t.Substitute(g.images, s.forward(t)), f.remember(t, s, 64*len(moves))
	return &g
}
