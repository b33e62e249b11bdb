package experiment

import (
	"maps"
	"slices"
)

// mostShards is the most that a tally will name. It is Slurm's usual limit on the size of an array.
const mostShards = 1000

// faultyShards names the shards that lack samples, and those that have some twice. Records do not say what
// shard made them, or they would differ from those of a whole run; it shows in which samples a file holds.
func (l *ledger) faultyShards() (missing, repeated []string) {
	present, twice := slices.Collect(maps.Keys(l.samples)), slices.Collect(maps.Keys(l.repeated))
	if n := l.shardCount(present); n > 1 {
		for i, count := range dealt(present, n) {
			if s := (Shard{i, n - 1}); count < s.size(l.plan.Size()) {
				missing = append(missing, s.String())
			}
		}
	}
	if n := l.shardCount(twice); n > 1 {
		for i, count := range dealt(twice, n) {
			if count > 0 {
				repeated = append(repeated, Shard{i, n - 1}.String())
			}
		}
	}
	return missing, repeated
}

// shardCount returns the number of shards, if each file is of one shard. For files that were joined, it returns the
// least n for which the positions are some whole shards of n, each with several samples. Failing that, it returns 1.
func (l *ledger) shardCount(positions []int) int {
	justBegun := l.stride == l.plan.Samples && len(l.samples) <= len(l.plan.Lengths) // such a run looks like a shard
	if 1 < l.stride && l.stride <= mostShards && !justBegun {
		return l.stride
	}
	for n := 1; n <= min(mostShards, l.plan.Size()/3); n++ {
		if areWholeShards(positions, n, l.plan.Size()) {
			return n
		}
	}
	return 1
}

func areWholeShards(positions []int, n, size int) bool {
	for i, count := range dealt(positions, n) {
		if count != 0 && count != (Shard{i, n - 1}).size(size) {
			return false
		}
	}
	return true
}

// dealt counts the positions in each of n shards.
func dealt(positions []int, n int) []int {
	counts := make([]int, n)
	for _, position := range positions {
		counts[position%n]++
	}
	return counts
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
