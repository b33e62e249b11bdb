package notation

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"iwip/algo/fault"
)

// Decode turns the bytes of a file into text whose lines end in "\n". The file may be UTF-8, UTF-16 or UTF-32,
// with or without a byte-order mark. Anything else is taken for Windows-1252; code pages agree on all
// that the notation needs.
func Decode(data []byte) (string, error) {
	if from := detect(data); from != nil {
		decoded, err := from.NewDecoder().Bytes(data)
		if err != nil {
			return "", fault.New(fault.Input, "the file is not text: %v", err)
		}
		data = decoded
	}
	text := strings.TrimSuffix(strings.TrimPrefix(string(data), "\ufeff"), "\x1a")
	for _, end := range [...]string{"\r\r\n", "\r\n", "\r", "\u2028", "\u0085"} {
		text = strings.ReplaceAll(text, end, "\n")
	}
	if i := strings.IndexByte(text, 0); i >= 0 {
		return "", Locate(text, 1, i, fault.New(fault.Input, "the file is not text: it holds a zero byte"))
	}
	return text, nil
}

// detect names the encoding of data, or gives nil for UTF-8.
func detect(data []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	var zeros [2]int // at even and at odd offsets: in UTF-16, most characters of a map have one
	for i, c := range data[:min(len(data), 4096)] {
		if c == 0 {
			zeros[i%2]++
		}
	}
	many := min(len(data), 4096) / 8
	switch {
	case starts("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case starts("\xff\xfe"), !starts("\xfe\xff") && zeros[1] > max(many, zeros[0]):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff"), zeros[0] > many:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case utf8.Valid(data), starts("\xef\xbb\xbf"), hasUTF8Notation(data):
		return nil
	}
	return charmap.Windows1252
}

// hasUTF8Notation spots arrows in UTF-8, so that one damaged line does not change how the others are read.
func hasUTF8Notation(data []byte) bool {
	return bytes.Contains(data, []byte("↦")) || bytes.Contains(data, []byte("→"))
}
