package notation

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// An Error is a fault at a place in a text. Its kind is that of its cause.
type Error struct {
	Line, Column int // from 1, the column in characters
	Cause        error
	excerpt      string
}

// Error gives the line, the column and the cause, and then shows the place.
func (e *Error) Error() string {
	return fmt.Sprintf("line %d, column %d: %v\n%s", e.Line, e.Column, e.Cause, e.excerpt)
}

func (e *Error) Unwrap() error { return e.Cause }

// Locate places cause at a byte offset of text, whose first line has the given number.
func Locate(text string, firstLine, offset int, cause error) *Error {
	offset = min(max(offset, 0), len(text))
	before := text[strings.LastIndexByte(text[:offset], '\n')+1 : offset]
	after, _, _ := strings.Cut(text[offset:], "\n")
	return &Error{
		Line:    firstLine + strings.Count(text[:offset], "\n"),
		Column:  utf8.RuneCountInString(before) + 1,
		Cause:   cause,
		excerpt: excerpt(before, after),
	}
}

// around is the number of characters shown on each side of a place.
const around = 36

func excerpt(before, after string) string {
	left := []rune(before[max(0, len(before)-utf8.UTFMax*(around+2)):])
	if len(left) > around {
		left = append([]rune{'…'}, left[len(left)-around:]...)
	}
	indent := 0
	for _, r := range left {
		if !unicode.Is(unicode.Mn, r) {
			indent++
		}
	}
	shown := strings.TrimRight(strings.Map(visible, string(left)+abridge(after)), " ")
	return "  " + shown + "\n  " + strings.Repeat(" ", indent) + "^"
}

// visible keeps control characters in the input from acting on a terminal.
func visible(r rune) rune {
	if unicode.IsGraphic(r) {
		return r
	}
	return ' '
}

// abridge cuts the user's text to a length that suits a message.
func abridge(text string) string {
	count := 0
	for i := range text {
		if count++; count > around {
			return text[:i] + "…"
		}
	}
	return text
}
