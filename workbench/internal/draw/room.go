package draw

import (
	"math"
	"slices"
)

// A room knows what has been drawn, and finds free places for labels.
type room struct {
	tracks []track
	lines  [][]point // along each track, then along anything else
	extent []box     // of each line
	taken  []box
}

func newRoom(tracks []track) *room {
	r := &room{tracks: tracks}
	for _, t := range tracks {
		r.occupy(t.curve.samples())
	}
	return r
}

func (r *room) occupy(points []point) {
	r.lines, r.extent = append(r.lines, points), append(r.extent, boxAround(points...))
}

func (r *room) reserve(b box) { r.taken = append(r.taken, b.grown(1)) }

// clearance is how near a line must come to a label to be mistaken for its own.
const clearance = 11

// crowding is infinite for a box that meets a label or a vertex, and large for one that meets a line.
func (r *room) crowding(b box, own int) float64 {
	if slices.ContainsFunc(r.taken, b.overlaps) {
		return math.Inf(1)
	}
	cost := 0.0
	for i, line := range r.lines {
		if !r.extent[i].grown(clearance).overlaps(b) {
			continue
		}
		nearest := float64(clearance)
		for _, p := range line {
			nearest = min(nearest, b.distanceTo(p))
		}
		if nearest < 1 {
			cost += 12
		}
		if i != own {
			cost += 3 * (1 - nearest/clearance)
		}
	}
	return cost
}

// nearVertex finds the best place around the label's anchor, outwards if there is a choice.
func (r *room) nearVertex(l label) (label, bool) {
	if l.text == "" {
		return l, false
	}
	best, least := l, math.Inf(1)
	for _, gap := range []float64{8, 13, 20, 29, 38} {
		for i := range 16 {
			direction := polar(1, fullTurn*float64(i)/16)
			candidate := l.beside(l.anchor.at, direction, gap)
			if cost := r.crowding(candidate.bounds(), -1) + gap/3 - dot(direction, unit(l.anchor.at))/2; cost < least {
				best, least = candidate, cost
			}
		}
	}
	r.reserve(best.bounds())
	return best, !math.IsInf(least, 1)
}

// alongTrack returns track i with its arrowhead and label in the best place, near its middle if that is free.
func (r *room) alongTrack(i int) track {
	t := r.tracks[i]
	best, least := t, math.Inf(1)
	best.label.text = ""
	if t.label.text == "" {
		return best
	}
	for _, t.middle = range []float64{0.5, 0.44, 0.56, 0.38, 0.62, 0.32, 0.68, 0.26, 0.74, 0.2, 0.8} {
		at, tangent := t.curve.at(t.middle)
		head := min(r.crowding(boxAround(at).grown(3), i), 40) / 3
		for _, side := range []point{1i * tangent, -1i * tangent} {
			t.label = t.label.beside(at, side, 4.5+t.pen.width)
			outwards := dot(side, unit(at-(t.from.at+t.to.at)/2+scale(unit(at), 2)))
			if cost := r.crowding(t.label.bounds(), i) + head + 5*math.Abs(t.middle-0.5) - outwards/2; cost < least {
				best, least = t, cost
			}
		}
	}
	if best.label.text != "" {
		r.reserve(best.label.bounds())
	}
	r.reserve(boxAround(best.arrowhead()...).grown(-2))
	return best
}
