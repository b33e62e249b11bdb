package nielsen

import (
	"math/big"

	"iwip/algo/graph"
	"iwip/algo/word"
)

// A Leg is a legal path from the illegal turn of a Nielsen path to one of its endpoints.
type Leg struct {
	Edges []graph.Edge
	End   *big.Rat // how much of the last edge the leg covers: more than 0, and at most 1
}

// A Path is a periodic indivisible Nielsen path, without regard to orientation (Proposition 2.4(2)).
type Path struct {
	Legs   [2]Leg
	Period int // of the oriented path: one that f^k reverses has period 2k
	Image  int // the position, in the same list, of the path that f takes it to
}

// A Point of a graph is a vertex, or a rational point inside an edge.
type Point struct {
	Vertex   graph.Vertex // or for a point inside an edge, the origin of that edge
	Edge     graph.Edge   // positive, or 0 for a vertex
	Fraction *big.Rat     // of the way along the edge
}

// Equal reports whether two points are the same.
func (p Point) Equal(q Point) bool {
	return p.Vertex == q.Vertex && p.Edge == q.Edge && (p.Edge == 0 || p.Fraction.Cmp(q.Fraction) == 0)
}

// Last returns the edge in which the leg ends.
func (l Leg) Last() graph.Edge { return l.Edges[len(l.Edges)-1] }

// Endpoint returns the point where the leg ends.
func (l Leg) Endpoint(g graph.Graph) Point {
	e := l.Last()
	switch {
	case l.End.IsInt():
		return Point{Vertex: g.Terminus(e)}
	case e > 0:
		return Point{g.Origin(e), e, l.End}
	}
	return Point{g.Terminus(e), -e, new(big.Rat).Sub(big.NewRat(1, 1), l.End)}
}

// toVertex returns the leg as an edge path, with its endpoint moved to that point's [Point.Vertex].
func (l Leg) toVertex() []graph.Edge {
	if !l.End.IsInt() && l.Last() > 0 {
		return l.Edges[:len(l.Edges)-1]
	}
	return l.Edges
}

// toVertices returns the path from the end of its first leg to the end of its second, as an edge path.
func (p Path) toVertices() []graph.Edge {
	return word.Reduce(word.Inverse(p.Legs[0].toVertex()), p.Legs[1].toVertex())
}
