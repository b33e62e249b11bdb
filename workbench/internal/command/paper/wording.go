package paper

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"iwip/algo/graph"
	"iwip/algo/nielsen"
	"iwip/algo/word"
	"iwip/workbench/internal/tex"
	"iwip/workbench/internal/view"
)

// Of anything longer than this, only the ends are shown.
const (
	longestWord = 60 // letters
	longestList = 40 // items
	mostFigures = 12 // of one kind in one answer
)

// counted writes "1 edge", "2 edges" or "no edges".
func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	plural := cmp.Or(map[string]string{"vertex": "vertices", "stratum": "strata"}[noun], noun+"s")
	return either(n == 0, "no", strconv.Itoa(n)) + " " + plural
}

func numbered(symbol string, n int) string { return symbol + tex.Subscript(strconv.Itoa(n)) }

func raised(symbol string, n int) string {
	return either(n == 1, symbol, symbol+tex.Superscript(strconv.Itoa(n)))
}

func status(holds bool) view.Status { return either(holds, view.Yes, view.No) }

// listed joins items, of which it leaves out those past [longestList].
func listed(items []string, separator string) string {
	switch {
	case len(items) == 0:
		return "none"
	case len(items) > longestList:
		items = append(slices.Clone(items[:longestList]), fmt.Sprintf("… (%d in all)", len(items)))
	}
	return strings.Join(items, separator)
}

func size(g graph.Graph) string {
	return counted(g.VertexCount(), "vertex") + " and " + counted(g.EdgeCount(), "edge")
}

// A speller writes the words of one alphabet.
type speller struct{ word.Alphabet }

func edgesOf(f *graph.Map) speller { return speller{f.EdgeNames()} }
func basisOf(f *graph.Map) speller { return speller{f.Automorphism().Basis()} }

func (s speller) letter(x word.Letter) string { return s.Spell(x) }

// room is the number of letters of the longest word that is shown whole, and of each end of a longer one.
func (s speller) room() (whole, end int) {
	if s.IsCompact() {
		return longestWord, 12
	}
	return longestWord / 3, 4
}

func (s speller) path(p word.Path) string {
	whole, end := s.room()
	return s.Abbreviate(p, either(p.Len().AtMost(whole), whole, 3*end))
}

func (s speller) word(letters []word.Letter) string {
	whole, end := s.room()
	if len(letters) <= whole {
		return s.Spell(letters...)
	}
	return fmt.Sprintf("%s…%s (%d letters)", s.Spell(letters[:end]...), s.Spell(letters[len(letters)-end:]...), len(letters))
}

func (s speller) letters(letters []word.Letter) string { return listed(each(letters, s.letter), ", ") }
func (s speller) set(letters []word.Letter) string {
	return "{" + listed(each(letters, s.letter), ",") + "}"
}
func (s speller) turn(turn word.Turn) string {
	return "{" + s.Spell(turn.A) + "," + s.Spell(turn.B) + "}"
}
func (s speller) turns(turns []word.Turn) string { return listed(each(turns, s.turn), " ") }

func (s speller) sets(sets [][]word.Letter) string { return listed(each(sets, s.set), " ") }

// labels writes directions as a picture shows them.
func (s speller) labels(directions []word.Letter) []string {
	names := lowered(s.Alphabet)
	return each(directions, func(x word.Letter) string {
		return either(s.IsCompact(), s.Spell(x), raised(names[x.Index()], either(x < 0, -1, 1)))
	})
}

// lowered writes x12 and x_12 as x₁₂, unless two names would then look alike.
func lowered(names []string) []string {
	pretty := each(names, func(name string) string {
		stem := strings.TrimRight(name, "0123456789")
		if stem == name || stem == "" {
			return name
		}
		return strings.TrimSuffix(stem, "_") + tex.Subscript(name[len(stem):])
	})
	return either(len(slices.Compact(slices.Sorted(slices.Values(pretty)))) == len(names), pretty, names)
}

// generatedBy writes a subgroup, on several lines if its generators are long.
func generatedBy(generators []string) string {
	if line := listed(generators, ", "); len(line) <= longestWord {
		return "⟨" + either(len(generators) == 0, "1", line) + "⟩"
	}
	return "⟨" + listed(generators, ",\n ") + "⟩"
}

// subject is a map in a line, for the head of a card: whole if it is short, and otherwise its first rules.
func subject(f *graph.Map) string {
	const line, longestImage = 100, 18
	names, images := f.EdgeNames(), f.Images()
	text := either(f.VertexCount() == 1, "", "on a graph with "+counted(f.VertexCount(), "vertex")+": ")
	if word.TotalLen(images).AtMost(line) {
		if whole := text + names.Rules(images, line); len(whole) <= line {
			return whole
		}
	}
	for i, name := range names {
		rule := name + "->" + names.Abbreviate(images[i], longestImage)
		if i > 0 && len(text)+len(rule) > line-len(", and 10 more rules") {
			return text + " and " + counted(len(names)-i, "more rule")
		}
		text += rule + ","
	}
	return strings.TrimSuffix(text, ",")
}

// integer writes all the digits of a small number, and the first few of a large one.
func integer(n *big.Int) string {
	if n.BitLen() <= 40 {
		return n.String()
	}
	return new(big.Float).SetPrec(64).SetInt(n).Text('e', 3)
}

// fraction writes a number exactly if that fits in a line. The fields of a result are always exact.
func fraction(r *big.Rat) string {
	if r.Denom().BitLen() <= 64 {
		return r.RatString()
	}
	return "≈" + new(big.Float).SetPrec(64).SetRat(r).Text('g', 12)
}

func pointName(f *graph.Map, p nielsen.Point) string {
	if p.Edge == 0 {
		return "vertex " + f.VertexNames()[p.Vertex]
	}
	return fraction(p.Fraction) + " along " + f.EdgeNames().Spell(p.Edge)
}

func columns(kind view.Kind, titles ...string) []view.Column {
	return each(titles, func(title string) view.Column { return view.Column{Title: title, Kind: kind} })
}

// gallery sets the first few figures side by side.
func gallery(figures []view.Figure) view.Block {
	row := view.Row(each(figures[:min(len(figures), mostFigures)], func(f view.Figure) view.Block { return f }))
	if len(figures) > mostFigures {
		return view.Group{row, view.Legend(fmt.Sprintf("The first %d of %d are drawn.", mostFigures, len(figures)))}
	}
	return row
}

// capitalized is for text that begins with a character of ASCII.
func capitalized(text string) string { return strings.ToUpper(text[:1]) + text[1:] }
