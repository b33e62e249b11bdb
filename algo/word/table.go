package word

import (
	"slices"
	"sync/atomic"

	"iwip/algo/budget"
	"iwip/algo/fault"
)

// A Table makes paths, for one computation on one goroutine. It interns their nodes, so that a piece
// that is built twice is stored once, and is recognized without being read.
type Table struct {
	meter    *budget.Meter
	leafSize int
	strain   int // overlaps that comparisons had to remember, since the last refreshment
	store
	buffer []Letter
}

// store is what a table knows of its nodes.
type store struct {
	serial     uint64
	nodes      int
	bytes      int64
	joins      map[uint64]*node
	leaves     map[uint64]*node // by a hash of the letters
	singles    []Path           // the paths of one letter, by index
	adopted    map[*node]Path   // the copies of other tables' nodes
	rests      map[uint64]Path  // paths without their first letter, by key
	notes      []note           // by id
	epoch      uint32           // of the traversal under way
	nodeSlab   []node
	letterSlab []Letter
	stacks     [2][]Path // kept for the next comparison
	listed     []*node   // and for the next traversal
}

// A note is what the table remembers about a node, kept apart so that the node itself never changes.
type note struct {
	epoch    uint32 // of the last traversal that met the node
	position int32  // in the list that traversal made
}

const (
	defaultLeafSize = 64
	bytesPerNode    = 256 // with its note, its entry in a map, and room for those to grow
	bytesPerLetter  = 8   // in both orientations
	maxDepth        = 1 << 20
)

var serials atomic.Uint64

// NewTable returns an empty table that charges its work and its memory to the meter.
func NewTable(meter *budget.Meter) *Table {
	return &Table{meter: meter, leafSize: defaultLeafSize, store: store{serial: serials.Add(1)}}
}

// Meter returns the meter of the table's computation.
func (t *Table) Meter() *budget.Meter { return t.meter }

// Bytes returns the memory that the table is charged with.
func (t *Table) Bytes() int64 { return t.bytes }

// Forget empties the table and gives its memory back. The paths it made stay valid.
func (t *Table) Forget() {
	t.meter.Charge(-t.bytes)
	t.store = store{serial: serials.Add(1)}
}

// Letter returns the path of one letter.
func (t *Table) Letter(x Letter) Path {
	i := x.Index()
	if i >= len(t.singles) {
		t.singles = append(t.singles, make([]Path, i+8-len(t.singles))...)
	}
	if t.singles[i].IsEmpty() {
		t.singles[i] = t.newLeaf([]Letter{Generator(i)})
	}
	return t.singles[i].oriented(x < 0)
}

// Identity returns the paths of one letter for the first n generators.
func (t *Table) Identity(n int) []Path {
	paths := make([]Path, n)
	for i := range paths {
		paths[i] = t.Letter(Generator(i))
	}
	return paths
}

// Word returns the path that the letters reduce to.
func (t *Table) Word(letters []Letter) Path {
	for i := 1; i < len(letters); i++ {
		if letters[i] == -letters[i-1] {
			return t.reducedWord(Reduce(letters))
		}
	}
	return t.reducedWord(letters)
}

// Words returns the paths that the words reduce to.
func (t *Table) Words(words [][]Letter) []Path {
	paths := make([]Path, len(words))
	for i, letters := range words {
		paths[i] = t.Word(letters)
	}
	return paths
}

func (t *Table) reducedWord(letters []Letter) Path {
	switch n := len(letters); {
	case n == 0:
		return Path{}
	case n <= t.leafSize:
		return t.newLeaf(letters)
	default:
		return t.join(t.reducedWord(letters[:n/2]), t.reducedWord(letters[n/2:]))
	}
}

