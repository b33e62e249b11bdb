package poly

import (
	"math/big"
	"slices"

	"iwip/algo/budget"
)

// Order returns the multiplicative order of a matrix, if it is finite: that is, if the eigenvalues are
// roots of unity and the radical of the characteristic polynomial kills the matrix.
func Order(m *budget.Meter, matrix [][]*big.Int) (order *big.Int, finite bool) {
	checkSquare(m, matrix)
	trace := new(big.Int)
	for i, row := range matrix {
		trace.Add(trace, row[i])
	}
	if trace.CmpAbs(big.NewInt(int64(len(matrix)))) > 0 {
		return nil, false
	}
	f := radical(m, Characteristic(m, matrix).c)
	orders, rest := cyclotomicFactors(m, f)
	if rest.degree() > 0 || f.degree() < len(matrix) && !kills(m, f, matrix) {
		return nil, false
	}
	order = big.NewInt(1)
	for _, n := range orders {
		factor := big.NewInt(int64(n))
		order.Mul(order, factor.Quo(factor, new(big.Int).GCD(nil, nil, order, factor)))
	}
	return order, true
}

// kills reports whether f(matrix) = 0, by Horner's rule on unit rows. The rows met on the way are killed
// too, so it is enough to go on until they span, which they do if they do modulo a prime.
func kills(m *budget.Meter, f integers, matrix [][]*big.Int) bool {
	k, met := prime(0), map[int]residues{}
	for i := range matrix {
		if met[i] != nil {
			continue
		}
		row := zeros(len(matrix))
		for _, c := range slices.Backward(f) {
			k.addToEchelon(met, k.reduce(row))
			row = rowTimes(m, row, matrix)
			row[i].Add(row[i], c)
		}
		if len(row.trimmed()) > 0 {
			return false
		}
	}
	return true
}

func rowTimes(m *budget.Meter, row integers, matrix [][]*big.Int) integers {
	product, t := zeros(len(row)), new(big.Int)
	for j, a := range row {
		m.Work(1 + len(row)/8)
		for l := 0; a.Sign() != 0 && l < len(row); l++ {
			if b := matrix[j][l]; b.Sign() != 0 {
				product[l].Add(product[l], multiply(m, t, a, b))
			}
		}
	}
	return product
}

// addToEchelon adds v to the span of rows that are filed under the place of their last entry.
func (k field) addToEchelon(rows map[int]residues, v residues) {
	for ; len(v) > 0; v = v.trimmed() {
		last := len(v) - 1
		if rows[last] == nil {
			rows[last] = k.times(residues{k.inverse(v[last])}, v)
		}
		k.addMultiple(v, k.negative(v[last]), rows[last])
	}
}
