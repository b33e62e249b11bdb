package free

import (
	"math/big"

	"iwip/algo/fault"
	"iwip/algo/word"
)

// fewFactors is the largest power that is always taken one factor at a time.
const fewFactors = 16

// timesPower returns the images of φ·r^k, given those of φ. Squaring suits finite order and polynomial
// growth. When growth is exponential no method needs much fewer than k nodes, and single factors share best.
func (e *evaluator) timesPower(phi []word.Path, of *recipe, exponent *big.Int) []word.Path {
	r, k := signedRecipe{of, exponent.Sign() < 0}, new(big.Int).Abs(exponent)
	if !k.IsInt64() || k.Int64() > fewFactors {
		if power, ok := e.bySquaring(e.value(r), k); ok {
			return e.Substitute(power, phi)
		}
	}
	const settled, trial = 16, 48
	var bytesWhenSettled int64
	for i := int64(0); !k.IsInt64() || i < k.Int64(); i++ {
		switch i {
		case settled:
			bytesWhenSettled = e.Bytes()
		case trial:
			e.refuseIfTooLarge(k, float64(e.Bytes()-bytesWhenSettled)/(trial-settled), k)
		}
		phi = e.times(phi, r)
	}
	return phi
}

// bySquaring returns ψ^k, or gives up when the lengths show exponential growth.
func (e *evaluator) bySquaring(psi []word.Path, k *big.Int) (power []word.Path, ok bool) {
	power = e.identity()
	doublings := 0 // of the number of nodes, in a row
	for bit := 0; ; bit++ {
		if rest, ok := e.TwistPower(psi, new(big.Int).Rsh(k, uint(bit))); ok {
			return e.Substitute(rest, power), true
		}
		if k.Bit(bit) == 1 {
			power = e.Substitute(psi, power)
		}
		if bit == k.BitLen()-1 {
			return power, true
		}
		square := e.Square(psi)
		if digits := word.TotalLen(square).Log10(); digits > 6 && digits > 1.7*word.TotalLen(psi).Log10() {
			return nil, false
		}
		nodes := e.NodeCount(square)
		if doublings++; nodes < 10_000 || 10*nodes < 18*e.NodeCount(psi) {
			doublings = 0
		}
		if doublings >= 3 {
			e.refuseIfTooLarge(k, float64(e.Bytes())/2, new(big.Int).Rsh(k, uint(bit+1)))
		}
		psi = square
	}
}

// refuseIfTooLarge gives up at once on a k-th power that would run into the memory limit much later.
func (e *evaluator) refuseIfTooLarge(k *big.Int, bytesPerStep float64, steps *big.Int) {
	count, _ := steps.Float64()
	if limit := e.Meter().Limits().Memory; max(bytesPerStep, 1)*count > float64(limit) {
		e.Meter().Fail(fault.Limit, "the power %.6g would need more than the memory limit of %d MiB",
			new(big.Float).SetInt(k), limit>>20)
	}
}
