package script

import (
	"sort"
	"strings"
	"unicode/utf8"

	"go.starlark.net/syntax"

	"iwip/workbench/notation"
)

// A source is a text as it was typed, and its translation into Starlark.
type source struct {
	text    string
	from    int // where in text the script starts
	line    int // the number of the first line of text
	code    strings.Builder
	anchors []anchor
	// inserts are the magics and maps, each of which the code has as a call.
	inserts    []insert
	incomplete bool // the text ends inside a bracket, a string or a map
}

// An anchor ties a piece of code to the text that it stands for.
type anchor struct{ code, from, to int }

// An insert is a part of a cell that is not Starlark.
type insert struct {
	magic    bool // the text starts with its name
	from, to int
}

// emit adds the code for text[from:to].
func (s *source) emit(code string, from, to int) {
	last := len(s.anchors) - 1
	if a := s.anchors; last >= 0 && a[last].to == from && s.code.Len()-a[last].code == from-a[last].from && len(code) == to-from {
		a[last].to = to
	} else {
		s.anchors = append(s.anchors, anchor{s.code.Len(), from, to})
	}
	s.code.WriteString(code)
}

// offset finds the place in the text that a position in the code came from.
func (s *source) offset(pos syntax.Position) int {
	code, at := s.code.String(), 0
	for line := int32(1); line < pos.Line && at < len(code); line++ {
		skipped, _, _ := strings.Cut(code[at:], "\n")
		at += len(skipped) + 1
	}
	for column := int32(1); column < pos.Col && at < len(code); column++ {
		_, size := utf8.DecodeRuneInString(code[at:])
		at += size
	}
	i := sort.Search(len(s.anchors), func(i int) bool { return s.anchors[i].code > at }) - 1
	if i < 0 {
		return s.from
	}
	a := s.anchors[i]
	return min(a.from+at-a.code, a.to)
}

func (s *source) locate(offset int, cause error) error {
	return notation.Locate(s.text, s.line, offset, cause)
}

// statement is text[from:to] with its place.
func (s *source) statement(from, to int) notation.Statement {
	return notation.Statement{Text: s.text[:to], Line: s.line, Offset: from}
}
