package stable

import (
	"cmp"
	"math/big"
	"slices"

	"iwip/algo/graph"
	"iwip/algo/nielsen"
	"iwip/algo/word"
)

// A subdivision makes vertices of an invariant set of periodic points inside edges.
type subdivision struct {
	*word.Table
	f      *graph.Map
	points []nielsen.Point // in order along each edge; each ends a new edge, and these come in the same order
	parts  []word.Path     // what each old edge has become
}

// subdivideAtEnds returns f with a vertex at each end of the paths of an orbit, and their legs in it, in pairs.
func subdivideAtEnds(t *word.Table, f *graph.Map, orbit []nielsen.Path) (g *graph.Map, legs []word.Path) {
	s := subdivision{Table: t, f: f, parts: t.Identity(f.EdgeCount())}
	for _, path := range orbit {
		for _, leg := range path.Legs {
			if end := leg.Endpoint(f.Graph); end.Edge != 0 && !slices.ContainsFunc(s.points, end.Equal) {
				s.points = append(s.points, end)
			}
		}
	}
	slices.SortFunc(s.points, func(p, q nielsen.Point) int { return cmp.Or(cmp.Compare(p.Edge, q.Edge), p.Fraction.Cmp(q.Fraction)) })
	for i, p := range slices.Backward(s.points) {
		s.parts[p.Edge.Index()] = t.Product(t.Letter(word.Generator(f.EdgeCount()+i)), s.parts[p.Edge.Index()])
	}
	for _, path := range orbit {
		for _, leg := range path.Legs {
			whole := t.Substitute([]word.Path{t.Word(leg.Edges[:len(leg.Edges)-1])}, s.parts)[0]
			legs = append(legs, t.Product(whole, s.initialPart(leg.Last(), leg.End)))
		}
	}
	return s.subdivided(), legs
}

// initialPart returns the path along a fraction of e, which ends at one of the points or is all of e.
func (s *subdivision) initialPart(e graph.Edge, fraction *big.Rat) word.Path {
	end, count := nielsen.Leg{Edges: []graph.Edge{e}, End: fraction}.Endpoint(s.f.Graph), 1
	if end.Edge == 0 {
		return word.Image(s.parts, e)
	}
	for _, p := range s.points {
		if p.Edge == end.Edge && p.Fraction.Cmp(end.Fraction)*int(e) < 0 {
			count++
		}
	}
	return s.Word(word.Image(s.parts, e).Head(count))
}

// subdivided gives the new edges trivial images at first, and then drags each new vertex to its image.
func (s *subdivision) subdivided() *graph.Map {
	unmoved := s.f
	for _, p := range s.points {
		unmoved = unmoved.Sprout(s.Table, p.Edge)
	}
	g := unmoved
	for i, p := range s.points {
		track, _ := s.Split(unmoved.Image(p.Edge), s.edgesBeforeImage(p))
		g = g.Homotope(s.Table, graph.Vertex(s.f.VertexCount()+i), track)
	}
	return g
}

// edgesBeforeImage returns how many new edges the image of p's edge crosses before it comes to f(p).
func (s *subdivision) edgesBeforeImage(p nielsen.Point) *big.Int {
	image := s.f.Image(p.Edge)
	position := new(big.Int).Mul(p.Fraction.Num(), s.ExactLen(image))
	whole, remainder := position.QuoRem(position, p.Fraction.Denom(), new(big.Int))
	head, tail := s.Split(image, whole)
	part := s.initialPart(tail.First(), new(big.Rat).SetFrac(remainder, p.Fraction.Denom()))
	return s.ExactLen(s.Product(s.Substitute([]word.Path{head}, s.parts)[0], part))
}
