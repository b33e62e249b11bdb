package word

import (
	"iter"
	"math/bits"
)

// A Set holds small numbers, such as the indices of generators, a bit for each.
type Set []uint64

// NewSet returns an empty set for numbers below n.
func NewSet(n int) Set { return make(Set, (n+63)/64) }

// Add puts i in the set.
func (s Set) Add(i int) { s[i>>6] |= 1 << (i & 63) }

// AddAll puts in the members of a set of the same capacity.
func (s Set) AddAll(other Set) {
	for i, block := range other {
		s[i] |= block
	}
}

// Has reports whether i is in the set.
func (s Set) Has(i int) bool { return s[i>>6]&(1<<(i&63)) != 0 }

// Len returns the number of members.
func (s Set) Len() int {
	n := 0
	for _, block := range s {
		n += bits.OnesCount64(block)
	}
	return n
}

// All yields the members in increasing order.
func (s Set) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, block := range s {
			for ; block != 0; block &= block - 1 {
				if !yield(i<<6 + bits.TrailingZeros64(block)) {
					return
				}
			}
		}
	}
}

// sets are many sets of one capacity, in one allocation.
type sets struct {
	blocks []uint64
	width  int
}

func newSets(count, n int) sets {
	width := (n + 63) / 64
	return sets{make([]uint64, count*width), width}
}

func (s sets) at(i int) Set { return s.blocks[i*s.width : (i+1)*s.width] }
