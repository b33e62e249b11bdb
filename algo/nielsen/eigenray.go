package nielsen

import (
	"math/big"

	"iwip/algo/fault"
	"iwip/algo/graph"
	"iwip/algo/word"
)

// A RaySearch is the record of the algorithm of Theorem 5.1 on a power g = f^k.
type RaySearch struct {
	FixedVertices []graph.Vertex
	FixedPoints   []FixedPoint // inside edges
	Rays          []Ray
	Norm          int      // ‖g‖
	Cancellation  int      // C = m‖g‖, for a graph with m edges (Proposition 5.4)
	LegBound      *big.Int // m‖g‖^m + 4 (Corollary 5.6)
	INPs          []INP

	f      *graph.Map
	images []word.Path // of g
}

// A Ray is as much of an eigenray (Definition 5.10) as the search needed.
type Ray struct {
	Start Point
	Edges []graph.Edge // if the start is inside an edge, that edge is the first
}

// An INP is an indivisible Nielsen path of g. Each leg is an initial segment of a ray, backwards.
type INP struct {
	Legs [2]Leg
	Rays [2]int
}

// Limits on the search, whose work grows with the square of ‖g‖.
const (
	maxRayLetters = 100_000
	maxRayPower   = 10_000
)

// Eigenrays finds the INPs of f^k, for an expanding train track map f and k ≥ 1, by Theorem 5.1.
//
// An initial segment α of an eigenray has g(α) = αγ, and an INP is two such segments with the same γ
// (Lemma 5.11). Since γ then cancels, it has at most C edges. So a ray is grown only until γ is longer
// than that, which is far sooner than the bound on legs asks.
func Eigenrays(t *word.Table, f *graph.Map, k int) *RaySearch {
	s := &RaySearch{f: f, images: shortIterate(t, f, k)}
	edges := f.EdgeCount()
	for _, image := range s.images {
		length, _ := image.Len().Int()
		s.Norm = max(s.Norm, length)
	}
	s.Cancellation = edges * s.Norm
	m := big.NewInt(int64(edges))
	s.LegBound = new(big.Int).Exp(big.NewInt(int64(s.Norm)), m, nil)
	s.LegBound.Add(s.LegBound.Mul(s.LegBound, m), big.NewInt(4))
	s.findFixed(t, k)

	segments := map[overhangKey][]segment{}
	for d := range f.Directions() {
		if image := word.Image(s.images, d); image.First() == d {
			s.grow(t, segments, Point{Vertex: f.Origin(d)}, d, t.DropFirst(image))
		}
	}
	for _, p := range s.FixedPoints {
		if !p.Reversing {
			before, rest := t.Split(s.images[p.Edge.Index()], big.NewInt(int64(p.Position)))
			s.grow(t, segments, p.Point, p.Edge, t.DropFirst(rest))
			s.grow(t, segments, p.Point, -p.Edge, before.Inverse())
		}
	}
	return s
}

func shortIterate(t *word.Table, f *graph.Map, k int) []word.Path {
	if k < 1 {
		t.Meter().Fail(fault.Input, "the power must be at least 1")
	}
	images := f.Images()
	for i := 1; i < k && word.TotalLen(images).AtMost(maxRayLetters); i++ {
		images = t.Substitute(f.Images(), images)
	}
	if k > maxRayPower || !word.TotalLen(images).AtMost(maxRayLetters) {
		t.Meter().Fail(fault.Limit, "the images of this power pass the eigenray search's limit of %d letters; "+
			"the search for periodic Nielsen paths has no such limit", maxRayLetters)
	}
	return images
}

func (s *RaySearch) findFixed(t *word.Table, k int) {
	for v := range graph.Vertex(s.f.VertexCount()) {
		image := v
		for range k {
			image = s.f.VertexImage(image)
		}
		if image == v {
			s.FixedVertices = append(s.FixedVertices, v)
		}
	}
	var images [][]graph.Edge
	for d := range s.f.Directions() {
		images = append(images, s.f.Image(d).Head(maxRayLetters))
	}
	for e := range s.f.Edges() {
		s.FixedPoints = append(s.FixedPoints, fixedPoints(t, images, s.f.Graph, e, k)...)
	}
}

// A segment is an initial segment α of a ray, with the overhang γ of its image.
type segment struct {
	ray, edges int
	overhang   word.Path
}

type overhangKey struct {
	length      word.Length
	first, last graph.Edge
}

// grow adds the ray that leaves start along first, and pairs each of its segments with the earlier ones.
func (s *RaySearch) grow(t *word.Table, segments map[overhangKey][]segment, start Point, first graph.Edge, overhang word.Path) {
	s.Rays = append(s.Rays, Ray{start, []graph.Edge{first}})
	ray := &s.Rays[len(s.Rays)-1]
	for overhang.Len().AtMost(s.Cancellation) {
		const bytesPerSegment = 96
		t.Meter().Charge(bytesPerSegment)
		alpha := segment{len(s.Rays) - 1, len(ray.Edges), overhang}
		key := overhangKey{overhang.Len(), overhang.First(), overhang.Last()}
		for _, beta := range segments[key] {
			t.Meter().Work(1)
			if s.lastEdge(alpha) != s.lastEdge(beta) && t.Equal(overhang, beta.overhang) {
				s.INPs = append(s.INPs, INP{[2]Leg{s.leg(beta), s.leg(alpha)}, [2]int{beta.ray, alpha.ray}})
			}
		}
		segments[key] = append(segments[key], alpha)
		next := overhang.First()
		ray.Edges, overhang = append(ray.Edges, next), t.Product(t.DropFirst(overhang), word.Image(s.images, next))
	}
}

func (s *RaySearch) lastEdge(alpha segment) graph.Edge { return s.Rays[alpha.ray].Edges[alpha.edges-1] }

func (s *RaySearch) leg(alpha segment) Leg {
	ray := s.Rays[alpha.ray]
	leg := Leg{word.Inverse(ray.Edges[:alpha.edges]), big.NewRat(1, 1)}
	switch ray.Start.Edge {
	case ray.Edges[0]:
		leg.End.Sub(leg.End, ray.Start.Fraction)
	case -ray.Edges[0]:
		leg.End.Set(ray.Start.Fraction)
	}
	return leg
}
