package relative

import (
	"slices"

	"iwip/algo/graph"
	"iwip/algo/word"
)

// shorten slides each set of directions over settled edges, for as long as that shortens the images of the
// stratum. It changes only the paths by which those cross lower strata. It is for the reader's sake, so it
// leaves alone a map that is too large to read.
func (c *construction) shorten(stratum []graph.Edge, sets [][]graph.Direction) {
	const readableLetters, readableEdges = 5000, 40
	if c.f.EdgeCount() > readableEdges || !word.TotalLen(c.f.Images()).AtMost(readableLetters) {
		return
	}
	for shortened := true; shortened; {
		shortened = false
		for _, set := range sets {
			for g := c.shorterSlide(stratum, set); g != nil; g = c.shorterSlide(stratum, set) {
				c.f, shortened = g, true
			}
		}
	}
}

// shorterSlide returns the best slide of the directions over one settled edge, or nil if none is a gain.
func (c *construction) shorterSlide(stratum []graph.Edge, set []graph.Direction) (best *graph.Map) {
	least := word.TotalLen(imagesOf(c.f, stratum))
	for _, over := range slices.DeleteFunc(c.f.DirectionsAt(c.f.Origin(set[0])), func(d graph.Direction) bool { return d.Index() >= c.settled }) {
		shifts := make([]graph.Slide, len(set))
		for i, d := range set {
			shifts[i] = graph.Slide{Direction: d, Path: c.Letter(over), Image: c.f.Image(over)}
		}
		g := c.f.Slide(c.Table, shifts...)
		if length := word.TotalLen(imagesOf(g, stratum)); length.Cmp(least) < 0 {
			best, least = g, length
		}
	}
	return best
}
