package poly

import (
	"math/big"

	"iwip/algo/budget"
	"iwip/algo/fault"
)

// Characteristic returns det(x·I - matrix). It works modulo as many primes as Hadamard's bound asks for.
func Characteristic(m *budget.Meter, matrix [][]*big.Int) Poly {
	checkSquare(m, matrix)
	n, bits := len(matrix), coefficientBits(m, matrix)
	reserve(m, n, bits+16*8*n)
	c := unknown(n + 1)
	h := make([][]uint64, n)
	for i := range h {
		h[i] = make([]uint64, n)
	}
	for p := 0; c.modulus.BitLen() <= bits+1; p++ {
		k := prime(p)
		for i, row := range matrix {
			for j, entry := range row {
				h[i][j] = k.residue(entry)
			}
		}
		k.makeHessenberg(m, h)
		c.learn(m, k, k.hessenbergCharacteristic(m, h))
	}
	return Poly{c.value}
}

func checkSquare(m *budget.Meter, matrix [][]*big.Int) {
	for _, row := range matrix {
		if len(row) != len(matrix) {
			m.Fail(fault.Input, "the matrix is not square")
		}
	}
}

// coefficientBits bounds the coefficients. Each is a sum of principal minors, so it is at most the
// product over the rows of one plus the row's length; and likewise for the columns.
func coefficientBits(m *budget.Meter, matrix [][]*big.Int) int {
	byRows, byColumns, t := 0, 0, new(big.Int)
	for i := range matrix {
		m.Work(len(matrix))
		row, column := big.NewInt(1), big.NewInt(1)
		for j := range matrix {
			row.Add(row, t.Abs(matrix[i][j]))
			column.Add(column, t.Abs(matrix[j][i]))
		}
		byRows, byColumns = byRows+row.BitLen(), byColumns+column.BitLen()
	}
	return min(byRows, byColumns)
}

// makeHessenberg conjugates h, in place, to a matrix that is zero below its subdiagonal.
func (k field) makeHessenberg(m *budget.Meter, h [][]uint64) {
	n := len(h)
	multipliers := make([]uint64, n)
	for j := 1; j < n-1; j++ {
		m.Work(n * n / 8)
		pivot := j
		for pivot < n && h[pivot][j-1] == 0 {
			pivot++
		}
		if pivot == n {
			continue
		}
		h[j], h[pivot] = h[pivot], h[j]
		for _, row := range h {
			row[j], row[pivot] = row[pivot], row[j]
		}
		unit := k.inverse(h[j][j-1])
		for i := j + 1; i < n; i++ {
			multipliers[i] = k.mul(h[i][j-1], unit)
			k.addMultiple(h[i][j-1:], k.negative(multipliers[i]), h[j][j-1:])
		}
		for _, row := range h {
			row[j] = k.add(row[j], k.dot(row[j+1:], multipliers[j+1:]))
		}
	}
}

// hessenbergCharacteristic expands each leading principal minor of x·I - h along its last column.
func (k field) hessenbergCharacteristic(m *budget.Meter, h [][]uint64) residues {
	minors := []residues{{1}}
	for j := range h {
		m.Work(1 + j*j/8)
		minor := append(residues{0}, minors[j]...)
		for i, below := j, uint64(1); i >= 0; i-- {
			k.addMultiple(minor, k.negative(k.mul(below, h[i][j])), minors[i])
			if i > 0 {
				below = k.mul(below, h[i][i-1])
			}
		}
		minors = append(minors, minor)
	}
	return minors[len(h)]
}
