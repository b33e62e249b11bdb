package free

import (
	"context"
	"math/big"

	"iwip/algo/budget"
	"iwip/algo/word"
)

// Homology returns the action on H₁(F_N; ℤ). Row i holds the exponent sums of the image of generator i,
// as in a transition matrix, so the matrix of φ·ψ is that of ψ times that of φ.
func (phi *Automorphism) Homology(ctx context.Context) ([][]*big.Int, error) {
	return budget.Compute(ctx, func(m *budget.Meter) [][]*big.Int { return phi.homology(word.NewTable(m)) })
}

func (phi *Automorphism) homology(t *word.Table) [][]*big.Int {
	n := phi.Rank()
	sums, matrix := t.ExponentSums(phi.images, n), make([][]*big.Int, n)
	for i := range sums {
		matrix[i/n] = append(matrix[i/n], &sums[i])
	}
	return matrix
}
