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

// kills reports whether f(matrix) = 0, by Horner's rule on each row.
func kills(m *budget.Meter, f integers, matrix [][]*big.Int) bool {
	t := new(big.Int)
	for i := range matrix {
		row := zeros(len(matrix))
		for _, c := range slices.Backward(f) {
			m.Work(len(row))
			next := zeros(len(row))
			next[i].Set(c)
			for j, a := range row {
				for l := 0; a.Sign() != 0 && l < len(next); l++ {
					if b := matrix[j][l]; b.Sign() != 0 {
						next[l].Add(next[l], multiply(m, t, a, b))
					}
				}
			}
			row = next
		}
		if len(row.trimmed()) > 0 {
			return false
		}
	}
	return true
}
