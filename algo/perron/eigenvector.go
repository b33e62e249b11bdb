package perron

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"iwip/algo/budget"
)

// An approximation is a positive vector v, with the bounds on λ that it proves.
type approximation struct {
	matrix       *Matrix
	meter        *budget.Meter
	precision    uint
	v, ratios    []big.Float // ratios are (Mv)ᵢ/vᵢ
	lower, upper *big.Float
	steps        int
}

// guardBits cover the rounding in a sum of as many non-negative terms as a matrix can have.
const guardBits = 24

// approximate begins with the eigenvector of an irreducible matrix as floats give it.
func (m *Matrix) approximate(meter *budget.Meter) *approximation {
	a := &approximation{matrix: m, meter: meter, precision: 128, v: make([]big.Float, m.size), ratios: make([]big.Float, m.size)}
	const tiny = 1e-300
	for i, x := range m.roughEigenvector(meter) {
		a.v[i].SetPrec(a.precision).SetFloat64(max(x, tiny))
	}
	a.bound()
	return a
}

func (a *approximation) float() *big.Float { return new(big.Float).SetPrec(a.precision) }

func (a *approximation) work(operations int) { a.meter.Work(operations * (1 + int(a.precision)/256)) }

func (a *approximation) bound() {
	sum, entry, term := a.float(), a.float(), a.float()
	least, greatest := &a.ratios[0], &a.ratios[0]
	for i := range a.v {
		a.work(len(a.v))
		sum.SetInt64(0)
		for j := range a.v {
			if x := a.matrix.at(i, j); x.Sign() != 0 {
				sum.Add(sum, term.Mul(entry.SetInt(x), &a.v[j]))
			}
		}
		ratio := a.ratios[i].SetPrec(a.precision).Quo(sum, &a.v[i])
		if ratio.Cmp(least) < 0 {
			least = ratio
		}
		if ratio.Cmp(greatest) > 0 {
			greatest = ratio
		}
	}
	rounding := a.float().SetMantExp(greatest, guardBits-int(a.precision))
	a.lower, a.upper = a.float().Sub(least, rounding), a.float().Add(greatest, rounding)
}

// accuracy returns about how many leading bits the two bounds share.
func (a *approximation) accuracy() int {
	return a.upper.MantExp(nil) - a.float().Sub(a.upper, a.lower).MantExp(nil)
}

// refine improves v until the bounds share the given number of bits.
func (a *approximation) refine(wanted int) {
	a.precision = max(a.precision, uint(wanted+2*guardBits))
	for a.accuracy() < wanted {
		if !a.balance() {
			// Near a Jordan block each step gains a bit or less, so the precision must not outgrow the steps.
			const firstSteps = 16
			if a.steps++; !a.invert() || a.steps >= firstSteps && a.steps&(a.steps-1) == 0 {
				a.precision *= 2
			}
		}
		a.bound()
	}
}

// balance replaces v by about the geometric mean of v and Mv, if they are far from proportional.
// This finds the orders of magnitude quickly, however they differ.
func (a *approximation) balance() bool {
	least := a.upper.MantExp(nil)
	for i := range a.ratios {
		least = min(least, a.ratios[i].MantExp(nil))
	}
	if a.upper.MantExp(nil)-least < 4 {
		return false
	}
	for i := range a.v {
		root := new(big.Float).SetPrec(32).Sqrt(&a.ratios[i])
		a.v[i].Mul(&a.v[i], root.SetMantExp(root, -least/2))
	}
	return true
}

