package word

import "math/big"

// Power returns p^k, for k ≥ 0.
func (t *Table) Power(p Path, k *big.Int) Path {
	conjugator, square := t.CyclicallyReduce(p)
	var power Path
	for bit := range k.BitLen() {
		if k.Bit(bit) == 1 {
			power = t.join(square, power)
		}
		square = t.join(square, square)
	}
	return t.Product(conjugator, power, conjugator.Inverse())
}

// TwistPower returns the images under ψ^k in about log k nodes, if ψ is a twist in its plainest form:
// it takes each generator x to a short word uxv, and fixes u and v.
func (t *Table) TwistPower(psi []Path, k *big.Int) (power []Path, ok bool) {
	const longestImage = 256
	for i, image := range psi {
		letters, _ := image.Letters(longestImage)
		for j, x := range letters {
			if x != Generator(i) {
				continue
			}
			u, v := t.Word(letters[:j]), t.Word(letters[j+1:])
			if moved := t.Substitute([]Path{u, v}, psi); t.Equal(u, moved[0]) && t.Equal(v, moved[1]) {
				power = append(power, t.Product(t.Power(u, k), t.Letter(x), t.Power(v, k)))
				break
			}
		}
		if len(power) == i {
			return nil, false
		}
	}
	return power, true
}
