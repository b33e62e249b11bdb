package verify

import (
	"math/big"
	"slices"
)

// A pINP has two legal legs that leave an illegal turn (Proposition 2.4). A leg lies in a high iterate
// of its last edge, so it takes only taken turns. Call any two such edge paths a pair. The image of a
// pair is the images of its legs, without their common prefix; f permutes the pINPs in this way.
//
// Let C₀ be the illegal turns, as pairs with one edge in each leg. Let Cₙ₊₁ be the pairs whose image
// begins with a member of Cₙ, and would not if a leg were shorter. By induction on n:
//
//  1. every pINP begins with a member of Cₙ, because its image does;
//  2. no pair begins with two members of Cₙ;
//  3. every member of Cₙ₊₁ begins with a member of Cₙ.
//
// Bounded cancellation and expansion bound the legs, so by 2 and 3 at last Cₙ₊₁ = Cₙ. Each member then
// leads to one other, and by 1 and 2 every pINP begins with a member on a cycle. Round a cycle, the last
// edge of each leg maps over itself. The fixed points in them are the ends of a pINP, and of the only one
// that begins so, since f expands the legs. Thus the pINPs are the members on cycles, once from each end.

// A leg is an edge path, with the part of its last edge's image that has not yet been matched.
type leg struct {
	edges Word
	rest  Word
}

// A pair in Cₙ₊₁ has been matched as far as the end of the member of Cₙ that it leads to.
type pair struct {
	legs    [2]leg
	leadsTo int
}

// A nielsenPath is a pINP that is read from the end of its first leg to the end of its second.
type nielsenPath struct {
	legs   [2]Word
	ends   [2]*big.Rat
	period int
}

func (f *graphMap) nielsenPaths() []nielsenPath {
	var members []pair
	for _, t := range f.illegalTurns() {
		members = append(members, pair{legs: [2]leg{f.grown(nil, t[0]), f.grown(nil, t[1])}})
	}
	forks := f.forks(members)
	f.knownTails = map[string][]leg{}
	for held := int64(0); ; {
		next, bytes := f.preimages(forks, members)
		f.m.Charge(-held)
		if slices.EqualFunc(next, members, func(p, q pair) bool { return comparePairs(p, q) == 0 }) {
			return f.cycles(next)
		}
		members, held = next, bytes
	}
}

func (f *graphMap) grown(edges Word, d int32) leg {
	f.m.Work(1 + len(edges)/16)
	return leg{append(slices.Clip(edges), d), f.image[d]}
}

func (p pair) bytes() int64 { return 256 + 8*int64(len(p.legs[0].edges)+len(p.legs[1].edges)) }

func comparePairs(p, q pair) int {
	if c := slices.Compare(p.legs[0].edges, q.legs[0].edges); c != 0 {
		return c
	}
	return slices.Compare(p.legs[1].edges, q.legs[1].edges)
}

// forks extends the legs of C₀ in all ways until their images part, and files those that part at an
// illegal turn under that turn. By bounded cancellation there are finitely many ways.
func (f *graphMap) forks(c0 []pair) map[turn][]pair {
	forks := map[turn][]pair{}
	for _, p := range c0 {
		forks[p.turn()] = nil
		f.m.Charge(p.bytes())
	}
	for queue := slices.Clone(c0); len(queue) > 0; queue = queue[1:] {
		p := queue[0]
		u, v := &p.legs[0], &p.legs[1]
		n := commonPrefix(u.rest, v.rest)
		f.m.Work(1 + n/16)
		u.rest, v.rest = u.rest[n:], v.rest[n:]
		if i := slices.IndexFunc(p.legs[:], func(l leg) bool { return len(l.rest) == 0 }); i >= 0 {
			for _, d := range f.taken[-last(p.legs[i].edges)] {
				q := p
				q.legs[i] = f.grown(p.legs[i].edges, d)
				f.m.Charge(q.bytes())
				queue = append(queue, q)
			}
		} else if filed, illegal := forks[turn{u.rest[0], v.rest[0]}]; illegal {
			forks[turn{u.rest[0], v.rest[0]}] = append(filed, p)
			continue
		}
		f.m.Charge(-p.bytes())
	}
	return forks
}

func (p pair) turn() turn { return turn{p.legs[0].edges[0], p.legs[1].edges[0]} }