// invert is a step of Noda's iteration, which converges quadratically: it solves (upper·I − M)y = v.
// The pivots of this system are positive, unless the precision is too low: then it reports failure.
func (a *approximation) invert() bool {
	n := len(a.v)
	bytes := int64(n*n) * int64(64+a.precision/4)
	a.meter.Charge(bytes)
	defer a.meter.Charge(-bytes)
	// The entries off the diagonal are kept without their minus signs.
	system, y := make([]big.Float, n*n), make([]big.Float, n)
	for i := range n {
		for j := range n {
			system[i*n+j].SetPrec(a.precision).SetInt(a.matrix.at(i, j))
		}
		y[i].SetPrec(a.precision).Set(&a.v[i])
	}
	factor, term := a.float(), a.float()
	for k := range n {
		pivot := &system[k*n+k]
		if pivot.Sub(a.upper, pivot).Sign() <= 0 {
			return false
		}
		for i := k + 1; i < n; i++ {
			if system[i*n+k].Sign() == 0 {
				continue
			}
			a.work(n - k)
			factor.Quo(&system[i*n+k], pivot)
			for j := k + 1; j < n; j++ {
				system[i*n+j].Add(&system[i*n+j], term.Mul(factor, &system[k*n+j]))
			}
			y[i].Add(&y[i], term.Mul(factor, &y[k]))
		}
	}
	for i := n - 1; i >= 0; i-- {
		for j := i + 1; j < n; j++ {
			y[i].Add(&y[i], term.Mul(&system[i*n+j], &y[j]))
		}
		y[i].Quo(&y[i], &system[i*n+i])
	}
	a.v = y
	a.normalize()
	return true
}

func (a *approximation) normalize() {
	sum := a.float()
	for i := range a.v {
		sum.Add(sum, &a.v[i])
	}
	for i := range a.v {
		a.v[i].Quo(&a.v[i], sum)
	}
}

// sensitivity returns by how many bits the entries of v can be less accurate than the bounds on λ. That is
// many if the matrix is nearly reducible.
//
// Let Pᵢⱼ = Mᵢⱼvⱼ/(Mv)ᵢ, and let v exceed the eigenvector by the relative errors δ, the least of them 0.
// If the bounds agree within ε, then Pᵢⱼδⱼ ≤ δᵢ + ε. So δ ≤ kε/∏P along any path of k steps from the least.
func (a *approximation) sensitivity() int {
	step := func(i, j int) (cost int, exists bool) { // at least −log₂ Pᵢⱼ
		entry := a.matrix.at(i, j).BitLen()
		return a.ratios[i].MantExp(nil) + a.v[i].MantExp(nil) - entry - a.v[j].MantExp(nil) + 2, entry > 0
	}
	n := len(a.v)
	a.meter.Work(n * n / 4)
	return bits.Len(uint(2*n)) + farthest(n, step) + farthest(n, func(i, j int) (int, bool) { return step(j, i) })
}

// farthest returns the greatest distance from vertex 0 in a strongly connected graph, after Dijkstra.
func farthest(n int, step func(i, j int) (cost int, exists bool)) int {
	distances, settled := slices.Repeat([]int{math.MaxInt}, n), make([]bool, n)
	distances[0] = 0
	for i := 0; i >= 0; {
		settled[i] = true
		nearest := -1
		for j := range n {
			if settled[j] {
				continue
			}
			if cost, exists := step(i, j); exists {
				distances[j] = min(distances[j], distances[i]+cost)
			}
			if nearest < 0 || distances[j] < distances[nearest] {
				nearest = j
			}
		}
		i = nearest
	}
	return slices.Max(distances)
}

// Lengths returns the right Perron-Frobenius eigenvector of an irreducible matrix, with sum 1: the lengths
// of the edges in the metric that a train track map stretches by λ. Each has 64 correct bits.
func (m *Matrix) Lengths(meter *budget.Meter) []*big.Float {
	a := m.approximate(meter)
	const correctBits = 66
	for a.refine(96); a.accuracy() < correctBits+a.sensitivity(); {
		a.refine(correctBits + a.sensitivity())
	}
	a.normalize()
	lengths := make([]*big.Float, m.size)
	for i := range lengths {
		lengths[i] = &a.v[i]
	}
	return lengths
}

// Frequencies is like [Matrix.Lengths] for the left eigenvector: how often the lamination crosses each edge.
func (m *Matrix) Frequencies(meter *budget.Meter) []*big.Float { return m.transpose().Lengths(meter) }
