package experiment

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"iwip/algo/budget"
	"iwip/algo/fault"
)

const longestLine = 16 << 20

// An ending says where the whole records of a file end, and what comes after them.
type ending struct {
	offset  int64
	torn    []byte // the start of a record, from a run that was killed as it wrote
	midLine bool   // the last whole record has no line end
}

// scan passes each record of a UTF-8 text to visit. It skips blank lines.
func scan(ctx context.Context, text io.Reader, visit func(Record) error) (end ending, err error) {
	lines := bufio.NewScanner(text)
	lines.Buffer(nil, longestLine)
	lines.Split(splitLines)
	number := 1
	for ; lines.Scan(); number++ {
		if ctx.Err() != nil {
			return end, stopped(ctx)
		}
		line := lines.Bytes()
		ended := bytes.ContainsAny(line[len(line)-1:], "\r\n")
		// Files that were joined keep their byte-order marks, and a power cut can leave zero bytes.
		content := bytes.Trim(line, "\ufeff \t\r\n\x00\x1a")
		if !ended && (len(content) == 0 || content[0] == '{' && !json.Valid(content)) {
			end.torn = bytes.Clone(content)
			break
		}
		if len(content) > 0 {
			r, err := parseRecord(content)
			if err == nil {
				err = visit(r)
			}
			if err != nil {
				return end, fmt.Errorf("line %d: %w", number, err)
			}
		}
		end.offset, end.midLine = end.offset+int64(len(line)), !ended
		if number%10_000 == 0 {
			budget.Report(ctx, fmt.Sprintf("reading line %d", number))
		}
	}
	switch err := lines.Err(); {
	case errors.Is(err, bufio.ErrTooLong):
		return end, fault.New(fault.Limit, "line %d is longer than the limit of %d MiB", number, longestLine>>20)
	case err != nil:
		return end, fileFault(err)
	}
	return end, nil
}

// splitLines is a [bufio.SplitFunc] that keeps the line ends, which may be LF, CR LF or CR.
func splitLines(data []byte, atEOF bool) (int, []byte, error) {
	n := bytes.IndexAny(data, "\r\n") + 1
	switch {
	case len(data) == 0, !atEOF && (n == 0 || n == len(data)):
		return 0, nil, nil
	case n == 0:
		n = len(data)
	case bytes.HasPrefix(data[n-1:], []byte("\r\n")):
		n++
	}
	return n, data[:n], nil
}
