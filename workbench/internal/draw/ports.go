package draw

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"
)

// ports chooses the angle at which each end leaves its vertex. The ends of a gate come out side by side.
func (g Graph) ports(at []anchor) map[End]float64 {
	wishes := g.wishes(at)
	angles := map[End]float64{}
	for _, gates := range g.gatesByVertex() {
		if len(gates) == 0 {
			continue
		}
		s := star{gates: gates, wishes: wishes}
		if g.Round {
			s.keepWishes(angles)
			continue
		}
		s.untangle()
		for i, end := range s.ends() {
			angles[end] = s.angles[i]
		}
	}
	return angles
}

// wishes points each edge that is not a loop at its other end, with parallel edges fanned out.
func (g Graph) wishes(at []anchor) map[End]float64 {
	bundles := map[[2]int][]End{}
	for i, e := range g.Edges {
		if !e.isLoop() {
			key := [2]int{min(e.From, e.To), max(e.From, e.To)}
			bundles[key] = append(bundles[key], End{i, e.From > e.To})
		}
	}
	wishes := map[End]float64{}
	for key, bundle := range bundles {
		heading, n := cmplx.Phase(at[key[1]].at-at[key[0]].at), float64(len(bundle))
		for i, end := range bundle {
			bend := ((n-1)/2 - float64(i)) * min(0.85, 3.4/n)
			wishes[end], wishes[end.other()] = heading+bend, heading+math.Pi-bend
		}
	}
	return wishes
}

// gatesByVertex makes each end that is in no gate a gate of its own.
func (g Graph) gatesByVertex() [][][]End {
	stars := make([][][]End, len(g.Vertices))
	inGate := g.gateNumbers()
	gates := slices.Clone(g.Gates)
	for i := range g.Edges {
		for _, end := range []End{{i, false}, {i, true}} {
			if _, ok := inGate[end]; !ok {
				gates = append(gates, []End{end})
			}
		}
	}
	for _, gate := range gates {
		if len(gate) > 0 {
			v := g.vertexOf(gate[0])
			stars[v] = append(stars[v], slices.Clone(gate))
		}
	}
	return stars
}

// A star is the ends at one vertex, anticlockwise. The ends with no wish are those of loops.
type star struct {
	gates  [][]End
	wishes map[End]float64
	angles []float64
}

func (s *star) ends() []End { return slices.Concat(s.gates...) }

func (s *star) keepWishes(angles map[End]float64) {
	for _, end := range s.ends() {
		wish, ok := s.wishes[end]
		if !ok && end.Terminal {
			wish = 1
		}
		angles[end] = wish
	}
}

// untangle reorders the gates, and the ends within each, for as long as that helps.
func (s *star) untangle() {
	wish := func(end End) float64 { return turning(0, s.wishes[end]) }
	slices.SortStableFunc(s.gates, func(a, b []End) int { return cmp.Compare(wish(a[0]), wish(b[0])) })
	for range 6 {
		if len(s.ends()) > 26 {
			break
		}
		improved := improve(s.gates, s.cost)
		for _, gate := range s.gates {
			improved = improve(gate, s.cost) || improved
		}
		if !improved {
			break
		}
	}
	s.spread()
	s.ease()
}

// improve tries each item of a list in each other place.
func improve[T any](list []T, cost func() float64) (improved bool) {
	move := func(from, to int) {
		item := list[from]
		_ = slices.Insert(slices.Delete(list, from, from+1), to, item) // in place
	}
	least := cost()
	for from := range list {
		for to := range list {
			move(from, to)
			if c := cost(); c < least-1e-6 {
				least, improved = c, true
			} else {
				move(to, from)
			}
		}
	}
	return improved
}

// spread spaces the ends evenly, a little closer within a gate, and turns them all towards their wishes.
func (s *star) spread() {
	const within = 0.7
	ends := s.ends()
	step := fullTurn / (float64(len(s.gates)) + within*float64(len(ends)-len(s.gates)))
	s.angles = s.angles[:0]
	angle, pull := 0.0, point(0)
	for _, gate := range s.gates {
		for _, end := range gate {
			if wish, ok := s.wishes[end]; ok {
				pull += polar(1, wish-angle)
			}
			s.angles = append(s.angles, angle)
			angle += within * step
		}
		angle += (1 - within) * step
	}
	turn := cmplx.Phase(pull)
	if pull == 0 { // a rose: its first gate points up
		turn = math.Pi/2 - s.angles[max(len(s.gates[0]), 2)-1]/2
	}
	for i := range s.angles {
		s.angles[i] += turn
	}
}

// cost counts bent edges, and the ends that loops must pass over.
func (s *star) cost() float64 {
	s.spread()
	ends := s.ends()
	cost := 0.0
	for i, end := range ends {
		if wish, ok := s.wishes[end]; ok {
			cost += math.Pow(turning(wish, s.angles[i]), 2)
		} else if j := slices.Index(ends, end.other()); j > i {
			passed := ends[i+1 : j]
			if s.angles[j]-s.angles[i] > math.Pi {
				passed = slices.Concat(ends[j+1:], ends[:i])
			}
			for _, under := range passed {
				if cost += 0.2; !slices.Contains(passed, under.other()) {
					cost++ // a crossing
				}
			}
		}
	}
	return cost
}

// ease lets each end swing towards its wish, as far as its neighbours allow.
func (s *star) ease() {
	ends := s.ends()
	n := len(ends)
	gap := min(0.6, 0.7*fullTurn/float64(n))
	for range 12 {
		for i, end := range ends {
			wish, ok := s.wishes[end]
			if !ok {
				continue
			}
			before, after := sweep(s.angles[(i+n-1)%n], s.angles[i]), sweep(s.angles[i], s.angles[(i+1)%n])
			s.angles[i] += min(max(turning(s.angles[i], wish)/2, min(gap-before, 0)), max(after-gap, 0))
		}
	}
}
