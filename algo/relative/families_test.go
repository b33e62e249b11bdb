package relative_test

import (
	"iwip/algo/catalog"
	"iwip/algo/free"
	"iwip/algo/word"
	"iwip/internal/corpus"
	"iwip/internal/sample"
)

// A family makes automorphisms that are not fully irreducible, from about so many moves.
type family struct {
	name       string
	make       func(s sample.Source, moves int) *free.Automorphism
	polynomial bool // whether all its members grow polynomially
}

var families = []family{
	{"flag", flag, false}, {"permuted", permuted, false}, {"triangular", triangular, true}, {"finite", finite, true},
	{"braid", braid, false}, {"twists", twists, false}, {"conjugating", conjugating, false},
}

// nielsen multiplies generators by allowed others, and now and then inverts one.
func nielsen(s sample.Source, moves int, allowed func(i, j int) bool) *free.Automorphism {
	factors := []*free.Automorphism{sample.Automorphism(sample.Basis(s.Rank))}
	for tries := 0; len(factors) <= moves && tries < 50*moves; tries++ {
		i, j, images := s.IntN(s.Rank), s.IntN(s.Rank), sample.Basis(s.Rank)
		x, y := word.Generator(i), word.AtSlot(2*j+s.IntN(2))
		switch {
		case i == j && s.IntN(8) == 0:
			images[i][0] = -x
		case i == j || !allowed(i, j):
			continue
		case s.IntN(2) == 0:
			images[i] = []word.Letter{x, y}
		default:
			images[i] = []word.Letter{y, x}
		}
		factors = append(factors, sample.Automorphism(images))
	}
	return sample.Product(factors...)
}

// flag keeps a chain of free factors, and often has several exponential strata.
func flag(s sample.Source, moves int) *free.Automorphism {
	heights := make([]int, s.Rank)
	for i, cut := 1, 1+s.IntN(s.Rank-1); i < s.Rank; i++ {
		if heights[i] = heights[i-1]; i == cut || s.IntN(4) == 0 {
			heights[i]++
		}
	}
	apart := s.IntN(3) == 0 // whether the two lowest parts are separate factors
	return nielsen(s, moves, func(i, j int) bool {
		return heights[j] == heights[i] || heights[j] < heights[i] && (!apart || heights[i] > 1)
	})
}

// permuted permutes free factors of one rank. The other generators lie above them, or below.
func permuted(s sample.Source, moves int) *free.Automorphism {
	size := 1 + s.IntN(s.Rank/2)
	cycled := size * (2 + s.IntN(s.Rank/size-1))
	cycle, above := sample.Basis(s.Rank), s.IntN(3) > 0
	for i := range cycled {
		cycle[i][0] = word.Generator((i + size) % cycled)
	}
	return sample.Product(sample.Automorphism(cycle), nielsen(s, moves, func(i, j int) bool {
		if i < cycled && j < cycled {
			return i/size == j/size
		}
		return i >= cycled && j >= cycled || above == (i >= cycled)
	}))
}

func triangular(s sample.Source, moves int) *free.Automorphism {
	return nielsen(s, moves, func(i, j int) bool { return j < i })
}

// finite permutes the petals of a rose, or the edges of a graph with two vertices and no loop.
func finite(s sample.Source, _ int) *free.Automorphism {
	if s.IntN(2) == 0 {
		return s.Permutation()
	}
	order, images, flip := s.Perm(s.Rank+1), sample.Basis(s.Rank), s.IntN(2) == 0
	edge := func(i int) []word.Letter {
		if order[i] == s.Rank {
			return nil
		} else if flip {
			return []word.Letter{-word.Generator(order[i])}
		}
		return []word.Letter{word.Generator(order[i])}
	}
	for i := range images {
		images[i] = word.Reduce(edge(i), word.Inverse(edge(s.Rank)))
	}
	return sample.Automorphism(images)
}

// walk multiplies generators, of which a few may be left out.
func walk(s sample.Source, generators *catalog.Generators, moves, leftOut int) *free.Automorphism {
	allowed := s.Perm(generators.Len())[min(leftOut, generators.Len()-1):]
	letters := make([]word.Letter, moves)
	for i := range letters {
		letters[i] = word.AtSlot(2*allowed[s.IntN(len(allowed))] + s.IntN(2))
	}
	return corpus.Must(generators.Product(background, letters))
}

func braid(s sample.Source, moves int) *free.Automorphism {
	return walk(s, corpus.Must(catalog.Braids(background, s.Rank)), moves, s.IntN(2))
}

// twists multiplies Dehn twists that do not fill the surface. In odd rank there is a generator above it.
func twists(s sample.Source, moves int) *free.Automorphism {
	genus := s.Rank / 2
	phi := walk(s, corpus.Must(catalog.Twists(background, genus)), min(moves, 30), genus+s.IntN(2))
	images, _ := word.WriteOut(phi.Images(), 1<<24)
	if s.Rank%2 == 1 {
		surface := sample.Source{Rand: s.Rand, Rank: 2 * genus}
		images = append(images, word.Reduce(surface.Word(3), sample.Basis(s.Rank)[2*genus], surface.Word(3)))
	}
	return sample.Automorphism(images)
}

// conjugating conjugates each generator, so that all the lowest strata are circles.
func conjugating(s sample.Source, moves int) *free.Automorphism {
	factors := []*free.Automorphism{s.Permutation()}
	for range moves / 2 {
		i, y, images := s.IntN(s.Rank), word.AtSlot(s.IntN(2*s.Rank)), sample.Basis(s.Rank)
		images[i] = word.Reduce([]word.Letter{y, word.Generator(i), -y})
		factors = append(factors, sample.Automorphism(images))
	}
	return sample.Product(factors...)
}
