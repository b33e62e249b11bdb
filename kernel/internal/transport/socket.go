// Package transport gives the kernel ZeroMQ sockets on which no peer can hold up another.
//
// The stock sockets of zmq4 shake hands one peer at a time and send to peers in turn, so a single
// silent or stalled client stops them all. Here each connection has its own goroutines and its own
// bounded queue. The protocol on the wire, ZMTP, is left to zmq4.
package transport

import (
	"errors"
	"net"
	"os"
	"strconv"
	"sync"
	"time"

	"github.com/go-zeromq/zmq4"
)

// Limits bound what one peer can cost.
type Limits struct {
	Handshake time.Duration // for a new connection to introduce itself
	Message   int64         // bytes in one incoming message; a longer one is skipped
	Backlog   int           // bytes waiting to be sent; a peer further behind is disconnected
}

// A Handler is given each incoming message, on the goroutine that reads from its sender.
type Handler func(s *Socket, sender string, frames [][]byte)

// A Socket is a listening ROUTER or PUB socket.
type Socket struct {
	listener net.Listener
	kind     zmq4.SocketType
	limits   Limits
	handle   Handler

	mu        sync.Mutex
	peers     map[string]*peer // by identity
	anonymous int
	closed    bool
}

// Router listens for DEALER and REQ peers. The network is "tcp" or "unix".
func Router(network, address string, limits Limits, handle Handler) (*Socket, error) {
	return listen(network, address, zmq4.Router, limits, handle)
}

// Publisher listens for SUB peers. It ignores subscriptions, as subscribers also filter for themselves.
func Publisher(network, address string, limits Limits) (*Socket, error) {
	return listen(network, address, zmq4.Pub, limits, func(*Socket, string, [][]byte) {})
}

func listen(network, address string, kind zmq4.SocketType, limits Limits, handle Handler) (*Socket, error) {
	if network == "unix" {
		removeStale(address)
	}
	listener, err := net.Listen(network, address)
	if err != nil {
		return nil, err
	}
	s := &Socket{listener: listener, kind: kind, limits: limits, handle: handle, peers: map[string]*peer{}}
	go s.accept()
	return s, nil
}

// removeStale removes the socket file of a kernel that was killed, which would block the bind.
func removeStale(path string) {
	if info, err := os.Lstat(path); err != nil || info.Mode().Type() != os.ModeSocket {
		return
	}
	if conn, err := net.Dial("unix", path); err == nil {
		_ = conn.Close()
		return
	}
	_ = os.Remove(path) // the bind reports a failure
}

func (s *Socket) accept() {
	for {
		conn, err := s.listener.Accept()
		switch {
		case errors.Is(err, net.ErrClosed):
			return
		case err != nil:
			time.Sleep(50 * time.Millisecond) // out of descriptors, until some handshakes time out
		default:
			go s.serve(conn)
		}
	}
}

func (s *Socket) serve(conn net.Conn) {
	p, err := handshake(conn, s.kind, s.limits)
	if err != nil {
		_ = conn.Close()
		return
	}
	defer p.disconnect()
	identity, ok := s.join(p)
	if !ok {
		return
	}
	defer s.leave(identity, p)
	go p.write()
	for {
		frames, err := p.receive()
		if err != nil {
			return
		}
		s.handle(s, identity, frames)
	}
}

// join names a peer. One that reconnects takes over its identity, and so gets the replies still due.
func (s *Socket) join(p *peer) (identity string, ok bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	identity = p.conn.Peer.Meta["Identity"]
	if identity == "" || s.kind == zmq4.Pub {
		s.anonymous++
		identity = "\x00" + strconv.Itoa(s.anonymous) // ZMTP reserves identities that begin with zero
	}
	s.peers[identity] = p
	return identity, !s.closed
}

func (s *Socket) leave(identity string, p *peer) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.peers[identity] == p {
		delete(s.peers, identity)
	}
}

// Send queues a message for one peer, if it is still connected. It never blocks.
func (s *Socket) Send(identity string, frames [][]byte) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if p := s.peers[identity]; p != nil {
		p.enqueue(zmq4.NewMsgFrom(frames...))
	}
}

// Publish queues a message for every peer. It never blocks.
func (s *Socket) Publish(frames [][]byte) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, p := range s.peers {
		p.enqueue(zmq4.NewMsgFrom(frames...))
	}
}

// Close sends what is queued, until the deadline at most, and disconnects every peer.
func (s *Socket) Close(deadline time.Time) {
	_ = s.listener.Close()
	s.mu.Lock()
	peers := s.peers
	s.peers, s.closed = map[string]*peer{}, true
	s.mu.Unlock()
	for _, p := range peers {
		p.drain(deadline)
		p.disconnect()
	}
}
