package relative

import (
	"cmp"
	"slices"

	"iwip/algo/graph"
	"iwip/algo/internal/partition"
	"iwip/algo/perron"
	"iwip/algo/word"
)

// A Kind of stratum. Its text names the kind in JSON.
type Kind string

// The kinds of stratum.
const (
	Zero           Kind = "zero"            // its edges map into lower strata
	NonExponential Kind = "non-exponential" // its transition matrix is a cyclic permutation
	Exponential    Kind = "exponential"     // its transition matrix is irreducible, with λ > 1
)

// A Stratum is the edges that one invariant subgraph of a filtration adds to the one before.
type Stratum struct {
	Kind       Kind
	Edges      []graph.Edge
	Matrix     *perron.Matrix // with a row and a column for each of Edges
	GrowthRate perron.Root    // the spectral radius of Matrix
}

// blocks divides positive edges into the classes whose images lead to each other.
// An image crosses none of the edges of a later class.
func blocks(t *word.Table, f *graph.Map, edges []graph.Edge) [][]graph.Edge {
	closures := f.Closures(t)
	classes := partition.GroupEqual(f.EdgeCount(), edges, func(e graph.Edge) int {
		for i := range closures[e.Index()].All() {
			if closures[i].Has(e.Index()) {
				return i
			}
		}
		return e.Index()
	})
	slices.SortStableFunc(classes, func(a, b []graph.Edge) int {
		return cmp.Compare(closures[a[0].Index()].Len(), closures[b[0].Index()].Len())
	})
	return classes
}

func indices(edges []graph.Edge) []int {
	list := make([]int, len(edges))
	for i, e := range edges {
		list[i] = e.Index()
	}
	return list
}

func setOf(f *graph.Map, edges []graph.Edge) word.Set {
	set := word.NewSet(f.EdgeCount())
	for _, e := range edges {
		set.Add(e.Index())
	}
	return set
}

func imagesOf(f *graph.Map, edges []graph.Edge) []word.Path {
	images := make([]word.Path, len(edges))
	for i, e := range edges {
		images[i] = f.Image(e)
	}
	return images
}

// kindOf classifies a transition matrix that is zero or irreducible.
func kindOf(matrix *perron.Matrix) Kind {
	switch sum := matrix.Sum(); {
	case sum.Sign() == 0:
		return Zero
	case sum.IsInt64() && sum.Int64() == int64(matrix.Size()):
		return NonExponential
	}
	return Exponential
}

// strata describes a filtration. Neighbouring zero strata become one, if that is a zero stratum too.
func strata(t *word.Table, f *graph.Map, filtration [][]graph.Edge) []Stratum {
	whole := f.Matrix(t)
	describe := func(edges []graph.Edge) Stratum {
		matrix := whole.Submatrix(indices(edges))
		return Stratum{kindOf(matrix), edges, matrix, matrix.Root(t.Meter())}
	}
	var list []Stratum
	for _, edges := range filtration {
		stratum := describe(edges)
		if last := len(list) - 1; last >= 0 && stratum.Kind == Zero && list[last].Kind == Zero {
			if both := describe(slices.Concat(list[last].Edges, edges)); both.Kind == Zero {
				list, stratum = list[:last], both
			}
		}
		list = append(list, stratum)
	}
	return list
}
