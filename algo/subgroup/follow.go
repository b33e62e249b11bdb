package subgroup

import (
	"slices"

	"iwip/algo/word"
)

// Follow returns the vertex that the letter x leads to from v, or -1 if it leads nowhere.
func (g *Graph) Follow(v int, x word.Letter) int {
	steps := g.from(int32(v))
	i, found := slices.BinarySearchFunc(steps, step{letter: x}, bySlot)
	if !found {
		return -1
	}
	return int(steps[i].target)
}
