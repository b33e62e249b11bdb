package word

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
