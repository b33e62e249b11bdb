package nielsen

import (
	"slices"

	"iwip/algo/graph"
	"iwip/algo/traintrack"
	"iwip/algo/whitehead"
	"iwip/algo/word"
)

// A candidate is a pair of legal edge paths that leave an illegal turn. Its image is the pair of their
// images without the common prefix.
//
// In every round of the search, the legs of each pINP begin with the legs of exactly one candidate. That
// holds at first, when the candidates are the illegal turns. The next round's candidates are the least
// pairs whose images begin with a candidate, so it holds again, because f permutes the pINPs.
// Bounded cancellation bounds their lengths, and they only grow, so at last a round changes nothing.
type candidate struct {
	legs     [2]leg
	rests    [2]word.Path // the image
	arrow    int          // the candidate that the image begins with
	reversed bool         // whether it does so with the legs exchanged
}

type leg []graph.Edge

// extended never writes to the array of l, which other candidates share.
func (l leg) extended(e graph.Edge) leg { return append(l[:len(l):len(l)], e) }

func (c *candidate) turn() word.Turn { return word.Turn{A: c.legs[0][0], B: c.legs[1][0]} }

type search struct {
	*word.Table
	f          *graph.Map
	taken      *whitehead.Turns
	successors [][]graph.Edge // by slot, as they are needed
	current    []candidate
	byTurn     map[word.Turn][]int // the positions of the current candidates
	next       []candidate
	grew       bool
	charged    int64
}

// Find returns all the pINPs of an expanding train track map, given the turns it takes (Theorem 5.13).
func Find(t *word.Table, taken *whitehead.Turns) []Path {
	f := taken.Map()
	s := search{Table: t, f: f, taken: taken, successors: make([][]graph.Edge, 2*f.EdgeCount()), byTurn: map[word.Turn][]int{}}
	for _, turn := range traintrack.GatesOf(f).IllegalTurns() {
		s.current = append(s.current, candidate{
			legs:  [2]leg{{turn.A}, {turn.B}},
			rests: [2]word.Path{f.Image(turn.A), f.Image(turn.B)},
		})
	}
	for len(s.current) > 0 && s.round() {
	}
	t.Meter().Charge(-s.charged)
	return s.cycles()
}

// round replaces the candidates, and reports whether they changed.
func (s *search) round() (changed bool) {
	clear(s.byTurn)
	for i := range s.current {
		turn := s.current[i].turn()
		s.byTurn[turn] = append(s.byTurn[turn], i)
	}
	s.next, s.grew = s.next[:0], false
	for _, c := range s.current {
		s.separate(c)
	}
	changed = s.grew || len(s.next) != len(s.current)
	s.current, s.next = s.next, s.current
	return changed
}

// separate extends a leg whose image is used up by the common prefix, in every way, until the images part.
func (s *search) separate(c candidate) {
	s.Meter().Work(1)
	c.rests[0], c.rests[1] = s.Strip(c.rests[0], c.rests[1])
	side := slices.IndexFunc(c.rests[:], word.Path.IsEmpty)
	if side < 0 {
		s.aim(c)
		return
	}
	s.grew = true
	for _, e := range s.after(c.legs[side]) {
		longer := c
		longer.legs[side], longer.rests[side] = s.extend(c.legs[side], e), s.f.Image(e)
		s.separate(longer)
	}
}

// aim keeps the least extensions of c whose images begin with a current candidate.
func (s *search) aim(c candidate) {
	turn := word.TurnBetween(c.rests[0].First(), c.rests[1].First())
	c.reversed = turn.A != c.rests[0].First()
	for _, c.arrow = range s.byTurn[turn] {
		target := c.target(s.current)
		firsts := s.cover(nil, half{c.legs[0], c.rests[0]}, target[0])
		if len(firsts) == 0 {
			continue
		}
		for _, v := range s.cover(nil, half{c.legs[1], c.rests[1]}, target[1]) {
			for _, u := range firsts {
				s.grew = s.grew || len(u.leg) > len(c.legs[0]) || len(v.leg) > len(c.legs[1])
				s.next = append(s.next, candidate{[2]leg{u.leg, v.leg}, [2]word.Path{u.rest, v.rest}, c.arrow, c.reversed})
			}
		}
	}
}

// target returns the legs that the two halves of c's image begin with.
func (c *candidate) target(candidates []candidate) [2]leg {
	legs := candidates[c.arrow].legs
	if c.reversed {
		return [2]leg{legs[1], legs[0]}
	}
	return legs
}

// A half is one leg of a candidate, with its part of the image.
type half struct {
	leg  leg
	rest word.Path
}

// cover appends the least extensions of h whose image begins with the target.
func (s *search) cover(found []half, h half, target leg) []half {
	s.Meter().Work(1 + len(target)/8)
	switch head := h.rest.Head(len(target)); {
	case !slices.Equal(head, target[:len(head)]):
		return found
	case len(head) == len(target):
		return append(found, h)
	}
	for _, e := range s.after(h.leg) {
		found = s.cover(found, half{s.extend(h.leg, e), s.Product(h.rest, s.f.Image(e))}, target)
	}
	return found
}

// after returns the edges that can continue a leg. A leg of a pINP lies in a leaf, so its turns are taken.
func (s *search) after(l leg) []graph.Edge {
	e := l[len(l)-1]
	if s.successors[e.Slot()] == nil {
		s.successors[e.Slot()] = s.taken.Successors(e)
	}
	return s.successors[e.Slot()]
}

func (s *search) extend(l leg, e graph.Edge) leg {
	bytes := int64(128 + 4*len(l))
	s.charged += bytes
	s.Meter().Charge(bytes)
	return l.extended(e)
}
