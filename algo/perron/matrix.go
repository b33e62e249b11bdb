package perron

import (
	"math/big"
	"slices"
)

// A Matrix is square, with non-negative integer entries. It never changes.
type Matrix struct {
	size    int
	entries []big.Int // row by row
}

// NewMatrix returns the matrix with the given entries, row by row. The caller must not change them later.
func NewMatrix(size int, entries []big.Int) *Matrix { return &Matrix{size, entries} }

// Size returns the number of rows.
func (m *Matrix) Size() int { return m.size }

func (m *Matrix) at(i, j int) *big.Int { return &m.entries[i*m.size+j] }

// Rows returns a copy of the entries.
func (m *Matrix) Rows() [][]*big.Int {
	rows := make([][]*big.Int, m.size)
	for i := range rows {
		rows[i] = make([]*big.Int, m.size)
		for j := range rows[i] {
			rows[i][j] = new(big.Int).Set(m.at(i, j))
		}
	}
	return rows
}

// Sum returns the sum of the entries.
func (m *Matrix) Sum() *big.Int {
	sum := new(big.Int)
	for i := range m.entries {
		sum.Add(sum, &m.entries[i])
	}
	return sum
}

// Submatrix returns the rows and columns with the given indices.
func (m *Matrix) Submatrix(indices []int) *Matrix {
	return build(len(indices), func(i, j int) *big.Int { return m.at(indices[i], indices[j]) })
}

func (m *Matrix) transpose() *Matrix {
	return build(m.size, func(i, j int) *big.Int { return m.at(j, i) })
}

func build(size int, entry func(i, j int) *big.Int) *Matrix {
	m := &Matrix{size, make([]big.Int, size*size)}
	for i := range size {
		for j := range size {
			m.at(i, j).SetBits(entry(i, j).Bits()) // shared, since neither changes
		}
	}
	return m
}

func (m *Matrix) bitLen() int {
	bits := 0
	for i := range m.entries {
		bits = max(bits, m.entries[i].BitLen())
	}
	return bits
}

// distances returns the least k with (M^k)₀ⱼ > 0 for each j, or -1 if there is none.
func (m *Matrix) distances() []int {
	distances := make([]int, m.size)
	for j := 1; j < m.size; j++ {
		distances[j] = -1
	}
	for queue := []int{0}; len(queue) > 0; queue = queue[1:] {
		for j := range m.size {
			if distances[j] < 0 && m.at(queue[0], j).Sign() > 0 {
				distances[j] = distances[queue[0]] + 1
				queue = append(queue, j)
			}
		}
	}
	return distances
}

// IsIrreducible reports whether each entry is positive in some power of the matrix.
func (m *Matrix) IsIrreducible() bool {
	for _, distance := range append(m.distances(), m.transpose().distances()...) {
		if distance < 0 {
			return false
		}
	}
	return m.size > 1 || m.at(0, 0).Sign() > 0
}

// Period returns the greatest common divisor of the lengths of the cycles of an irreducible matrix.
func (m *Matrix) Period() int {
	distances, period := m.distances(), 0
	for i := range m.size {
		for j := range m.size {
			if m.at(i, j).Sign() > 0 {
				for slack := distances[i] + 1 - distances[j]; slack > 0; {
					period, slack = slack, period%slack
				}
			}
		}
	}
	return period
}

// IsPrimitive reports whether some power of the matrix is positive.
func (m *Matrix) IsPrimitive() bool { return m.IsIrreducible() && m.Period() == 1 }

// Blocks returns the indices of each irreducible diagonal block, and alone each index that is on no cycle.
// The rows of a block have entries only in it and in earlier ones.
func (m *Matrix) Blocks() [][]int {
	// Kosaraju's two searches. The second, along the entries, starts from blocks that lead nowhere new.
	seen := make([]bool, m.size)
	var search func(along *Matrix, i int, finished []int) []int
	search = func(along *Matrix, i int, finished []int) []int {
		if seen[i] {
			return finished
		}
		seen[i] = true
		for j := range m.size {
			if along.at(i, j).Sign() > 0 {
				finished = search(along, j, finished)
			}
		}
		return append(finished, i)
	}
	var order []int
	for i, transpose := 0, m.transpose(); i < m.size; i++ {
		order = search(transpose, i, order)
	}
	clear(seen)
	var blocks [][]int
	for _, i := range slices.Backward(order) {
		if block := search(m, i, nil); block != nil {
			slices.Sort(block)
			blocks = append(blocks, block)
		}
	}
	return blocks
}
