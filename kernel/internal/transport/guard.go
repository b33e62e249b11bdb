package transport

import (
	"bufio"
	"encoding/binary"
	"errors"
	"io"
	"math"
	"net"
)

// The framing of ZMTP 3.0.
const (
	greetingSize = 64
	flagMore     = 1
	flagLong     = 2
	flagCommand  = 4
)

// frameOverhead is charged for each frame, so that a limit on bytes also bounds a run of empty frames.
const frameOverhead = 32

// A guard reads frame headers ahead of zmq4, which allocates whatever size a header declares.
type guard struct {
	net.Conn
	in        *bufio.Reader
	limit     int64  // on one message
	onCommand func() // if set, it is called in place of passing a command on
	oversized bool   // the last message was cut short

	header []byte // of the current frame, as far as it has not been passed on
	body   int64  // likewise, its length
	used   int64  // by the current message
}

type frame struct {
	header []byte
	size   int64
}

func (f frame) has(flag byte) bool { return f.header[0]&flag != 0 }

func newGuard(conn net.Conn, limit int64) *guard {
	return &guard{Conn: conn, in: bufio.NewReader(conn), limit: limit, body: greetingSize}
}

func (g *guard) Read(p []byte) (int, error) {
	for len(g.header) == 0 && g.body == 0 {
		if err := g.admitFrame(); err != nil {
			return 0, err
		}
	}
	if len(g.header) > 0 {
		n := copy(p, g.header)
		g.header = g.header[n:]
		return n, nil
	}
	n, err := g.in.Read(p[:min(int64(len(p)), g.body)])
	g.body -= int64(n)
	return n, err
}

func (g *guard) admitFrame() error {
	f, err := g.readHeader()
	switch {
	case err != nil:
		return err
	case f.has(flagCommand) && g.onCommand != nil:
		g.onCommand()
		return g.skip(f)
	case f.size > g.limit-g.used-frameOverhead:
		// An empty last frame ends the message for zmq4.
		g.header, g.used, g.oversized = []byte{0, 0}, 0, true
		return g.skip(f)
	case f.has(flagMore):
		g.used += f.size + frameOverhead
	default:
		g.used = 0
	}
	g.header, g.body = f.header, f.size
	return nil
}

func (g *guard) readHeader() (frame, error) {
	header := make([]byte, 9)
	if _, err := io.ReadFull(g.in, header[:2]); err != nil {
		return frame{}, err
	}
	if header[0]&flagLong == 0 {
		return frame{header[:2], int64(header[1])}, nil
	}
	if _, err := io.ReadFull(g.in, header[2:]); err != nil {
		return frame{}, err
	}
	size := binary.BigEndian.Uint64(header[1:])
	if size > math.MaxInt64 {
		return frame{}, errors.New("a frame's size is out of range")
	}
	return frame{header, int64(size)}, nil
}

// skip discards the body of f and the frames after it in its message.
func (g *guard) skip(f frame) error {
	for {
		_, err := io.CopyN(io.Discard, g.in, f.size)
		if err != nil || !f.has(flagMore) {
			return err
		}
		if f, err = g.readHeader(); err != nil {
			return err
		}
	}
}
