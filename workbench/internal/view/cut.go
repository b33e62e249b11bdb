package view

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// No block shows more than this.
const (
	maxRows       = 100 // of a table, a list or a row of blocks
	maxColumns    = 32
	maxLines      = 200
	maxCell       = 400   // characters
	maxCharacters = 6_000 // in a paragraph, a fact or code
)

// Elide returns s if it has at most limit characters, and otherwise its two ends.
func Elide(s string, limit int) string {
	if utf8.RuneCountInString(s) <= limit {
		return s
	}
	runes := []rune(s)
	half := max(limit-3, 2) / 2
	return string(runes[:half]) + " … " + string(runes[len(runes)-half:])
}

// tame cuts s, and replaces the characters that would command a terminal or reorder the line.
func tame(s string, limit int) string {
	short := Elide(s, limit)
	if short != s {
		short += fmt.Sprintf(" (%d characters in all)", utf8.RuneCountInString(s))
	}
	return strings.Map(func(r rune) rune {
		if r != '\n' && r != '\t' && (unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)) {
			return utf8.RuneError
		}
		return r
	}, short)
}

func prose(s string) string { return tame(s, maxCharacters) }

func oneLine(s string) string {
	return strings.NewReplacer("\n", " ", "\t", " ").Replace(tame(s, maxCell))
}

// ends returns a list of at most limit items whole, and otherwise its ends around a gap.
func ends[T any](list []T, limit int, gap func(missing int) T) []T {
	if len(list) <= limit {
		return list
	}
	tail := limit / 5
	head := limit - tail - 1
	return slices.Concat(list[:head], []T{gap(len(list) - head - tail)}, list[len(list)-tail:])
}

func more(missing int) string { return fmt.Sprintf("… %d more", missing) }

func (c Code) cut() string {
	lines := strings.Split(strings.TrimRight(string(c), "\n"), "\n")
	lines = ends(lines, maxLines, func(missing int) string { return more(missing) + " lines" })
	return tame(strings.Join(lines, "\n"), 3*maxCharacters)
}

func (f Facts) cut() Facts {
	return ends(f, maxRows, func(missing int) Fact { return Fact{Key: more(missing)} })
}

func (c Checklist) cut() Checklist {
	return ends(c, maxRows, func(missing int) Check { return Check{Claim: more(missing)} })
}

func cutBlocks(blocks []Block) []Block {
	blocks = slices.DeleteFunc(slices.Clone(blocks), func(b Block) bool { return b == nil })
	return ends(blocks, maxRows, func(missing int) Block { return Note(more(missing)) })
}

// cut returns a rectangular table of tame cells.
func (t Table) cut() Table {
	short := Table{Columns: slices.Clone(ends(t.Columns, maxColumns, func(missing int) Column { return Column{Title: more(missing)} }))}
	for i := range short.Columns {
		short.Columns[i].Title = oneLine(short.Columns[i].Title)
	}
	for _, row := range ends(t.Rows, maxRows, func(missing int) []string { return []string{more(missing)} }) {
		cells := make([]string, len(t.Columns))
		copy(cells, row)
		cells = ends(cells, maxColumns, func(int) string { return "…" })
		for i := range cells {
			cells[i] = oneLine(cells[i])
		}
		short.Rows = append(short.Rows, cells)
	}
	return short
}

// titles returns the column titles, or nil if all are empty.
func (t Table) titles() []string {
	var titles []string
	for _, c := range t.Columns {
		titles = append(titles, c.Title)
	}
	if strings.Join(titles, "") == "" {
		return nil
	}
	return titles
}
