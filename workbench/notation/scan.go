package notation

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A span is a part of the plain text, by byte offsets.
type span struct{ from, to int }

func (s span) empty() bool { return s.from >= s.to }

const (
	spaces     = " \t\n\f\v"
	digits     = "0123456789"
	separators = spaces + ",;"
)

func isDigit(c byte) bool       { return '0' <= c && c <= '9' }
func isASCIILetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }
func isQuote(c byte) bool       { return c == '\'' || c == '"' }
func isSpace(c byte) bool       { return c == ' ' || '\t' <= c && c <= '\f' }

// byteAt is text[i], or 0 outside the text.
func byteAt(text string, i int) byte {
	if i < 0 || i >= len(text) {
		return 0
	}
	return text[i]
}

func digitsEnd(text string, i int) int {
	for isDigit(byteAt(text, i)) {
		i++
	}
	return i
}

func spacesEnd(text string, i int) int {
	for isSpace(byteAt(text, i)) {
		i++
	}
	return i
}

func spacesStart(text string, i int) int {
	for isSpace(byteAt(text, i-1)) {
		i--
	}
	return i
}

// inName reports whether r, which is at text[i], can be part of a name: x1, e_a, a' or F.1.
func inName(text string, i int, r rune) bool {
	if r >= utf8.RuneSelf {
		return unicode.IsLetter(r)
	}
	c := byte(r)
	return isASCIILetter(c) || isDigit(c) || c == '_' || c == '\'' || c == '.' && isDigit(byteAt(text, i+1))
}

func nameEnd(text string, i int) int {
	for i < len(text) {
		r, size := utf8.DecodeRuneInString(text[i:])
		if !inName(text, i, r) {
			break
		}
		i += size
	}
	return i
}

func nameStart(text string, i int) int {
	for i > 0 {
		r, size := utf8.DecodeLastRuneInString(text[:i])
		if !inName(text, i-size, r) {
			break
		}
		i -= size
	}
	return i
}

// nameBefore is the name within s that ends at i, or before the spaces there.
func (p *parser) nameBefore(s span, i int) span {
	to := spacesStart(p.text, i)
	return span{min(max(nameStart(p.text, to), s.from), to), to}
}

func startsWithLetter(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLetter(r)
}

// simpleEnd is the end of the letter at i and of the digits, primes and dots that follow it.
func simpleEnd(text string, i int) int {
	_, size := utf8.DecodeRuneInString(text[i:])
	for i += size; i < len(text) && text[i] < utf8.RuneSelf && !isASCIILetter(text[i]) && inName(text, i, rune(text[i])); {
		i++
	}
	return i
}

// isSimple reports whether a name has one letter, its first. Such names need nothing between them.
func isSimple(name string) bool {
	return startsWithLetter(name) && simpleEnd(name, 0) == len(name)
}

// closer is the bracket that closes c, or 0 if c opens none.
func closer(c byte) byte {
	switch c {
	case '(':
		return ')'
	case '[':
		return ']'
	case '{':
		return '}'
	}
	return 0
}

func isCloser(c byte) bool { return c == ')' || c == ']' || c == '}' }

// mate finds the bracket that closes the one at i, or returns -1.
func mate(text string, i int) int {
	for depth := 0; i < len(text); i++ {
		if closer(text[i]) != 0 {
			depth++
		} else if isCloser(text[i]) {
			if depth--; depth == 0 {
				return i
			}
		}
	}
	return -1
}

func (p *parser) in(s span) string { return p.text[s.from:s.to] }

// trim removes spaces, commas and semicolons from both ends.
func (p *parser) trim(s span) span {
	gap := func(c byte) bool { return isSpace(c) || c == ',' || c == ';' }
	for s.from < s.to && gap(p.text[s.from]) {
		s.from++
	}
	for s.from < s.to && gap(p.text[s.to-1]) {
		s.to--
	}
	return s
}

// cut splits a span around the first occurrence of a marker.
func (p *parser) cut(s span, marker string) (before, after span, found bool) {
	i := strings.Index(p.in(s), marker)
	if i < 0 {
		return s, span{s.to, s.to}, false
	}
	return span{s.from, s.from + i}, span{s.from + i + len(marker), s.to}, true
}

// inside gives the contents of a span that is one pair of brackets or of quotes.
func (p *parser) inside(s span) (span, bool) {
	if s.to-s.from < 2 {
		return s, false
	}
	first := p.text[s.from]
	quoted := isQuote(first) && strings.IndexByte(p.text[s.from+1:s.to], first) == s.to-s.from-2
	if quoted || closer(first) == p.text[s.to-1] && closer(first) != 0 && mate(p.text[:s.to], s.from) == s.to-1 {
		return p.trim(span{s.from + 1, s.to - 1}), true
	}
	return s, false
}

// items calls visit on each part of a list, splitting at the commas outside brackets.
func (p *parser) items(s span, visit func(span)) {
	depth, from := 0, s.from
	for i := s.from; i < s.to; i++ {
		switch c := p.text[i]; {
		case closer(c) != 0:
			depth++
		case isCloser(c):
			depth--
		case c == ',' && depth == 0:
			visit(p.trim(span{from, i}))
			from = i + 1
		}
	}
	if !s.empty() {
		visit(p.trim(span{from, s.to}))
	}
}

// list gives the items of a list that has one for each generator.
func (p *parser) list(s span) []span {
	var items []span
	p.items(s, func(item span) {
		items = append(items, item)
		p.checkRank(len(items), item.from)
	})
	return items
}
