package draw

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"
)

// route draws each edge through its two ports.
func (g Graph) route(at []anchor, angles map[End]float64) []track {
	heights := g.loopHeights(angles)
	tracks := make([]track, len(g.Edges))
	for i, e := range g.Edges {
		t := track{from: at[e.From], to: at[e.To], pen: e.pen(), arrow: g.Directed, middle: 0.5}
		t.label = label{text: e.Label, ink: t.pen.ink, name: true}
		if out, in := angles[End{i, false}], angles[End{i, true}]; e.isLoop() {
			t.curve = petal(t.from.at, out, turning(out, in), heights[i])
		} else {
			t.curve = bow(t.from.at, t.to.at, out, in)
		}
		tracks[i] = t
	}
	return tracks
}

// bow leaves a and b at the given angles, and swings wider the further it has to turn.
func bow(a, b point, out, in float64) curve {
	handle := func(from, to point, angle float64) point {
		bend := math.Abs(turning(cmplx.Phase(to-from), angle))
		return from + polar(length(to-from)*(0.33+0.1*bend*bend), angle)
	}
	return curve{a, handle(a, b, out), handle(b, a, in), b}
}

// petal is a loop that leaves the centre at the angle start, and comes back having turned by span.
func petal(centre point, start, span, height float64) curve {
	wide := min(max(math.Abs(span)-1, 0)/2, 1) // a wide petal is blunt, to leave room for those inside it
	return trace(func(t float64) point {
		rise := math.Sin(math.Pi * t)
		return centre + polar(height*rise*(1+0.6*wide*(1-rise)), start+span*t*t*(3-2*t))
	}, 4+2*int(math.Abs(span)/1.3))
}

// loopHeights makes each loop taller than the narrower ones that it passes over.
func (g Graph) loopHeights(angles map[End]float64) map[int]float64 {
	span := func(i int) float64 { return turning(angles[End{i, false}], angles[End{i, true}]) }
	middle := func(i int) float64 { return angles[End{i, false}] + span(i)/2 }
	var loops []int
	for i, e := range g.Edges {
		if e.isLoop() {
			loops = append(loops, i)
		}
	}
	slices.SortStableFunc(loops, func(i, j int) int {
		return cmp.Compare(math.Round(100*math.Abs(span(i))), math.Round(100*math.Abs(span(j))))
	})
	heights := map[int]float64{}
	for k, i := range loops {
		heights[i] = 52
		if len(g.Vertices) == 1 {
			heights[i] = 56 + 5*float64(len(loops))
		}
		for _, j := range loops[:k] {
			if g.Edges[i].From == g.Edges[j].From && 2*math.Abs(turning(middle(i), middle(j))) < math.Abs(span(i))+math.Abs(span(j)) {
				heights[i] = max(heights[i], heights[j]+26)
			}
		}
	}
	return heights
}

// wedges shades each gate of two or more ends.
func (g Graph) wedges(at []anchor, angles map[End]float64) []wedge {
	stars := g.gatesByVertex()
	var wedges []wedge
	for v, gates := range stars {
		ends := slices.Concat(gates...)
		for _, gate := range gates {
			if len(gate) > 1 {
				start, angle := spanOf(gate, ends, angles)
				overhang := min(0.2, 1.2/float64(len(ends)))
				wedges = append(wedges, wedge{at[v], min(19+float64(len(ends)), 34), start - overhang, angle + 2*overhang})
			}
		}
	}
	return wedges
}

// spanOf finds the narrowest arc that holds the ends of a gate, and no other end.
func spanOf(gate, all []End, angles map[End]float64) (start, angle float64) {
	angle = fullTurn
	for _, first := range gate {
		widest, stranger := 0.0, fullTurn
		for _, end := range all {
			if s := sweep(angles[first], angles[end]); slices.Contains(gate, end) {
				widest = max(widest, s)
			} else {
				stranger = min(stranger, s)
			}
		}
		if widest < stranger && widest < angle {
			start, angle = angles[first], widest
		}
	}
	return start, angle
}
