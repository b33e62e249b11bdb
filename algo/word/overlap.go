package word

import "iwip/algo/budget"

// A comparison of two paths begins to remember partial results once it has proved long. Two high powers
// of a word, out of step, share no nodes, but their nodes overlap in only a few different ways.
type comparison struct {
	meter    *budget.Meter
	patience int // steps until it has
	known    map[alignment]int
}

type alignment struct {
	p, q  uint64
	shift int
}

const (
	patientLeaves   = 16  // its patience is this many times the size of a leaf
	shallow         = 128 // deeper trees would be descended too often
	maxOverlaps     = 1 << 20
	bytesPerOverlap = 64
)

// takesWhole reports whether p is for overlap to compare, or should be expanded first.
func (c *comparison) takesWhole(p Path) bool {
	return p.isLeaf() || c.patience < 0 && p.node.depth <= shallow && p.Len().AtMost(exactBelow-1)
}

// overlap returns how many letters agree from position i of p and position j of q, as far as both go.
func (c *comparison) overlap(p Path, i int, q Path, j int) int {
	if p.size() < q.size() {
		p, i, q, j = q, j, p, i
	}
	switch {
	case p.isLeaf():
		return commonLetters(p.leaf()[i:], q.leaf()[j:])
	case p == q && i == j:
		return p.size() - i
	}
	c.meter.Work(1)
	left, right := p.halves()
	inLeft := left.size() - i
	switch {
	case inLeft <= 0:
		return c.overlap(right, -inLeft, q, j)
	case inLeft >= q.size()-j:
		return c.overlap(left, i, q, j)
	}
	key := alignment{p.key(), q.key(), i - j} // one of i and j is 0
	n, known := c.known[key]
	if !known {
		if n = c.overlap(left, i, q, j); n == inLeft {
			n += c.overlap(right, 0, q, j+n)
		}
		c.remember(key, n)
	}
	return n
}

func (c *comparison) remember(key alignment, n int) {
	if c.known == nil {
		c.known = make(map[alignment]int)
	}
	if len(c.known) < maxOverlaps {
		c.meter.Charge(bytesPerOverlap)
		c.known[key] = n
	}
}

func commonLetters(u, v []Letter) int {
	n := min(len(u), len(v))
	for i := range n {
		if u[i] != v[i] {
			return i
		}
	}
	return n
}