// newLeaf interns a short reduced word, as one node for it and its inverse.
func (t *Table) newLeaf(letters []Letter) Path {
	n := len(letters)
	t.meter.Work(1 + n/8)
	if len(t.letterSlab) < 2*n {
		t.letterSlab = make([]Letter, 2*n+min(128+8*t.nodes, 1<<12))
	}
	both := t.letterSlab[: 2*n : 2*n]
	inverted := inverseComesFirst(letters)
	given, opposite := both[:n], both[n:]
	if inverted {
		given, opposite = opposite, given
	}
	copy(given, letters)
	for i, x := range letters {
		opposite[n-1-i] = -x
	}
	hash := hashOf(both[:n])
	for ; t.leaves[hash] != nil; hash++ {
		if known := t.leaves[hash]; slices.Equal(known.letters, both) {
			return Path{known, inverted}
		}
	}
	t.letterSlab = t.letterSlab[2*n:]
	leaf := t.newNode(int64(n) * bytesPerLetter)
	leaf.letters, leaf.length, leaf.first, leaf.last = both, lengthOf(n), both[0], both[n-1]
	if t.leaves == nil {
		t.leaves = make(map[uint64]*node)
	}
	t.leaves[hash] = leaf
	return Path{leaf, inverted}
}

// inverseComesFirst orders a reduced word and its inverse, which are never equal.
func inverseComesFirst(letters []Letter) bool {
	for i, x := range letters {
		if y := -letters[len(letters)-1-i]; x != y {
			return y > x
		}
	}
	return false
}

func hashOf(letters []Letter) uint64 {
	hash := uint64(len(letters))
	for _, x := range letters {
		hash = hash*0x9e3779b97f4a7c15 + uint64(x)
	}
	return hash
}

// join returns uv, where nothing cancels. It interns uv and v⁻¹u⁻¹ as one node.
func (t *Table) join(u, v Path) Path {
	switch {
	case u.IsEmpty():
		return v
	case v.IsEmpty():
		return u
	}
	length := u.node.length.Add(v.node.length)
	if length.AtMost(t.leafSize) {
		t.buffer = append(append(t.buffer[:0], u.leaf()...), v.leaf()...)
		return t.newLeaf(t.buffer)
	}
	t.meter.Work(1)
	inverted := v.key()^1 < u.key()
	if inverted {
		u, v = v.Inverse(), u.Inverse()
	}
	key := u.key()<<32 | v.key()
	if known := t.joins[key]; known != nil {
		return Path{known, inverted}
	}
	n := t.newNode(0)
	n.left, n.right, n.length, n.first, n.last = u, v, length, u.First(), v.Last()
	if n.depth = 1 + max(u.node.depth, v.node.depth); n.depth > maxDepth {
		t.meter.Fail(fault.Limit, "a word is nested more deeply than the limit of %d products", maxDepth)
	}
	if t.joins == nil {
		t.joins = make(map[uint64]*node)
	}
	t.joins[key] = n
	return Path{n, inverted}
}

func (t *Table) newNode(extraBytes int64) *node {
	t.bytes += bytesPerNode + extraBytes
	t.meter.Charge(bytesPerNode + extraBytes)
	if len(t.nodeSlab) == 0 {
		t.nodeSlab = make([]node, min(8+t.nodes/2, 128))
	}
	n := &t.nodeSlab[0]
	t.nodeSlab = t.nodeSlab[1:]
	n.id, n.table = int32(t.nodes), t.serial
	t.nodes++
	return n
}

// own returns p as a path of this table, copying it the first time that it comes from another.
func (t *Table) own(p Path) Path {
	if p.node == nil || p.node.table == t.serial {
		return p
	}
	return t.adopt(p.node).oriented(p.inverted)
}

func (t *Table) adopt(n *node) Path {
	copied, known := t.adopted[n]
	if known {
		return copied
	}
	if n.letters != nil {
		copied = t.reducedWord(Path{node: n}.leaf())
	} else {
		copied = t.join(t.own(n.left), t.own(n.right))
	}
	if t.adopted == nil {
		t.adopted = make(map[*node]Path)
	}
	t.adopted[n] = copied
	return copied
}

// note returns the note on a node. It is valid until the next call.
func (t *Table) note(n *node) *note {
	if int(n.id) >= len(t.notes) {
		t.notes = append(t.notes, make([]note, 2*t.nodes+32-len(t.notes))...)
	}
	return &t.notes[n.id]
}
