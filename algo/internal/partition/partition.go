// Package partition is union and find, on small numbers.
package partition

// A Partition divides the numbers below its length into classes, which can be merged.
type Partition []int

// New returns n classes of one number each.
func New(n int) Partition {
	p := make(Partition, n)
	for i := range p {
		p[i] = i
	}
	return p
}

// Find returns the least member of the class of i.
func (p Partition) Find(i int) int {
	for p[i] != i {
		p[i] = p[p[i]]
		i = p[i]
	}
	return i
}

// Merge unites the classes of i and j, and reports whether they were different.
func (p Partition) Merge(i, j int) bool {
	i, j = p.Find(i), p.Find(j)
	p[max(i, j)] = min(i, j)
	return i != j
}

// Group sorts items into the classes of their numbers, in order of first appearance.
func Group[T any](p Partition, items []T, number func(T) int) [][]T {
	var groups [][]T
	places := make([]int, len(p)) // counted from 1
	for _, item := range items {
		class := p.Find(number(item))
		if places[class] == 0 {
			groups = append(groups, nil)
			places[class] = len(groups)
		}
		groups[places[class]-1] = append(groups[places[class]-1], item)
	}
	return groups
}

// GroupEqual is [Group] where no two of the numbers, which are below n, are in one class.
func GroupEqual[T any](n int, items []T, number func(T) int) [][]T {
	return Group(New(n), items, number)
}
