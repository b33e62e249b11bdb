package stable

import (
	"math/big"
	"slices"

	"iwip/algo/budget"
	"iwip/algo/perron"
)

// A metric holds exactly the lengths that a train track map stretches by λ. Each edge's is an integer
// combination of the lengths that the edges had before any fold.
type metric struct {
	meter   *budget.Meter
	matrix  [][]*big.Int // the transition matrix before any fold, which is primitive
	lengths []combination
}

type combination []big.Int

func newMetric(meter *budget.Meter, matrix *perron.Matrix) *metric {
	m := &metric{meter, matrix.Rows(), make([]combination, matrix.Size())}
	for i := range m.lengths {
		m.lengths[i] = make(combination, matrix.Size())
		m.lengths[i][i].SetInt64(1)
	}
	return m
}

// difference returns the length of edge i less that of edge j.
func (m *metric) difference(i, j int) combination {
	d := make(combination, len(m.matrix))
	for k := range d {
		d[k].Sub(&m.lengths[i][k], &m.lengths[j][k])
	}
	return d
}

// sign returns the sign of the difference of two edges that are being folded.
//
// Applying the matrix multiplies the length by λ. Unless that is 0, the coefficients come to have its sign.
// If it is 0, the two edges end at points that a power of the map joins by pINPs, which the map permutes:
// the coefficients come to repeat.
func (m *metric) sign(d combination) int {
	var earlier combination
	for step := 1; ; step++ {
		positive, negative := false, false
		for k := range d {
			positive, negative = positive || d[k].Sign() > 0, negative || d[k].Sign() < 0
		}
		switch {
		case positive && !negative:
			return 1
		case negative && !positive:
			return -1
		case slices.EqualFunc(d, earlier, func(x, y big.Int) bool { return x.Cmp(&y) == 0 }):
			return 0
		case step&(step-1) == 0:
			earlier = d // Brent's search for a cycle
		}
		d = m.image(d)
	}
}

func (m *metric) image(d combination) combination {
	image := make(combination, len(d))
	var term big.Int
	for i, row := range m.matrix {
		m.meter.Work(len(row) * (1 + d[i].BitLen()/256))
		for j, entry := range row {
			image[j].Add(&image[j], term.Mul(&d[i], entry))
		}
	}
	return image
}
