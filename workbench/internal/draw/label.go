package draw

import (
	"sync"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-fonts/liberation/liberationserifitalic"
	stdfont "golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"iwip/workbench/internal/tex"
)

// The fonts are read when the first label is measured. They have the widths of Arial and Times, which a
// browser may use in their place.
var (
	sansFont   = sync.OnceValue(func() *opentype.Font { return parseFont(liberationsansregular.TTF) })
	italicFont = sync.OnceValue(func() *opentype.Font { return parseFont(liberationserifitalic.TTF) })
)

func parseFont(ttf []byte) *opentype.Font {
	parsed, err := opentype.Parse(ttf)
	if err != nil {
		panic(err) // the font is part of the program
	}
	return parsed
}

const (
	wordSize     = 12
	nameSize     = 17
	longestLabel = 70 // characters
)

// A label is a line of text, centred on a point.
type label struct {
	text   string
	at     point
	anchor anchor
	ink    ink
	name   bool // of a mathematical object, and so in italics
}

// A piece is a part of a label in one size, with the place where it starts.
type piece struct {
	text   string
	face   font.Face
	offset point
}

func (l label) shown() string {
	if runes := []rune(l.text); len(runes) > longestLabel {
		return string(runes[:longestLabel-1]) + "…"
	}
	return l.text
}

func (l label) face() font.Face {
	if l.name {
		return font.Face{Font: font.Font{Size: nameSize, Style: stdfont.StyleItalic}, Face: italicFont()}
	}
	return font.Face{Font: font.Font{Size: wordSize}, Face: sansFont()}
}

// set returns the pieces of the label, and its width.
func (l label) set() (pieces []piece, width float64) {
	for _, run := range tex.Runs(l.shown()) {
		face := l.face()
		rise := float64(face.Font.Size) * [...]float64{tex.Baseline: 0, tex.Below: -0.2, tex.Above: 0.4}[run.Level]
		if run.Level != tex.Baseline {
			face.Font.Size *= 0.75
			width += 0.6
		}
		pieces = append(pieces, piece{run.Text, face, complex(width, rise)})
		width += float64(face.Width(run.Text))
	}
	return pieces, width
}

func (l label) size() point {
	_, width := l.set()
	if l.name {
		return complex(width+1, 16)
	}
	return complex(width, 13)
}

func (l label) bounds() box {
	half := l.size() / 2
	return box{l.at - half, l.at + half}
}

// beside moves the label to lie in the given unit direction from p, with a gap between.
func (l label) beside(p, direction point, gap float64) label {
	half := l.size() / 2
	reach := complex(real(direction)*real(half), imag(direction)*imag(half))
	l.at = p + scale(direction, gap) + scale(reach, 1/max(real(direction), -real(direction), imag(direction), -imag(direction), 0.85))
	return l
}

func (l label) paint(c canvas) {
	const baseline = 4.3 // below the centre
	pieces, width := l.set()
	c.SetColor(l.ink)
	for _, p := range pieces {
		c.FillString(p.face, onCanvas(l.at+p.offset).Sub(vg.Point{X: vg.Length(width / 2), Y: baseline}), p.text)
	}
}
