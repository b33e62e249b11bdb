package stable

import (
	"slices"

	"iwip/algo/graph"
	"iwip/algo/nielsen"
	"iwip/algo/traintrack"
	"iwip/algo/word"
)

// inessentialOrbit returns an orbit of pINPs that can be folded away, or nil. It prefers a short one, since
// the number of folds has no bound as the legs come to fill the graph.
//
// If the folding of an orbit never ends, its limit is the attracting tree, which is then geometric, and
// every pINP is a product of paths of that orbit. So an orbit is essential exactly when it alone brings the
// index sum down to 1 − N.
func (s *TrainTrack) inessentialOrbit(t *word.Table) (shortest []nielsen.Path) {
	var least word.Length
	seen := make([]bool, len(s.Paths))
	for first := range s.Paths {
		var orbit []nielsen.Path
		var length word.Length
		for i := first; !seen[i]; i = s.Paths[i].Image {
			seen[i], orbit = true, append(orbit, s.Paths[i])
			for _, e := range slices.Concat(s.Paths[i].Legs[0].Edges, s.Paths[i].Legs[1].Edges) {
				length = length.Add(s.Map.Image(e).Len())
			}
		}
		if orbit != nil && (shortest == nil || length.Cmp(least) < 0) && indexDeficit(t, s.Map, orbit) > 0 {
			shortest, least = orbit, length
		}
	}
	return shortest
}

// indexDeficit returns twice the amount by which the index sum would exceed 1 − N, if the given paths were
// all the pINPs. A periodic vertex adds 1 − gates/2 to the sum, and each independent path takes away 1/2.
func indexDeficit(t *word.Table, f *graph.Map, paths []nielsen.Path) int {
	gates, deficit := traintrack.GatesOf(f), 2*f.Rank()-2
	for v := range graph.Vertex(f.VertexCount()) {
		if slices.ContainsFunc(f.DirectionsAt(v), gates.IsPeriodic) {
			deficit += 2 - len(gates.At(v))
		}
	}
	return deficit - independent(t, f, paths)
}

// independent returns the least number of Nielsen paths of which all the given ones are products.
func independent(t *word.Table, f *graph.Map, paths []nielsen.Path) int {
	count := 0
	for _, component := range nielsen.NewGraph(t, f, paths).Components {
		count += len(component.Points) - 1 + len(component.Loops)
	}
	return count
}
