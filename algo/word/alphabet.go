package word

import (
	"fmt"
	"strconv"
	"strings"
)

// An Alphabet is the names of the generators or edges, in order.
type Alphabet []string

// StandardAlphabet returns a, b, c, … for up to 26 generators, and otherwise x1, x2, ….
func StandardAlphabet(n int) Alphabet {
	names := make(Alphabet, n)
	for i := range names {
		if n <= 26 {
			names[i] = string(rune('a' + i))
		} else {
			names[i] = "x" + strconv.Itoa(i+1)
		}
	}
	return names
}

// IsCompact reports whether every name is one of a to z. Then a capital is an inverse, and words are
// written without signs of multiplication.
func (a Alphabet) IsCompact() bool {
	for _, name := range a {
		if len(name) != 1 || name[0] < 'a' || name[0] > 'z' {
			return false
		}
	}
	return true
}

// Spell writes a word as "aBc" in a compact alphabet, and otherwise as "x1*x2^-1*x3". The empty word is "1".
func (a Alphabet) Spell(letters ...Letter) string {
	if len(letters) == 0 {
		return "1"
	}
	compact := a.IsCompact()
	var text strings.Builder
	for i, x := range letters {
		name := a[x.Index()]
		if i > 0 && !compact {
			text.WriteByte('*')
		}
		switch {
		case x > 0:
			text.WriteString(name)
		case compact:
			text.WriteByte(name[0] - 'a' + 'A')
		default:
			text.WriteString(name + "^-1")
		}
	}
	return text.String()
}

// Abbreviate spells a path of at most limit letters, and of a longer one only its ends and its length.
func (a Alphabet) Abbreviate(p Path, limit int) string {
	if letters, short := p.Letters(limit); short {
		return a.Spell(letters...)
	}
	end := max(1, min(limit/3, 20))
	return fmt.Sprintf("%s…%s (%s letters)", a.Spell(p.Head(end)...), a.Spell(p.Tail(end)...), p.Len())
}

// Rules writes a map as "a->ab,b->a", with images abbreviated as by [Alphabet.Abbreviate].
func (a Alphabet) Rules(images []Path, limit int) string {
	rules := make([]string, len(images))
	for i, image := range images {
		rules[i] = a[i] + "->" + a.Abbreviate(image, limit)
	}
	return strings.Join(rules, ",")
}
