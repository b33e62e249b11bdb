package relative

import (
	"slices"

	"iwip/algo/graph"
	"iwip/algo/internal/partition"
	"iwip/algo/word"
)

// An entry is how the image of a direction reaches its own stratum: by a path in the lower ones.
type entry struct {
	path word.Path
	next graph.Direction // the first edge in the stratum
}

// entries returns the entry of each of some directions of the stratum.
func (c *construction) entries(stratum []graph.Edge, directions []graph.Direction) map[graph.Direction]entry {
	in, entries := setOf(c.f, stratum), map[graph.Direction]entry{}
	var late []graph.Direction
	for _, d := range directions {
		if next := c.f.Derivative(d); in.Has(next.Index()) {
			entries[d] = entry{next: next}
		} else {
			late = append(late, d)
		}
	}
	if len(late) == 0 {
		return entries
	}
	heads, rests := splitBefore(c.Table, imagesOf(c.f, late), c.f.EdgeCount(), in.Has)
	for i, d := range late {
		entries[d] = entry{heads[i], rests[i].First()}
	}
	return entries
}

// splitBefore cuts each path in n generators before the first letter with a wanted index.
// That is where it parts from its copy in which those generators have other letters.
func splitBefore(t *word.Table, paths []word.Path, n int, wanted func(index int) bool) (heads, rests []word.Path) {
	disguise := t.Identity(n)
	for i := range n {
		if wanted(i) {
			disguise[i] = t.Letter(word.Generator(n + i))
		}
	}
	for i, disguised := range t.Substitute(paths, disguise) {
		rest, _ := t.Strip(paths[i], disguised)
		heads, rests = append(heads, t.Product(paths[i], rest.Inverse())), append(rests, rest)
	}
	return heads, rests
}

// attached returns the directions of the stratum that leave the settled subgraph.
func (c *construction) attached(stratum []graph.Edge) []graph.Direction {
	below := valences(c.f, c.settledEdges())
	return slices.DeleteFunc(directionsOf(stratum), func(d graph.Direction) bool { return below[c.f.Origin(d)] == 0 })
}

// gates divides the attached directions. Following each to the next of its entry, again and again, those of
// a gate come to the same direction at the same time. Its leader, the one that is periodic, is first.
func (c *construction) gates(stratum []graph.Edge) [][]graph.Direction {
	attached := c.attached(stratum)
	return c.gatesOf(attached, c.entries(stratum, attached))
}

func (c *construction) gatesOf(attached []graph.Direction, entries map[graph.Direction]entry) [][]graph.Direction {
	eventual, periodic := map[graph.Direction]graph.Direction{}, map[graph.Direction]bool{}
	for _, d := range attached {
		c.Meter().Work(len(attached))
		image := d
		for range attached {
			image = entries[image].next
		}
		eventual[d], periodic[image] = image, true
	}
	gates := partition.GroupEqual(2*c.f.EdgeCount(), attached, func(d graph.Direction) int { return eventual[d].Slot() })
	for _, gate := range gates {
		leader := slices.IndexFunc(gate, func(d graph.Direction) bool { return periodic[d] })
		gate[0], gate[leader] = gate[leader], gate[0]
	}
	return gates
}

// alignGates collapses the inessential connecting paths in the settled subgraph, all at once.
//
// Each direction of a gate is joined to the leader by exactly one such path, which a power of f makes
// trivial. The direction slides along it. Then a gate leaves one vertex, and its entries have one path.
func (c *construction) alignGates(stratum []graph.Edge) {
	attached := c.attached(stratum)
	entries := c.entries(stratum, attached)
	leaders := map[graph.Direction]graph.Direction{}
	for _, gate := range c.gatesOf(attached, entries) {
		for _, d := range gate {
			leaders[d] = gate[0]
		}
	}
	var shifts []graph.Slide
	paths := map[graph.Direction]word.Path{}
	var toLeader func(d graph.Direction) word.Path
	toLeader = func(d graph.Direction) word.Path {
		leader := leaders[d]
		if path, known := paths[d]; known || d == leader {
			return path
		}
		image := c.Product(entries[d].path, toLeader(entries[d].next), entries[leader].path.Inverse())
		if paths[d] = c.pullBack(image, c.f.Origin(d), c.f.Origin(leader)); !paths[d].IsEmpty() {
			shifts = append(shifts, graph.Slide{Direction: d, Path: paths[d], Image: image})
		}
		return paths[d]
	}
	for _, d := range attached {
		toLeader(d)
	}
	if len(shifts) > 0 {
		c.f = c.f.Slide(c.Table, shifts...)
	}
}
