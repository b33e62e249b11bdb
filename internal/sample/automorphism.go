package sample

import (
	"context"
	"math/big"
	"math/rand/v2"

	"pgregory.net/rapid"

	"iwip/algo/free"
	"iwip/algo/word"
	"iwip/internal/corpus"
)

// A Source makes random automorphisms of one free group.
type Source struct {
	*rand.Rand
	Rank int
}

// Draw returns a source whose rank is between the bounds.
func Draw(t *rapid.T, leastRank, greatestRank int) Source {
	// Rapid favours small numbers, and a long run would repeat them; several together do not repeat.
	seeds := rapid.SliceOfN(rapid.Uint64(), 4, 4).Draw(t, "seeds")
	random := rand.New(rand.NewPCG(seeds[0]*31+seeds[1], seeds[2]*31+seeds[3]))
	return Source{random, leastRank + random.IntN(greatestRank-leastRank+1)}
}

// Basis returns the images under the identity, for the caller to change.
func Basis(rank int) [][]word.Letter {
	images := make([][]word.Letter, rank)
	for i := range images {
		images[i] = []word.Letter{word.Generator(i)}
	}
	return images
}

// Automorphism returns the automorphism with the given images of a, b, c, ….
func Automorphism(images [][]word.Letter) *free.Automorphism {
	return corpus.Must(free.New(context.Background(), word.StandardAlphabet(len(images)), images))
}

// Product multiplies automorphisms.
func Product(automorphisms ...*free.Automorphism) *free.Automorphism {
	factors := make([]free.Factor, len(automorphisms))
	for i, phi := range automorphisms {
		factors[i].Of = phi
	}
	return corpus.Must(free.Product(context.Background(), factors...))
}

// Power returns φ^k.
func Power(phi *free.Automorphism, k int) *free.Automorphism {
	return corpus.Must(phi.Power(context.Background(), k))
}

// Conjugate returns ψφψ⁻¹.
func Conjugate(phi, psi *free.Automorphism) *free.Automorphism {
	return corpus.Must(free.Product(context.Background(), free.Factor{Of: psi}, free.Factor{Of: phi}, free.Factor{Of: psi, Exponent: big.NewInt(-1)}))
}

// walk multiplies Nielsen moves, each of which multiplies a generator i by an allowed other one j.
func (s Source) walk(length int, positive bool, allowed func(i, j int) bool) *free.Automorphism {
	moves := []*free.Automorphism{Automorphism(Basis(s.Rank))}
	for range length {
		i, j := s.IntN(s.Rank), s.IntN(s.Rank)
		for i == j || !allowed(i, j) {
			i, j = s.IntN(s.Rank), s.IntN(s.Rank)
		}
		images, x, y := Basis(s.Rank), word.Generator(i), word.Generator(j)
		if !positive && s.IntN(2) == 0 {
			y = -y
		}
		if images[i] = []word.Letter{x, y}; s.IntN(2) == 0 {
			images[i] = []word.Letter{y, x}
		}
		moves = append(moves, Automorphism(images))
	}
	return Product(moves...)
}

func anyPair(_, _ int) bool { return true }

// Walk returns a product of so many Nielsen moves.
func (s Source) Walk(length int) *free.Automorphism { return s.walk(length, false, anyPair) }

// Permutation returns a permutation of the generators and their inverses.
func (s Source) Permutation() *free.Automorphism {
	images := Basis(s.Rank)
	for i, j := range s.Perm(s.Rank) {
		images[i][0] = word.AtSlot(2*j + s.IntN(2))
	}
	return Automorphism(images)
}

// Inner returns conjugation by a word of at most the given length.
func (s Source) Inner(length int) *free.Automorphism {
	w, images := s.Word(length), Basis(s.Rank)
	for i := range images {
		images[i] = word.Reduce(w, images[i], word.Inverse(w))
	}
	return Automorphism(images)
}

// Word returns a reduced word of at most the given length.
func (s Source) Word(length int) []word.Letter {
	w := make([]word.Letter, length)
	for i := range w {
		w[i] = word.AtSlot(s.IntN(2 * s.Rank))
	}
	return word.Reduce(w)
}

// SwappingFactors returns a walk inside each half of an even basis, after which the halves are exchanged.
func (s Source) SwappingFactors(length int) *free.Automorphism {
	half, swap := s.Rank/2, Basis(s.Rank)
	swap = append(swap[half:], swap[:half]...)
	return Product(Automorphism(swap), s.walk(length, false, func(i, j int) bool { return i/half == j/half }))
}

// Reducible returns an automorphism with a periodic proper free factor, hidden by conjugation.
func (s Source) Reducible() *free.Automorphism {
	var phi *free.Automorphism
	switch half, length := s.Rank/2, s.IntN(6*s.Rank); {
	case s.IntN(4) == 0:
		phi = s.Permutation()
	case s.Rank%2 == 0 && half > 1 && s.IntN(2) == 0:
		phi = s.SwappingFactors(length)
	default:
		factor := 1 + s.IntN(s.Rank-1)
		phi = s.walk(length, false, func(i, j int) bool { return i >= factor || j < factor })
	}
	return Conjugate(phi, s.Walk(s.IntN(25)))
}

// Any returns an automorphism of one of several kinds. Short and positive ones often have Nielsen paths.
func (s Source) Any() *free.Automorphism {
	switch s.IntN(6) {
	case 0:
		return s.Reducible()
	case 1:
		return Conjugate(Product(s.Permutation(), s.Walk(1+s.IntN(s.Rank+2))), s.Walk(s.IntN(15)))
	case 2:
		return Product(s.Permutation(), s.walk(1+s.IntN(3*s.Rank), true, anyPair))
	case 3:
		return Product(s.Permutation(), s.Walk(s.IntN(10*s.Rank)))
	}
	return s.Walk(s.IntN(10 * s.Rank))
}