// preimages returns Cₙ₊₁ in order, given Cₙ, and the memory that it was charged.
func (f *graphMap) preimages(forks map[turn][]pair, members []pair) (next []pair, bytes int64) {
	for i, c := range members {
		for _, fork := range forks[c.turn()] {
			for _, u := range f.covering(fork.legs[0], c.legs[0].edges) {
				for _, v := range f.covering(fork.legs[1], c.legs[1].edges) {
					p := pair{[2]leg{u, v}, i}
					f.m.Charge(p.bytes())
					next, bytes = append(next, p), bytes+p.bytes()
				}
			}
		}
	}
	slices.SortFunc(next, comparePairs)
	return next, bytes
}

// covering returns the shortest extensions of a leg whose unmatched image begins with target.
func (f *graphMap) covering(l leg, target Word) (found []leg) {
	n := commonPrefix(l.rest, target)
	f.m.Work(1 + n/16)
	if n == len(target) {
		return []leg{{l.edges, l.rest[n:]}}
	}
	if n == len(l.rest) {
		for _, tail := range f.tails(last(l.edges), target[n:]) {
			found = append(found, leg{slices.Concat(l.edges, tail.edges), tail.rest})
		}
	}
	return found
}

// tails returns the shortest paths that can follow the edge e and whose image begins with target.
// It remembers them, since every round asks for the same ones many times.
func (f *graphMap) tails(e int32, target Word) []leg {
	f.m.Work(len(target))
	question := spell(append(Word{e}, target...))
	found, known := f.knownTails[question]
	if !known {
		f.m.Charge(int64(128 + len(question))) // before going deeper, which bounds the recursion
		for _, d := range f.taken[-e] {
			found = append(found, f.covering(f.grown(nil, d), target)...)
		}
		f.m.Charge(int64(len(found)) * int64(64+len(question)))
		f.knownTails[question] = found
	}
	return found
}

// cycles returns the pINP of each member that leads back to itself.
func (f *graphMap) cycles(members []pair) (paths []nielsenPath) {
	next, onCycle := map[int]int{}, make([]bool, len(members))
	for i, p := range members {
		next[i] = p.leadsTo
	}
	for _, i := range highPower(next) {
		onCycle[i] = true
	}
	for i, p := range members {
		if !onCycle[i] {
			continue
		}
		orbit := []pair{p}
		for j := p.leadsTo; j != i; j = members[j].leadsTo {
			orbit = append(orbit, members[j])
		}
		legs := [2]Word{p.legs[0].edges, p.legs[1].edges}
		paths = append(paths, nielsenPath{legs, [2]*big.Rat{f.end(orbit, 0), f.end(orbit, 1)}, len(orbit)})
	}
	return paths
}

// end returns the periodic point in the last edge of a leg. If that edge's image has n edges, of which
// j come before the last edge of the next leg, then f maps one over the other by t ↦ nt - j.
func (f *graphMap) end(orbit []pair, side int) *big.Rat {
	slope, offset := big.NewInt(1), new(big.Int)
	for _, p := range orbit {
		f.m.Work(1 + len(slope.Bits()))
		n := len(f.image[last(p.legs[side].edges)])
		j := n - len(p.legs[side].rest) - 1
		slope.Mul(slope, big.NewInt(int64(n)))
		offset.Mul(offset, big.NewInt(int64(n))).Add(offset, big.NewInt(int64(j)))
	}
	return new(big.Rat).SetFrac(offset, slope.Sub(slope, big.NewInt(1))) // slope > 1, as f is expanding
}

// comparePINPs checks that each pINP is stated once, from either end, and that nothing else is.
func (f *graphMap) comparePINPs(paths []nielsenPath, stated []PINP) {
	if stated == nil {
		return
	}
	unstated := map[[2]string]nielsenPath{}
	for _, p := range paths {
		unstated[[2]string{spell(p.legs[0]), spell(p.legs[1])}] = p
	}
	for i, s := range stated {
		f.require(len(s.Legs) == 2, "pinps[%d] has not two legs", i)
		u, v := spell(s.Legs[0]), spell(s.Legs[1])
		p, found := unstated[[2]string{u, v}]
		f.require(found, "pinps[%d] has not the legs of one, or is repeated", i)
		ends := []string{p.ends[0].RatString(), p.ends[1].RatString()}
		f.require(slices.Equal(s.Ends, ends), "pinps[%d] has the ends %s and %s", i, ends[0], ends[1])
		f.require(s.Period == p.period, "pinps[%d] has the period %d", i, p.period)
		delete(unstated, [2]string{u, v})
		delete(unstated, [2]string{v, u})
	}
	f.require(len(unstated) == 0, "there are %d, not %d", len(paths)/2, len(stated))
}
