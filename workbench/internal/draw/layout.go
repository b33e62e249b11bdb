package draw

import (
	"cmp"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
)

// positions places the vertices, in pixels.
func (g Graph) positions() []point {
	if g.Round {
		return g.onCircle()
	}
	s := newSkeleton(g)
	at := s.arrange()
	level(at)
	spacing := s.spacing()
	for i := range at {
		at[i] = scale(at[i], spacing)
	}
	return at
}

// A skeleton is the simple graph under a multigraph. It is laid out with edges of about unit length.
type skeleton struct {
	links    [][2]int
	thick    []float64   // for each link, how many edges it stands for
	loops    []float64   // at each vertex
	distance [][]float64 // between vertices, as wanted in the plane
}

func newSkeleton(g Graph) skeleton {
	n := len(g.Vertices)
	s := skeleton{loops: make([]float64, n)}
	for _, e := range g.Edges {
		link := [2]int{min(e.From, e.To), max(e.From, e.To)}
		if i := slices.Index(s.links, link); e.isLoop() {
			s.loops[e.From]++
		} else if i >= 0 {
			s.thick[i]++
		} else {
			s.links, s.thick = append(s.links, link), append(s.thick, 1)
		}
	}
	s.distance = distances(n, s.links)
	return s
}

// distances is Floyd and Warshall's table, with separate components a little apart.
func distances(n int, links [][2]int) [][]float64 {
	d := make([][]float64, n)
	for i := range d {
		d[i] = slices.Repeat([]float64{math.Inf(1)}, n)
		d[i][i] = 0
	}
	for _, l := range links {
		d[l[0]][l[1]], d[l[1]][l[0]] = 1, 1
	}
	for k := range n {
		for i := range n {
			for j := range n {
				d[i][j] = min(d[i][j], d[i][k]+d[k][j])
			}
		}
	}
	for _, row := range d {
		for j := range row {
			if math.IsInf(row[j], 1) {
				row[j] = 0.7 + math.Sqrt(float64(n))/2
			}
		}
	}
	return d
}

// spacing is the length of an edge in pixels: more where edges are many to a vertex.
func (s skeleton) spacing() float64 {
	edges := 0.0
	for _, k := range slices.Concat(s.thick, s.loops) {
		edges += k
	}
	n := float64(len(s.loops))
	if n > 16 {
		return 56
	}
	return min(max(30+50*edges/n, 80), 230)
}

// arrange relaxes several seeded starts, and polishes the best.
func (s skeleton) arrange() []point {
	n := len(s.loops)
	random := rand.New(rand.NewPCG(1, uint64(len(s.links)))) //nolint:gosec // the same picture every time
	var best []point
	least := math.Inf(1)
	for range min(4*n, 1+4000/(n*n)) {
		at := make([]point, n)
		for i := range at {
			at[i] = complex(random.NormFloat64(), random.NormFloat64())
		}
		s.relax(at)
		if cost := s.cost(at); cost < least {
			best, least = at, cost
		}
	}
	if n > 3 {
		s.polish(best, random)
	}
	return best
}

// relax is stress majorization: each vertex in turn moves to where the others would have it.
func (s skeleton) relax(at []point) {
	for range 30 + len(at) {
		for i := range at {
			sum, weight := point(0), 0.0
			for j, d := range s.distance[i] {
				if i != j {
					sum += scale(at[j]+scale(unit(at[i]-at[j]), d), 1/(d*d))
					weight += 1 / (d * d)
				}
			}
			if weight > 0 {
				at[i] = scale(sum, 1/weight)
			}
		}
	}
}

// polish keeps those random moves of a vertex that make the picture clearer.
func (s skeleton) polish(at []point, random *rand.Rand) {
	tries := min(250*len(at), 800_000/(len(at)*(len(at)+len(s.links))))
	cost := s.cost(at)
	for try := range tries {
		i := random.IntN(len(at))
		old, cooled := at[i], 1-float64(try)/float64(tries)
		at[i] += scale(complex(random.NormFloat64(), random.NormFloat64()), 0.02+cooled*cooled*cooled)
		if c := s.cost(at); c < cost {
			cost = c
		} else {
			at[i] = old
		}
	}
}

// cost counts what makes a picture hard to read: distortion, crowding, crossings, and edges that graze a vertex.
func (s skeleton) cost(at []point) float64 {
	shortfall := func(have, want float64) float64 { return max(want-have, 0) * max(want-have, 0) }
	cost := 0.0
	for i := range at {
		for j, d := range s.distance[i][:i] {
			apart := length(at[i] - at[j])
			cost += (apart/d-1)*(apart/d-1) + 20*shortfall(apart, 0.85)
		}
	}
	for k, l := range s.links {
		a, b := at[l[0]], at[l[1]]
		for v, p := range at {
			if v != l[0] && v != l[1] {
				cost += 20 * shortfall(distanceToSegment(p, a, b), min(0.35+0.12*s.thick[k]+0.15*s.loops[v], 0.85))
			}
		}
		for _, m := range s.links[:k] {
			if segmentsCross(a, b, at[m[0]], at[m[1]]) {
				cost += 0.8
			}
		}
	}
	return cost
}

// level centres the points, and turns them so that they are wider than tall, with the first on the left.
func level(at []point) {
	var centre, axis point
	for _, p := range at {
		centre += scale(p, 1/float64(len(at)))
	}
	for i := range at {
		at[i] -= centre
		axis += at[i] * at[i]
	}
	turn := polar(1, -cmplx.Phase(axis)/2)
	if len(at) == 3 && length(axis) < 0.1 { // a triangle has no long axis
		turn = unit(cmplx.Conj(at[1] - at[0]))
	}
	if real(at[0]*turn) > 0 {
		turn = -turn
	}
	for i := range at {
		at[i] *= turn
	}
}

// onCircle keeps each class together, and orders it so that the chords are short.
func (g Graph) onCircle() []point {
	n := len(g.Vertices)
	order := make([]int, n)
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(u, v int) int { return cmp.Compare(g.Vertices[u].Class, g.Vertices[v].Class) })
	at := make([]point, n)
	for slot, v := range order {
		at[v] = polar(max(42, 18+6.5*float64(n)), math.Pi/2+fullTurn*(0.5-float64(slot))/float64(n))
	}
	chords := func() (total float64) {
		for _, e := range g.Edges {
			total += length(at[e.From] - at[e.To])
		}
		return total
	}
	for range 4 {
		for u := range n {
			for v := range u {
				before := chords()
				if at[u], at[v] = at[v], at[u]; g.Vertices[u].Class != g.Vertices[v].Class || chords() > before-1e-6 {
					at[u], at[v] = at[v], at[u]
				}
			}
		}
	}
	return at
}
