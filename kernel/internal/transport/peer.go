package transport

import (
	"fmt"
	"net"
	"sync"
	"time"

	"github.com/go-zeromq/zmq4"
	"github.com/go-zeromq/zmq4/security/null"
)

// handshakeSize is ample for a READY command, which holds a socket type and an identity.
const handshakeSize = 8 << 10

// A peer is one connection. One goroutine receives from it and another writes to it.
type peer struct {
	conn  *zmq4.Conn
	guard *guard

	mu      sync.Mutex
	changed sync.Cond
	queue   []zmq4.Msg
	backlog int // bytes queued or being written
	limit   int
	gone    bool
}

func handshake(conn net.Conn, kind zmq4.SocketType, limits Limits) (p *peer, err error) {
	defer func() {
		// zmq4 panics on truncated metadata and on a socket type that it does not know.
		if r := recover(); r != nil {
			err = fmt.Errorf("malformed handshake: %v", r)
		}
	}()
	if err := conn.SetDeadline(time.Now().Add(limits.Handshake)); err != nil {
		return nil, err
	}
	p = &peer{guard: newGuard(conn, handshakeSize), limit: limits.Backlog}
	p.changed.L = &p.mu
	if p.conn, err = zmq4.Open(p.guard, null.Security(), kind, nil, true, nil); err != nil {
		return nil, err
	}
	// Left to itself, zmq4 answers a PING from the reading goroutine, in the middle of another message.
	p.guard.onCommand = func() { p.enqueue(zmq4.Msg{Type: zmq4.CmdMsg, Frames: [][]byte{nil}}) }
	p.guard.limit = limits.Message
	return p, conn.SetDeadline(time.Time{})
}

// receive returns the next message that is within the limit.
func (p *peer) receive() ([][]byte, error) {
	for {
		p.guard.oversized = false
		msg, err := p.conn.RecvMsg()
		if err != nil || !p.guard.oversized {
			return msg.Frames, err
		}
	}
}

// enqueue disconnects a peer that has fallen too far behind. ZeroMQ clients reconnect by themselves.
func (p *peer) enqueue(msg zmq4.Msg) {
	p.mu.Lock()
	stalled := p.backlog > p.limit
	if !stalled && !p.gone {
		p.queue = append(p.queue, msg)
		p.backlog += cost(msg)
		p.changed.Broadcast()
	}
	p.mu.Unlock()
	if stalled {
		p.disconnect()
	}
}

func cost(msg zmq4.Msg) int {
	total := 0
	for _, frame := range msg.Frames {
		total += len(frame) + frameOverhead
	}
	return total
}

// write sends what is queued until the peer is gone.
func (p *peer) write() {
	defer p.disconnect()
	for {
		msg, ok := p.next()
		if !ok || p.send(msg) != nil {
			return
		}
		p.mu.Lock()
		p.backlog -= cost(msg)
		p.changed.Broadcast()
		p.mu.Unlock()
	}
}

func (p *peer) next() (msg zmq4.Msg, ok bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for len(p.queue) == 0 && !p.gone {
		p.changed.Wait()
	}
	if p.gone {
		return msg, false
	}
	msg, p.queue[0] = p.queue[0], zmq4.Msg{}
	p.queue = p.queue[1:]
	return msg, true
}

func (p *peer) send(msg zmq4.Msg) error {
	if msg.Type == zmq4.CmdMsg {
		return p.conn.SendCmd(zmq4.CmdPong, nil)
	}
	return p.conn.SendMsg(msg)
}

// drain waits until all that is queued has been written, or the deadline has passed.
func (p *peer) drain(deadline time.Time) {
	// A timer rather than a write deadline, which would also fail the peers that come after a stalled one.
	giveUp := time.AfterFunc(max(time.Until(deadline), 10*time.Millisecond), p.disconnect)
	defer giveUp.Stop()
	p.mu.Lock()
	defer p.mu.Unlock()
	for p.backlog > 0 && !p.gone {
		p.changed.Wait()
	}
}

func (p *peer) disconnect() {
	_ = p.conn.Close()
	p.mu.Lock()
	defer p.mu.Unlock()
	p.gone, p.queue = true, nil
	p.changed.Broadcast()
}
