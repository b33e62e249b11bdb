package subgroup

import (
	"iwip/algo/budget"
	"iwip/algo/fault"
	"iwip/algo/word"
)

// Generates reports whether the words generate the free group of the given rank. If they do not,
// missing is the first generator that is not in their subgroup.
//
// As many words as the rank are a basis exactly when they generate, since free groups are Hopfian.
func Generates(m *budget.Meter, rank int, words [][]word.Letter) (missing word.Letter, ok bool) {
	f := fold(m, rank, words, nil)
	defer f.release()
	for i := range rank {
		if _, ok := f.express([]word.Letter{word.Generator(i)}); !ok {
			return word.Generator(i), false
		}
	}
	return 0, true
}

// Invert writes each generator in the words of a basis, with the letter i for the i-th word: these are
// the images of the inverse automorphism. It fails if the words are not a basis of the free group
// whose rank is their number, or if the answer is beyond the limit on letters.
func Invert(m *budget.Meter, basis [][]word.Letter) [][]word.Letter {
	f := fold(m, len(basis), basis, &products{m: m, generators: len(basis)})
	defer f.history.release()
	inverse := make([]product, len(basis))
	for i := range inverse {
		var ok bool
		if inverse[i], ok = f.express([]word.Letter{word.Generator(i)}); !ok {
			m.Fail(fault.Input, "not a basis: generator %d is not a product of the words", i+1)
		}
	}
	f.release()
	return f.history.writeOut(inverse)
}

// Express writes w as a product of the words, with the letter i for the i-th of them, if w is in
// their subgroup.
func Express(m *budget.Meter, rank int, words [][]word.Letter, w []word.Letter) ([]word.Letter, bool) {
	f := fold(m, rank, words, &products{m: m, generators: len(words)})
	defer f.history.release()
	p, ok := f.express(reduced(m, rank, w))
	f.release()
	if !ok {
		return nil, false
	}
	return f.history.writeOut([]product{p})[0], true
}

// express returns the weight of the loop that reads the reduced word w, if there is one.
func (f *folder) express(w []word.Letter) (product, bool) {
	end, length, weight := f.read(w)
	return weight, end == base && length == len(w)
}
