package subgroup

import (
	"iwip/algo/budget"
	"iwip/algo/fault"
	"iwip/algo/word"
)

// A product names an element of a free group: a generator, or an entry of a table of products.
// Its negative names the inverse.
type product int32

const one product = 0

// products is a straight-line program. Multiplying costs one entry, and only the entries that an
// answer depends on are ever written out. A nil table forgets everything.
type products struct {
	m          *budget.Meter
	generators int
	factors    [][2]product // of the product numbered generators+1, and so on
}

const bytesPerProduct = 24 // with room for the table to grow, and a count of uses

func (t *products) times(p, q product) product {
	if t == nil {
		return one
	}
	return t.multiply(p, q)
}

func (t *products) multiply(p, q product) product {
	if p == one || q == one || p == -q {
		return p + q
	}
	t.m.Charge(bytesPerProduct)
	t.factors = append(t.factors, [2]product{p, q})
	return product(t.generators + len(t.factors))
}

func (t *products) release() { t.m.Charge(-bytesPerProduct * int64(len(t.factors))) }

// entry returns the place of p in the table, which is negative for one and for a generator.
func (t *products) entry(p product) int { return int(max(p, -p)) - t.generators - 1 }

// writeOut returns the reduced words that the products name.
func (t *products) writeOut(wanted []product) [][]word.Letter {
	s := speller{products: t, uses: make([]int32, len(t.factors)), known: map[int][]word.Letter{}}
	s.count(wanted)
	for i := len(t.factors) - 1; i >= 0; i-- {
		if s.uses[i] > 0 {
			s.count(t.factors[i][:])
		}
	}
	for i, uses := range s.uses {
		if uses > 1 {
			s.known[i] = s.spell(product(t.generators + i + 1))
		}
	}
	words, letters := make([][]word.Letter, len(wanted)), 0
	for i, p := range wanted {
		words[i] = s.spell(p)
		letters += len(words[i])
		checkLetters(t.m, letters)
	}
	return words
}

func checkLetters(m *budget.Meter, letters int) {
	if letters > m.Limits().Letters {
		m.Fail(fault.Limit, "the answer is longer than the limit of %d letters", m.Limits().Letters)
	}
}

// A speller keeps the word of each entry that is used more than once, until its last use.
type speller struct {
	*products
	uses  []int32
	known map[int][]word.Letter
}

func (s *speller) count(used []product) {
	for _, p := range used {
		if i := s.entry(p); i >= 0 {
			s.uses[i]++
		}
	}
}

func (s *speller) spell(p product) []word.Letter {
	var w []word.Letter
	for stack := []product{p}; len(stack) > 0; {
		p, stack = stack[len(stack)-1], stack[:len(stack)-1]
		s.m.Work(1)
		i := s.entry(p)
		known, isKnown := s.known[i]
		switch {
		case p == one:
		case i < 0:
			w = s.extend(w, []word.Letter{word.Letter(max(p, -p))}, p < 0)
		case isKnown:
			w = s.extend(w, known, p < 0)
			if s.uses[i]--; s.uses[i] == 0 {
				delete(s.known, i)
				s.m.Charge(-bytesPerSpeltLetter * int64(len(known)))
			}
		case p > 0:
			stack = append(stack, s.factors[i][1], s.factors[i][0])
		default:
			stack = append(stack, -s.factors[i][0], -s.factors[i][1])
		}
	}
	return w
}

const bytesPerSpeltLetter = 8 // with room for the word to grow

// extend multiplies w by a word or by its inverse, and reduces.
func (s *speller) extend(w, by []word.Letter, inverted bool) []word.Letter {
	s.m.Work(len(by) / 8)
	s.m.Charge(bytesPerSpeltLetter * int64(len(by)))
	unreduced := len(w) + len(by)
	for i, x := range by {
		if inverted {
			x = -by[len(by)-1-i]
		}
		if len(w) > 0 && w[len(w)-1] == -x {
			w = w[:len(w)-1]
		} else {
			w = append(w, x)
		}
	}
	s.m.Charge(-bytesPerSpeltLetter * int64(unreduced-len(w)))
	return w
}
