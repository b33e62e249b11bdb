package traintrack

import (
	"slices"

	"iwip/algo/graph"
	"iwip/algo/word"
)

// recentred moves the images of vertices so as to shorten the images of edges. After many twists at once,
// they are far from where the folds would have taken them.
func recentred(t *word.Table, f *graph.Map, s Stratum) *graph.Map {
	for range 2 * f.VertexCount() {
		before := f
		for v := range graph.Vertex(f.VertexCount()) {
			f = pulled(t, f, s, []graph.Vertex{v})
		}
		// Vertices with one image may have to move together.
		var trivial []graph.Edge
		for e := range f.Edges() {
			if f.Image(e).IsEmpty() {
				trivial = append(trivial, e)
			}
		}
		for _, tree := range f.Components(trivial) {
			f = pulled(t, f, s, f.VerticesOf(tree))
		}
		if f == before {
			break
		}
	}
	return f
}

// pulled moves the common image of some vertices along the longest path with which the images of most of
// the edges that leave them begin.
func pulled(t *word.Table, f *graph.Map, s Stratum, vertices []graph.Vertex) *graph.Map {
	if s.fixes(f, vertices) {
		return f
	}
	var images []word.Path
	for d := range f.Directions() {
		inside := f.Image(d).IsEmpty() && slices.Contains(vertices, f.Terminus(d))
		if slices.Contains(vertices, f.Origin(d)) && !inside && s.has(d) {
			images = append(images, f.Image(d))
		}
	}
	var path word.Path
	for _, image := range images {
		others := slices.Clone(images)
		slices.SortFunc(others, func(p, q word.Path) int { return t.CommonPrefixLen(image, q).Cmp(t.CommonPrefixLen(image, p)) })
		if shared := t.CommonPrefix(image, others[len(others)/2]); shared.Len().Cmp(path.Len()) > 0 {
			path = shared
		}
	}
	for _, v := range vertices {
		f = f.Homotope(t, v, path)
	}
	return f
}
