package verify

import "math/big"

// A point is a vertex of the graph, or lies a fraction of the way along a positive edge.
type point struct {
	vertex   int
	edge     int32
	fraction string
}

// evenNielsenLoops checks that every loop in S(f), the graph whose edges are the pINPs, crosses each
// edge of the graph an even number of times. Every periodic conjugacy class is such a loop
// (Proposition 3.2), and a primitive element is not zero in homology mod 2.
func (f *graphMap) evenNielsenLoops(paths []nielsenPath) {
	type step struct {
		to     point
		parity *big.Int
	}
	var starts []point
	steps := map[point][]step{}
	for _, p := range paths {
		parity := new(big.Int)
		from, to := f.endOfLeg(p.legs[0], p.ends[0], parity), f.endOfLeg(p.legs[1], p.ends[1], parity)
		starts, steps[from] = append(starts, from), append(steps[from], step{to, parity})
	}
	// The loops are even if all routes from a start to a point have one parity.
	parityAt := map[point]*big.Int{}
	for _, start := range starts {
		if parityAt[start] != nil {
			continue
		}
		parityAt[start] = new(big.Int)
		for queue := []point{start}; len(queue) > 0; queue = queue[1:] {
			for _, s := range steps[queue[0]] {
				parity := new(big.Int).Xor(parityAt[queue[0]], s.parity)
				if parityAt[s.to] == nil {
					parityAt[s.to], queue = parity, append(queue, s.to)
				}
				f.require(parityAt[s.to].Cmp(parity) == 0, "a loop of periodic Nielsen paths is not zero in homology mod 2")
			}
		}
	}
}

// endOfLeg returns the point where a leg ends, and flips the bit of parity for each edge whose last
// stretch, next to its terminus, the leg crosses.
func (f *graphMap) endOfLeg(edges Word, end *big.Rat, parity *big.Int) point {
	d := last(edges)
	if !end.IsInt() && d > 0 {
		edges = edges[:len(edges)-1]
	}
	for _, x := range edges {
		parity.SetBit(parity, int(abs(x)), 1-parity.Bit(int(abs(x))))
	}
	switch {
	case end.IsInt():
		return point{vertex: f.terminus(d)}
	case d < 0:
		end = new(big.Rat).Sub(big.NewRat(1, 1), end)
	}
	return point{edge: abs(d), fraction: end.String()}
}
