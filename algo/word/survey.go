package word

import "math/big"

// nodesOf lists the nodes of the paths once each, halves before their join.
func (t *Table) nodesOf(paths ...Path) []*node {
	t.epoch++
	nodes := t.listed[:0]
	for _, p := range paths {
		if !p.IsEmpty() {
			nodes = t.appendNodes(nodes, t.own(p).node)
		}
	}
	t.meter.Work(len(nodes))
	t.listed = nodes
	return nodes
}

func (t *Table) appendNodes(nodes []*node, n *node) []*node {
	if t.note(n).epoch == t.epoch {
		return nodes
	}
	if n.letters == nil {
		nodes = t.appendNodes(t.appendNodes(nodes, n.left.node), n.right.node)
	}
	note := t.note(n)
	note.epoch, note.position = t.epoch, int32(len(nodes))
	return append(nodes, n)
}

// position returns the place of a path of this table in the last list of nodes.
func (t *Table) position(p Path) int { return int(t.notes[p.node.id].position) }

// NodeCount returns the number of nodes that store the paths.
func (t *Table) NodeCount(paths []Path) int { return len(t.nodesOf(paths...)) }

// A Turn is an unordered pair of directions: letters that leave one vertex. A path …xy… takes the turn
// between x⁻¹ and y. A is never in a later slot than B.
type Turn struct{ A, B Letter }

// TurnBetween returns the turn between two directions.
func TurnBetween(a, b Letter) Turn {
	if a.Slot() > b.Slot() {
		return Turn{b, a}
	}
	return Turn{a, b}
}

// IsDegenerate reports whether the two directions are one.
func (turn Turn) IsDegenerate() bool { return turn.A == turn.B }

// Turns returns the turns that paths in n generators take, ordered by their slots.
func (t *Table) Turns(paths []Path, n int) []Turn {
	slots := 2 * n
	taken := NewSet(slots * slots)
	take := func(x, y Letter) {
		a, b := (-x).Slot(), y.Slot()
		taken.Add(min(a, b)*slots + max(a, b))
	}
	for _, node := range t.nodesOf(paths...) {
		if node.letters == nil {
			take(node.left.Last(), node.right.First())
			continue
		}
		letters := Path{node: node}.leaf()
		for i := 1; i < len(letters); i++ {
			take(letters[i-1], letters[i])
		}
	}
	turns := make([]Turn, 0, taken.Len())
	for code := range taken.All() {
		turns = append(turns, Turn{AtSlot(code / slots), AtSlot(code % slots)})
	}
	return turns
}

// Crossed returns for each path the indices of the generators, out of n, that occur in it.
func (t *Table) Crossed(paths []Path, n int) []Set {
	nodes := t.nodesOf(paths...)
	sets := newSets(len(nodes)+len(paths), n)
	for i, node := range nodes {
		set := sets.at(i)
		if node.letters == nil {
			set.AddAll(sets.at(t.position(node.left)))
			set.AddAll(sets.at(t.position(node.right)))
			continue
		}
		var low uint64 // the first 64 indices, gathered in a register
		for _, x := range (Path{node: node}).leaf() {
			if i := x.Index(); i < 64 {
				low |= 1 << i
			} else {
				set.Add(i)
			}
		}
		set[0] |= low
	}
	crossed := make([]Set, len(paths))
	for i, p := range paths {
		crossed[i] = sets.at(len(nodes) + i)
		if !p.IsEmpty() {
			crossed[i].AddAll(sets.at(t.position(t.own(p))))
		}
	}
	return crossed
}

// ExactLen returns the number of letters of p.
func (t *Table) ExactLen(p Path) *big.Int {
	if n, exact := p.Len().Int(); exact {
		return big.NewInt(int64(n))
	}
	return &t.tally([]Path{p}, 1, func(Letter) (int, int64) { return 0, 1 }, false)[0]
}

// exactLengths returns the length of each node of p, by its position.
func (t *Table) exactLengths(p Path) []big.Int {
	nodes := t.nodesOf(p)
	bytes := int64(len(nodes)) * int64(p.Len().Log10()/2)
	t.meter.Charge(bytes)
	defer t.meter.Charge(-bytes)
	lengths := make([]big.Int, len(nodes))
	for i, n := range nodes {
		if n.letters != nil {
			lengths[i].SetInt64(int64(len(n.letters) / 2))
		} else {
			lengths[i].Add(&lengths[t.position(n.left)], &lengths[t.position(n.right)])
		}
	}
	return lengths
}

// Follow reads p in an automaton from the given state, and returns the state it ends in. next gives the
// state after a letter, or a negative number where the letter cannot be read; Follow then returns that.
func (t *Table) Follow(p Path, state int, next func(state int, x Letter) int) int {
	type visit struct {
		path  Path
		state int
	}
	const bytesPerVisit = 64
	ends := map[visit]int{}
	defer func() { t.meter.Charge(-int64(len(ends)) * bytesPerVisit) }()
	var walk func(p Path, state int) int
	walk = func(p Path, state int) int {
		if state < 0 || p.IsEmpty() {
			return state
		}
		t.meter.Work(1)
		if p.isLeaf() {
			for _, x := range p.leaf() {
				if state = next(state, x); state < 0 {
					break
				}
			}
			return state
		}
		end, known := ends[visit{p, state}]
		if !known {
			left, right := p.halves()
			end = walk(right, walk(left, state))
			t.meter.Charge(bytesPerVisit)
			ends[visit{p, state}] = end
		}
		return end
	}
	return walk(p, state)
}
