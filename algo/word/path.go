package word

import "slices"

// A Path is a reduced word, or an edge path without backtracking. The zero Path is empty.
// Equal paths may be different trees: compare them with [Table.Equal].
type Path struct {
	node     *node
	inverted bool
}

type node struct {
	left, right Path     // of a join
	letters     []Letter // of a leaf: the word, and then its inverse
	length      Length
	first, last Letter
	depth       int32
	id          int32  // counts the nodes of one table
	table       uint64 // the serial number of that table
}

// IsEmpty reports whether p has no letters.
func (p Path) IsEmpty() bool { return p.node == nil }

// Inverse returns p backwards.
func (p Path) Inverse() Path {
	return Path{p.node, p.node != nil && !p.inverted}
}

// Len returns the number of letters.
func (p Path) Len() Length {
	if p.node == nil {
		return Length{}
	}
	return p.node.length
}

// First returns the first letter, or 0 if there is none.
func (p Path) First() Letter {
	switch {
	case p.node == nil:
		return 0
	case p.inverted:
		return -p.node.last
	}
	return p.node.first
}

// Last returns the last letter, or 0 if there is none.
func (p Path) Last() Letter { return -p.Inverse().First() }

// Letters writes p out, if it has at most limit letters.
func (p Path) Letters(limit int) ([]Letter, bool) {
	if !p.Len().AtMost(limit) {
		return nil, false
	}
	return p.Head(limit), true
}

// Head returns the first n letters, or all of them if there are fewer.
func (p Path) Head(n int) []Letter {
	if length, exact := p.Len().Int(); exact {
		n = min(n, length)
	}
	return p.appendHead(make([]Letter, 0, n), n)
}

// Tail returns the last n letters, or all of them if there are fewer.
func (p Path) Tail(n int) []Letter {
	tail := p.Inverse().Head(n)
	slices.Reverse(tail)
	for i := range tail {
		tail[i] = -tail[i]
	}
	return tail
}

// appendHead appends letters of p until the slice has the given length.
func (p Path) appendHead(to []Letter, length int) []Letter {
	for p.node != nil && len(to) < length {
		if p.isLeaf() {
			letters := p.leaf()
			return append(to, letters[:min(len(letters), length-len(to))]...)
		}
		left, right := p.halves()
		to, p = left.appendHead(to, length), right
	}
	return to
}

// WriteOut writes the paths out, if they have at most limit letters in all.
func WriteOut(paths []Path, limit int) ([][]Letter, bool) {
	if !TotalLen(paths).AtMost(limit) {
		return nil, false
	}
	words := make([][]Letter, len(paths))
	for i, p := range paths {
		words[i] = p.Head(limit)
	}
	return words, true
}

// Image returns the image of x, given the images of the generators.
func Image(images []Path, x Letter) Path {
	if x < 0 {
		return images[-x-1].Inverse()
	}
	return images[x-1]
}

// size is the length of a non-empty path, where that is known to be exact.
func (p Path) size() int { return int(p.node.length.scaled) }

func (p Path) isLeaf() bool { return p.node.letters != nil }

func (p Path) leaf() []Letter {
	n := len(p.node.letters) / 2
	if p.inverted {
		return p.node.letters[n:]
	}
	return p.node.letters[:n]
}

func (p Path) halves() (left, right Path) {
	n := p.node
	if p.inverted {
		return Path{n.right.node, !n.right.inverted}, Path{n.left.node, !n.left.inverted}
	}
	return n.left, n.right
}

// key identifies a non-empty path among the nodes of its table.
func (p Path) key() uint64 {
	if p.inverted {
		return uint64(p.node.id)<<1 | 1
	}
	return uint64(p.node.id) << 1
}

// oriented returns p, or its inverse.
func (p Path) oriented(inverted bool) Path {
	if inverted {
		return p.Inverse()
	}
	return p
}
