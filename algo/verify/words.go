package verify

import (
	"slices"

	"iwip/algo/fault"
)

func letters(words []Word) (n int) {
	for _, w := range words {
		n += len(w)
	}
	return n
}

func abs(x int32) int32 { return max(x, -x) }

func last(w Word) int32 { return w[len(w)-1] }

// requireLetters checks that the words are spelt with n generators and their inverses.
func (k *checker) requireLetters(words []Word, n int) {
	for _, w := range words {
		for _, x := range w {
			if x == 0 || int(x) < -n || int(x) > n {
				k.reject("there is no letter %d: they are numbered from 1 to %d", x, n)
			}
		}
	}
}

func inverse(w Word) Word {
	v := make(Word, len(w))
	for i, x := range w {
		v[len(w)-1-i] = -x
	}
	return v
}

// product returns the reduced product of any words.
func product(words ...Word) (p Word) {
	for _, w := range words {
		for _, x := range w {
			if len(p) > 0 && last(p) == -x {
				p = p[:len(p)-1]
			} else {
				p = append(p, x)
			}
		}
	}
	return p
}

// commonPrefix returns the length of the longest common prefix.
func commonPrefix(u, v Word) (n int) {
	for n < len(u) && n < len(v) && u[n] == v[n] {
		n++
	}
	return n
}

// cyclicallyReduce writes a reduced word as stem·core·stem⁻¹, with core cyclically reduced.
func cyclicallyReduce(w Word) (stem, core Word) {
	n := commonPrefix(w, inverse(w))
	return w[:n], w[n : len(w)-n]
}

// A substitution has the reduced image of each letter and of each inverse.
type substitution map[int32]Word

func substitutionOf(images []Word) substitution {
	s := substitution{}
	for i, w := range images {
		w = product(w)
		s[int32(i+1)], s[-int32(i+1)] = w, inverse(w)
	}
	return s
}

// substitutionFactor times the limit on letters is the limit on letters before cancellation.
const substitutionFactor = 1000

// apply returns the reduced images of the words.
func (k *checker) apply(s substitution, words []Word) []Word {
	for _, w := range words {
		for _, x := range w {
			k.substituted += int64(len(s[x]))
		}
	}
	if k.substituted/substitutionFactor > int64(k.m.Limits().Letters) {
		k.m.Fail(fault.Limit, "checking takes %d letters before cancellation, more than %d times the limit of %d letters",
			k.substituted, substitutionFactor, k.m.Limits().Letters)
	}
	images := make([]Word, len(words))
	for i, w := range words {
		var p Word
		for _, x := range w {
			image, n := s[x], 0
			k.m.Work(1 + len(image)/16)
			for n < len(p) && n < len(image) && p[len(p)-1-n] == -image[n] {
				n++
			}
			k.m.Charge(bytesPerLetter * int64(len(image)-2*n))
			p = append(p[:len(p)-n], image[n:]...)
		}
		images[i] = slices.Clone(p)
	}
	return images
}

// bytesPerLetter allows for the few copies that are made of a word.
const bytesPerLetter = 24
