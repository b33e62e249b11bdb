package draw

import (
	"fmt"
	"math"
	"strconv"
)

// Graph is a graph to be drawn. It may have loops, parallel edges and several components.
type Graph struct {
	Vertices []Vertex
	Edges    []Edge
	Directed bool     // the edges carry arrowheads
	Round    bool     // the vertices lie on a circle, those of a class together, as in a Whitehead graph
	Gates    [][]End  // disjoint sets of ends, each at one vertex, that leave it side by side through a wedge
	Key      []string // what the classes 1, 2, … of edges stand for
}

// A Vertex is a dot with a name.
type Vertex struct {
	Label string
	Class Class
	Style VertexStyle
}

// VertexStyle marks a vertex out.
type VertexStyle int

// The styles of a vertex.
const (
	Filled VertexStyle = iota
	Hollow
	Ringed
)

// An Edge joins two vertices, which are given by their indices.
type Edge struct {
	From, To int
	Label    string
	Class    Class
	Weight   Weight
}

// Weight is how much an edge stands out.
type Weight int

// The weights of an edge.
const (
	Plain Weight = iota
	Bold
	Faint
)

// An End is a direction at a vertex: the start of an edge, or its terminal end.
type End struct {
	Edge     int
	Terminal bool
}

func (e End) other() End { return End{e.Edge, !e.Terminal} }

// A larger graph would be a blot.
const (
	maxVertices = 64
	maxEdges    = 160
	maxLoops    = 30
)

// Picture lays the graph out. Labels never overlap: in a crowded graph, one with no room is left out.
func (g Graph) Picture() *Picture {
	var p *Picture
	switch {
	case len(g.Vertices) == 0:
		p = notice("The graph is empty.")
	case len(g.Vertices) > maxVertices || len(g.Edges) > maxEdges || g.loops() > maxLoops:
		p = notice(fmt.Sprintf("Too large to draw (%d edges); it can be exported as DOT.", len(g.Edges)))
	default:
		p = g.compose()
	}
	p.graph = &g
	return p
}

func (g Graph) compose() *Picture {
	p := &Picture{}
	for i, at := range g.positions() {
		p.anchors = append(p.anchors, anchor{"v" + strconv.Itoa(i), at})
	}
	angles := g.ports(p.anchors)
	tracks := g.route(p.anchors, angles)
	room := newRoom(tracks)
	for _, w := range g.wedges(p.anchors, angles) {
		p.add(w)
		room.occupy(w.rim().samples())
		if w.angle > math.Pi { // there is room inside it, where a label would be faint
			w.radius *= 0.6
			room.occupy(w.rim().samples())
		}
	}
	var vertices []mark
	for i, v := range g.Vertices {
		vertices = append(vertices, v.glyphs(p.anchors[i], g.Round)...)
		room.reserve(vertices[len(vertices)-1].bounds())
	}
	for i, v := range g.Vertices {
		if l, ok := room.nearVertex(g.vertexLabel(v, p.anchors[i])); ok {
			vertices = append(vertices, l)
		}
	}
	for i := range tracks {
		p.add(room.alongTrack(i))
	}
	p.add(vertices...)
	if g.Round { // so that those of one size stand level in a row
		reach := complex(0, length(p.anchors[0].at)+20)
		p.add(strut{-reach, reach})
	}
	p.addKey(g.Key)
	return p
}

func (g Graph) vertexLabel(v Vertex, a anchor) label {
	if g.Round {
		return label{text: v.Label, anchor: a, ink: v.Class.ink(), name: true}
	}
	return label{text: v.Label, anchor: a, ink: grey}
}

// glyphs returns the marks of a vertex, the largest last.
func (v Vertex) glyphs(a anchor, large bool) []mark {
	dot := glyph{at: a.at, anchor: a, shape: v.Class.shape(), radius: 4, pen: pen{ink: v.Class.ink(), width: regular}, fill: v.Class.ink()}
	if large {
		dot.radius = 5.5
	}
	if v.Style == Hollow {
		dot.radius, dot.fill = dot.radius-1, paper
	}
	if v.Style != Ringed {
		return []mark{dot}
	}
	ring := dot
	ring.radius, ring.empty = dot.radius+3.5, true
	return []mark{dot, ring}
}

func (e Edge) pen() pen {
	switch e.Weight {
	case Bold:
		return e.Class.pen(bold)
	case Faint:
		return pen{ink: grey, width: hairline, dash: dotted}
	default:
		return e.Class.pen(regular)
	}
}

// addKey lists the classes to the right of what is drawn so far.
func (p *Picture) addKey(names []string) {
	const most = 14
	at := p.extent().max + 20 - 8i
	for i, name := range names[:min(len(names), most)] {
		p.add(segment(at, at+30, Class(i+1).pen(2)), label{text: name}.beside(at+30, 1, 7))
		at -= 19i
	}
	if len(names) > most {
		p.add(label{text: fmt.Sprintf("and %d more", len(names)-most), ink: grey}.beside(at+30, 1, 7))
	}
}

func (g Graph) vertexOf(end End) int {
	if end.Terminal {
		return g.Edges[end.Edge].To
	}
	return g.Edges[end.Edge].From
}

func (e Edge) isLoop() bool { return e.From == e.To }

func (g Graph) loops() int {
	n := 0
	for _, e := range g.Edges {
		if e.isLoop() {
			n++
		}
	}
	return n
}

func (g Graph) gateNumbers() map[End]int {
	numbers := map[End]int{}
	for i, gate := range g.Gates {
		for _, end := range gate {
			numbers[end] = i
		}
	}
	return numbers
}
