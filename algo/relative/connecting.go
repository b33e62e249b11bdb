package relative

import (
	"slices"

	"iwip/algo/graph"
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
	// An image agrees with its copy, in which the stratum has other letters, until it enters the stratum.
	disguise := c.Identity(c.f.EdgeCount())
	for _, e := range stratum {
		disguise[e.Index()] = c.Letter(word.Generator(c.f.EdgeCount() + e.Index()))
	}
	for i, disguised := range c.Substitute(imagesOf(c.f, late), disguise) {
		image := c.f.Image(late[i])
		rest, _ := c.Strip(image, disguised)
		entries[late[i]] = entry{c.Product(image, rest.Inverse()), rest.First()}
	}
	return entries
}

// attached returns the directions of the stratum that leave the settled subgraph.
func (c *construction) attached(stratum []graph.Edge) []graph.Direction {
	below := valences(c.f, c.settledEdges())
	return slices.DeleteFunc(directionsOf(stratum), func(d graph.Direction) bool { return below[c.f.Origin(d)] == 0 })
}

// gateLeaders follows the attached directions from each to the next of its entry. Those that come to the
// same direction at the same time are a gate, and its leader is the one of them that is periodic.
func gateLeaders(attached []graph.Direction, entries map[graph.Direction]entry) map[graph.Direction]graph.Direction {
	eventual, byEventual := map[graph.Direction]graph.Direction{}, map[graph.Direction]graph.Direction{}
	for _, d := range attached {
		eventual[d] = d
		for range attached {
			eventual[d] = entries[eventual[d]].next
		}
	}
	for _, periodic := range eventual {
		byEventual[eventual[periodic]] = periodic
	}
	leaders := map[graph.Direction]graph.Direction{}
	for _, d := range attached {
		leaders[d] = byEventual[eventual[d]]
	}
	return leaders
}

// alignGates collapses the inessential connecting paths in the settled subgraph, all at once.
//
// Each direction of a gate is joined to the leader by exactly one such path, which a power of f makes
// trivial. The direction slides along it. Then a gate leaves one vertex, and its entries have one path.
func (c *construction) alignGates(stratum []graph.Edge) {
	attached := c.attached(stratum)
	c.Meter().Work(len(attached) * len(attached))
	entries := c.entries(stratum, attached)
	leaders := gateLeaders(attached, entries)
	var shifts []graph.Shift
	paths := map[graph.Direction]word.Path{}
	var toLeader func(d graph.Direction) word.Path
	toLeader = func(d graph.Direction) word.Path {
		leader := leaders[d]
		if path, known := paths[d]; known || d == leader {
			return path
		}
		image := c.Product(entries[d].path, toLeader(entries[d].next), entries[leader].path.Inverse())
		if paths[d] = c.pullBack(image, c.f.Origin(d), c.f.Origin(leader)); !paths[d].IsEmpty() {
			shifts = append(shifts, graph.Shift{Direction: d, Path: paths[d], Image: image})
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
