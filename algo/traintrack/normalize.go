package traintrack

import (
	"slices"

	"iwip/algo/graph"
	"iwip/algo/word"
)

// normalize makes the map irreducible, with all valences at least 3, without raising λ.
// If it meets a proper invariant subgraph that is not a forest, it stops and returns its edges.
func (r *run) normalize() (invariant []graph.Edge) {
	for {
		valences := r.f.Valences()
		if e := trivialEdge(r.f); e != 0 {
			r.collapse(CollapseTrivial, e)
		} else if v := slices.Index(valences, 1); v >= 0 {
			r.collapse(RemoveValenceOne, r.f.DirectionsAt(graph.Vertex(v))[0])
		} else if subgraph, forest := invariantSubgraph(r.Table, r.f); forest {
			for _, e := range slices.Backward(subgraph) {
				r.collapse(CollapseForest, e)
			}
		} else if subgraph != nil {
			return subgraph
		} else if v := slices.Index(valences, 2); v >= 0 {
			r.collapse(RemoveValenceTwo, busierDirection(r.Table, r.f, graph.Vertex(v)))
		} else {
			return nil
		}
	}
}

func (r *run) collapse(kind Kind, e graph.Edge) {
	r.move(r.f.Collapse(r.Table, e), kind, e)
}

// trivialEdge returns an edge whose image is a point, or 0.
func trivialEdge(f *graph.Map) graph.Edge {
	for e := range f.Edges() {
		if f.Image(e).IsEmpty() {
			return e
		}
	}
	return 0
}

// invariantSubgraph returns a proper invariant subgraph, if there is one, and if possible not a forest.
// It looks at the closure of each edge under "its image crosses".
func invariantSubgraph(t *word.Table, f *graph.Map) (edges []graph.Edge, forest bool) {
	closures := f.Crossed(t)
	t.Meter().Work(len(closures) * len(closures) / 16)
	for k, through := range closures {
		through.Add(k)
		for _, closure := range closures {
			if closure.Has(k) {
				closure.AddAll(through)
			}
		}
	}
	for _, closure := range closures {
		if closure.Len() == len(closures) {
			continue
		}
		edges = edges[:0]
		for i := range closure.All() {
			edges = append(edges, word.Generator(i))
		}
		if !f.IsForest(edges) {
			return edges, false
		}
	}
	return edges, edges != nil
}

// busierDirection returns the direction at a vertex of valence 2 whose edge the lamination crosses more
// often. Collapsing that one does not raise λ.
//
// The two frequencies can agree to any number of digits, so their difference is computed directly:
// an image crosses the two edges equally often, except where it begins or ends at the vertex.
func busierDirection(t *word.Table, f *graph.Map, v graph.Vertex) graph.Direction {
	directions := f.DirectionsAt(v)
	x, y := directions[0], directions[1]
	excess := make([]int, f.EdgeCount())
	for d := range f.Directions() {
		switch f.Derivative(d) {
		case x:
			excess[d.Index()]++
		case y:
			excess[d.Index()]--
		}
	}
	if slices.Max(excess) > 0 && (slices.Min(excess) >= 0 || f.Matrix(t).FrequencySign(t.Meter(), excess) > 0) {
		return x
	}
	return y
}
