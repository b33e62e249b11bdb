package nielsen

import (
	"math/big"
	"slices"
	"strconv"

	"iwip/algo/fault"
	"iwip/algo/graph"
	"iwip/algo/word"
)

// A FixedPoint of f^k inside an edge e (Convention 5.7).
type FixedPoint struct {
	Point
	Position  int  // of the crossing of e by f^k(e) that fixes it, counted from 0
	Reversing bool // whether that crossing is backwards, so that neither direction is fixed
}

// fixedPoints returns those inside the positive edge e, in order. They are found from f and not from the
// path f^k(e), because f^k is not a standard map.
func fixedPoints(t *word.Table, images [][]graph.Edge, g graph.Graph, e graph.Edge, k int) []FixedPoint {
	var points []FixedPoint
	position := 0
	// The part of e that has reached x is mapped over it by s ↦ ns − j.
	var descend func(x graph.Edge, k int, n, j *big.Int)
	descend = func(x graph.Edge, k int, n, j *big.Int) {
		t.Meter().Work(4)
		if k > 0 {
			image := images[x.Slot()]
			parts := big.NewInt(int64(len(image)))
			n, j = new(big.Int).Mul(n, parts), new(big.Int).Mul(j, parts)
			for i, y := range image {
				descend(y, k-1, n, new(big.Int).Add(j, big.NewInt(int64(i))))
			}
			return
		}
		position++
		one, s := big.NewInt(1), new(big.Rat)
		switch x {
		case e: // ns − j = s
			s.SetFrac(j, new(big.Int).Sub(n, one))
		case -e: // ns − j = 1 − s
			s.SetFrac(new(big.Int).Add(j, one), new(big.Int).Add(n, one))
		}
		if !s.IsInt() {
			points = append(points, FixedPoint{Point{g.Origin(e), e, s}, position - 1, x == -e})
		}
	}
	descend(e, k, big.NewInt(1), new(big.Int))
	return points
}

// Subdivided returns f^k on the graph Γ′ that has a vertex at each fixed point (Lemma 5.8).
// The parts of an edge a are named a_1, a_2, … and the new vertices p1, p2, ….
func (s *RaySearch) Subdivided(t *word.Table) *graph.Map {
	f, m := s.f, t.Meter()
	d := graph.Description{VertexNames: f.VertexNames()}
	parts := make([]word.Path, f.EdgeCount())
	cuts := make([][]FixedPoint, f.EdgeCount())
	for _, p := range s.FixedPoints {
		cuts[p.Edge.Index()] = append(cuts[p.Edge.Index()], p)
	}
	names := f.EdgeNames()
	for e := range f.Edges() {
		from, count := f.Origin(e), len(cuts[e.Index()])
		for i := 0; i <= count; i++ {
			to, name := f.Terminus(e), names[e.Index()]
			if i < count {
				to = graph.Vertex(len(d.VertexNames))
				d.VertexNames = append(d.VertexNames, unused("p"+strconv.Itoa(int(to)-f.VertexCount()+1), d.VertexNames))
			}
			if count > 0 {
				name = unused(name+"_"+strconv.Itoa(i+1), slices.Concat(names, d.EdgeNames))
			}
			parts[e.Index()] = t.Product(parts[e.Index()], t.Letter(word.Generator(len(d.Ends))))
			d.EdgeNames, d.Ends, from = append(d.EdgeNames, name), append(d.Ends, [2]graph.Vertex{from, to}), to
		}
	}
	images, short := word.WriteOut(t.Substitute(s.images, parts), m.Limits().Letters)
	if !short {
		m.Fail(fault.Limit, "the subdivided map has more letters than the limit of %d", m.Limits().Letters)
	}
	for i, image := range images {
		d.Images = append(d.Images, cutImage(image, s.images[i].Head(len(image)), cuts, i)...)
	}
	subdivided, err := graph.NewMap(m.Context(), d)
	m.Check(err)
	return subdivided
}

// cutImage divides the image of an edge, written in the parts of edges, among that edge's own parts.
func cutImage(image, wholeEdges []graph.Edge, cuts [][]FixedPoint, edge int) (images [][]graph.Edge) {
	position, passed, start := 0, 0, 0
	for i, p := range cuts[edge] {
		for ; position < p.Position; position++ {
			passed += len(cuts[wholeEdges[position].Index()]) + 1
		}
		end := passed + i + 1
		if p.Reversing {
			end = passed + len(cuts[edge]) - i
		}
		images, start = append(images, image[start:end]), end
	}
	return append(images, image[start:])
}

func unused(name string, taken []string) string {
	for slices.Contains(taken, name) {
		name += "0"
	}
	return name
}
