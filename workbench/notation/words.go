package notation

import (
	"context"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"iwip/algo/budget"
	"iwip/algo/fault"
	"iwip/algo/word"
)

// ReadWords reads words in the given generators, with commas between them. They may be in the brackets of
// a subgroup, ⟨a, bab⟩, or be lists of signed integers, [[1],[2,1,2]]. It does not reduce them.
func ReadWords(ctx context.Context, s Statement, generators []string) ([][]word.Letter, error) {
	return budget.Compute(ctx, func(m *budget.Meter) [][]word.Letter {
		p := newParser(m, s)
		p.spelling.learn(generators)
		p.spelling.separated, p.given = true, generators
		var words [][]word.Letter
		p.items(p.wordList(), func(item span) {
			m.Charge(24)
			switch {
			case item.empty():
				p.fail(item.from, "expected a word; the empty word is written 1")
			case isIntegerList(p.in(item)):
				words = append(words, p.readIntegerList(item, len(generators)))
			default:
				words = append(words, p.readImage(item))
			}
		})
		return words
	})
}

// wordList removes what stands around a list of words.
func (p *parser) wordList() span {
	s := p.trim(span{0, len(p.text)})
	text := p.in(s)
	if strings.HasPrefix(text, "<") && strings.HasSuffix(text, ">") && !p.isIdentity(text) {
		return p.trim(span{s.from + 1, s.to - 1})
	}
	if inner, wrapped := p.inside(s); wrapped && (!isIntegerList(text) || byteAt(p.text, inner.from) == '[') {
		return inner
	}
	return s
}

func isIntegerList(text string) bool {
	return strings.HasPrefix(text, "[") && strings.Trim(text, "[]-+0123456789"+separators) == ""
}

// Generators names a basis in which some words can be read, for use when none was given: the letters that
// occur, in order, with any that a, b, c, … or x1, x2, x3, … has before them.
func Generators(ctx context.Context, texts ...Statement) ([]string, error) {
	return budget.Compute(ctx, func(m *budget.Meter) []string {
		var names []string
		for _, s := range texts {
			names = newParser(m, s).addGenerators(names)
		}
		sortNames(names)
		if len(names) == 0 {
			return nil
		}
		last := names[len(names)-1]
		rank := int(last[0]-'a') + 1
		series := func(i int) string { return string(rune('a' + i)) }
		if stem := strings.TrimRight(last, digits); stem != last {
			rank, _ = strconv.Atoi(last[len(stem):]) // on overflow, the largest int
			series = func(i int) string { return stem + strconv.Itoa(i+1) }
		} else if names[0] > "h" { // x, y, z are not the last of 26
			return names
		}
		if rank > m.Limits().Rank && last != string(last[0]) {
			m.Fail(fault.Limit, "the rank is over the limit of %d", m.Limits().Rank)
		}
		filled := make([]string, rank)
		for i := range filled {
			filled[i] = series(i)
		}
		if slices.ContainsFunc(names, func(name string) bool { return !slices.Contains(filled, name) }) {
			return names
		}
		return filled
	})
}

func (p *parser) addGenerators(names []string) []string {
	numbers := isIntegerList(strings.TrimSpace(p.text))
	for i, end := 0, 0; i < len(p.text); i = max(i+1, end) {
		p.meter.Work(1)
		var name string
		switch {
		case startsWithLetter(p.text[i:]):
			end = simpleEnd(p.text, i)
			name = strings.Map(unicode.ToLower, p.text[i:end])
		case numbers && isDigit(p.text[i]):
			end = digitsEnd(p.text, i)
			n, err := strconv.Atoi(p.text[i:end])
			if err != nil || n < 1 || n > 26 {
				p.fail(i, "expected a generator from 1 to 26; for more, name a basis")
			}
			name = string(rune('a' + n - 1))
		}
		if name != "" && !slices.Contains(names, name) {
			names = append(names, name)
			p.checkRank(len(names), i)
		}
	}
	return names
}

// ReadBasis reads the names of generators, with commas between them.
func ReadBasis(ctx context.Context, s Statement) ([]string, error) {
	return budget.Compute(ctx, func(m *budget.Meter) []string {
		p := newParser(m, s)
		var names []string
		for _, name := range p.list(p.wordList()) {
			if slices.Contains(names, p.in(name)) {
				p.fail(name.from, "%s is named twice", abridge(p.in(name)))
			}
			names = p.addName(names, name)
		}
		if names == nil {
			p.fail(0, "expected the names of generators, as in a,b,c")
		}
		return names
	})
}
