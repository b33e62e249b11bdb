package word

// Strip returns what is left of u and of v without their longest common prefix.
func (t *Table) Strip(u, v Path) (restU, restV Path) {
	if u.First() != v.First() {
		return u, v
	}
	a, b, _ := t.readCommonPrefix(u, v)
	return t.remainder(&a), t.remainder(&b)
}

// CommonPrefix returns the longest common prefix of u and v.
func (t *Table) CommonPrefix(u, v Path) Path {
	rest, _ := t.Strip(u, v)
	return t.Product(u, rest.Inverse())
}

// CommonPrefixLen returns the length of [Table.CommonPrefix], without building it.
func (t *Table) CommonPrefixLen(u, v Path) Length {
	_, _, length := t.readCommonPrefix(u, v)
	return length
}

// Equal reports whether u and v have the same letters.
func (t *Table) Equal(u, v Path) bool {
	if u.First() != v.First() || u.Last() != v.Last() {
		return false
	}
	a, b, _ := t.readCommonPrefix(u, v)
	return len(a.pieces) == 0 && len(b.pieces) == 0
}

// HasPrefix reports whether p begins with the prefix.
func (t *Table) HasPrefix(p, prefix Path) bool {
	_, b, _ := t.readCommonPrefix(p, prefix)
	return len(b.pieces) == 0
}

// A reader is a place in a path: the pieces that remain, the next one on top, and how much of that is read.
type reader struct {
	pieces []Path
	read   int // letters of the top piece, whose length is then exact
}

func (t *Table) newReader(stack int, p Path) reader {
	r := reader{pieces: t.stacks[stack][:0]}
	if !p.IsEmpty() {
		r.pieces = append(r.pieces, t.own(p))
	}
	return r
}

func (r *reader) top() Path { return r.pieces[len(r.pieces)-1] }

func (r *reader) pop() { r.pieces, r.read = r.pieces[:len(r.pieces)-1], 0 }

// expand replaces the top piece by its halves.
func (r *reader) expand() {
	left, right := r.top().halves()
	r.pieces = append(r.pieces[:len(r.pieces)-1], right, left)
	if r.read > 0 && r.read >= left.size() {
		r.pieces, r.read = r.pieces[:len(r.pieces)-1], r.read-left.size()
	}
}

// skip reads on, and reports whether that finished the top piece.
func (r *reader) skip(letters int) bool {
	if r.read += letters; r.read < r.top().size() {
		return false
	}
	r.pop()
	return true
}

// readCommonPrefix reads both paths up to their first difference. No polynomial bound is known for its
// time: it is quick because equal stretches are nearly always the same nodes.
func (t *Table) readCommonPrefix(u, v Path) (a, b reader, length Length) {
	a, b = t.newReader(0, u), t.newReader(1, v)
	c := comparison{meter: t.meter, patience: patientLeaves * t.leafSize}
	for agree := true; agree && len(a.pieces) > 0 && len(b.pieces) > 0; c.patience-- {
		t.meter.Work(1)
		switch p, q := a.top(), b.top(); {
		case a.read+b.read == 0 && p.First() != q.First():
			agree = false
		case a.read+b.read == 0 && p == q:
			length = length.Add(p.Len())
			a.pop()
			b.pop()
		case c.takesWhole(p) && c.takesWhole(q):
			n := c.overlap(p, a.read, q, b.read)
			length = length.Add(lengthOf(n))
			endOfA, endOfB := a.skip(n), b.skip(n)
			agree = endOfA || endOfB
		case p.Len().Cmp(q.Len()) > 0:
			a.expand()
		default:
			b.expand()
		}
	}
	t.strain += len(c.known)
	t.meter.Charge(-int64(len(c.known)) * bytesPerOverlap)
	t.stacks = [2][]Path{a.pieces, b.pieces}
	return a, b, length
}

// remainder joins what a reader has not read. Joining from the top down recreates the nodes it expanded.
func (t *Table) remainder(r *reader) Path {
	for r.read > 0 && !r.top().isLeaf() {
		r.expand()
	}
	var rest Path
	if r.read > 0 {
		rest = t.newLeaf(r.top().leaf()[r.read:])
		r.pop()
	}
	for ; len(r.pieces) > 0; r.pop() {
		rest = t.join(rest, r.top())
	}
	return rest
}
