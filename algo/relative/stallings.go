package relative

import (
	"slices"

	"iwip/algo/fault"
	"iwip/algo/word"
)

// An arc is an edge of a Stallings graph whose label may be very long. Along any loop at the base, the
// product of the labels is the image of the product of the tags.
type arc struct {
	from, to   int
	label, tag word.Path
}

func (a *arc) reverse() { *a = arc{a.to, a.from, a.label.Inverse(), a.tag.Inverse()} }

// A folder folds arcs as far as their labels agree, where package subgroup folds letter by letter.
// Vertex 0 is the base, and no other has valence 2.
type folder struct {
	*word.Table
	arcs     []*arc
	rank     int // of the free group of the labels
	vertices int
}

func (s *folder) foldAll() {
	for a, b := s.foldable(); a != nil; a, b = s.foldable() {
		s.fold(a, b)
	}
}

// preimages returns the tag of each generator, once arcs whose labels were a basis have been folded.
func (s *folder) preimages() []word.Path {
	preimages := make([]word.Path, s.rank)
	for _, a := range s.arcs {
		if a.from != 0 || a.to != 0 || !a.label.Len().AtMost(1) {
			s.Meter().Fail(fault.Bug, "the map is not a homotopy equivalence of an invariant subgraph")
		}
		if a.label.First() < 0 {
			a.reverse()
		}
		preimages[a.label.First().Index()] = a.tag
	}
	return preimages
}

// foldable returns two arcs that leave one vertex by one letter, after reversing them if need be.
// They are the same arc if it is a loop whose two ends do so.
func (s *folder) foldable() (a, b *arc) {
	type start struct {
		vertex int
		letter word.Letter
	}
	s.Meter().Work(2 * len(s.arcs))
	seen := map[start]*arc{}
	for _, b := range s.arcs {
		for range 2 {
			b.reverse()
			key := start{b.from, b.label.First()}
			if a := seen[key]; a != nil {
				if (start{a.from, a.label.First()}) != key {
					a.reverse()
				}
				return a, b
			}
			seen[key] = b
		}
	}
	return nil, nil
}

func (s *folder) fold(a, b *arc) {
	v := a.from
	if a == b {
		stem, core := s.CyclicallyReduce(a.label)
		s.sprout(v, stem)
		a.from, a.to, a.label = s.vertices-1, s.vertices-1, core
		s.smooth(v)
		return
	}
	restA, restB := s.Strip(a.label, b.label)
	if restB.IsEmpty() {
		a, b, restA, restB = b, a, restB, restA
	}
	if restA.IsEmpty() {
		b.from, b.label, b.tag = a.to, restB, s.Product(a.tag.Inverse(), b.tag)
		s.unwind(a, b)
		s.crossRose(b)
	} else {
		s.sprout(v, s.Product(a.label, restA.Inverse()))
		a.from, a.label, b.from, b.label = s.vertices-1, restA, s.vertices-1, restB
	}
	if b.label.IsEmpty() {
		s.collapse(b)
	}
	s.smooth(v)
}

func (s *folder) sprout(v int, label word.Path) {
	s.arcs = append(s.arcs, &arc{from: v, to: s.vertices, label: label})
	s.vertices++
}

// unwind slides b around the loop a 2, 4, 8, … more times while it can, so that a high power costs little.
func (s *folder) unwind(a, b *arc) {
	for label, tag := a.label, a.tag; a.from == a.to; {
		label, tag = s.Product(label, label), s.Product(tag, tag)
		unread, rest := s.Strip(label, b.label)
		if !unread.IsEmpty() {
			return
		}
		b.label, b.tag = rest, s.Product(tag.Inverse(), b.tag)
	}
}

// crossRose slides b at once over all that it can read in the loops of one letter at its origin.
func (s *folder) crossRose(b *arc) {
	const shortLabel = 64
	if b.label.Len().AtMost(shortLabel) {
		return
	}
	tags := make([]word.Path, s.rank) // none of those in the rose is trivial
	for _, a := range s.arcs {
		if a.from == b.from && a.to == b.from && a.label.Len().AtMost(1) {
			if tags[a.label.First().Index()] = a.tag; a.label.First() < 0 {
				tags[a.label.First().Index()] = a.tag.Inverse()
			}
		}
	}
	if !tags[b.label.First().Index()].IsEmpty() {
		heads, rests := splitBefore(s.Table, []word.Path{b.label}, s.rank, func(i int) bool { return tags[i].IsEmpty() })
		b.label, b.tag = rests[0], s.Product(s.Substitute(heads, tags)[0].Inverse(), b.tag)
	}
}

// collapse removes an arc with no label, and the one of its ends that is newer.
func (s *folder) collapse(b *arc) {
	if b.from < b.to {
		b.reverse()
	}
	s.arcs = slices.DeleteFunc(s.arcs, func(a *arc) bool { return a == b })
	for _, a := range s.arcs {
		if a.from == b.from {
			a.from, a.tag = b.to, s.Product(b.tag.Inverse(), a.tag)
		}
		if a.to == b.from {
			a.to, a.tag = b.to, s.Product(a.tag, b.tag)
		}
	}
}

// smooth joins the two arcs at a vertex of valence 2.
func (s *folder) smooth(v int) {
	var at []*arc
	for _, a := range s.arcs {
		if a.to == v {
			a.reverse()
		}
		if a.from == v && a.to == v {
			return
		} else if a.from == v {
			at = append(at, a)
		}
	}
	if v == 0 || len(at) != 2 {
		return
	}
	a, b := at[0], at[1]
	*a = arc{a.to, b.to, s.Product(a.label.Inverse(), b.label), s.Product(a.tag.Inverse(), b.tag)}
	s.arcs = slices.DeleteFunc(s.arcs, func(x *arc) bool { return x == b })
}
