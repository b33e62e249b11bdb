package transport

import (
	"bytes"
	"io"
	"net"
	"os"
	"runtime"
	"slices"
	"testing"
	"time"

	"github.com/go-zeromq/zmq4"
	"github.com/go-zeromq/zmq4/security/null"
)

var small = Limits{Handshake: time.Minute, Message: 1 << 10, Backlog: 1 << 20}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func echo(s *Socket, sender string, frames [][]byte) { s.Send(sender, frames) }

func closing(t *testing.T, s *Socket) *Socket {
	t.Cleanup(func() { s.Close(time.Now()) })
	return s
}

func dial(t *testing.T, s *Socket) net.Conn {
	conn := must(net.Dial(s.listener.Addr().Network(), s.listener.Addr().String()))
	t.Cleanup(func() { _ = conn.Close() })
	_ = conn.SetDeadline(time.Now().Add(30 * time.Second))
	return conn
}

func connect(t *testing.T, s *Socket, kind zmq4.SocketType, identity string) *zmq4.Conn {
	return must(zmq4.Open(dial(t, s), null.Security(), kind, zmq4.SocketIdentity(identity), false, nil))
}

func send(t *testing.T, conn *zmq4.Conn, frames ...[]byte) {
	t.Helper()
	if err := conn.SendMsg(zmq4.NewMsgFrom(frames...)); err != nil {
		t.Fatal(err)
	}
}

func expect(t *testing.T, conn *zmq4.Conn, want string) {
	t.Helper()
	if got := string(must(conn.RecvMsg()).Bytes()); got != want {
		t.Fatalf("received %.40q, want %.40q", got, want)
	}
}

func expectEcho(t *testing.T, conn *zmq4.Conn) {
	t.Helper()
	send(t, conn, []byte("hel"), []byte("lo"))
	expect(t, conn, "hello")
}

func awaitPeers(s *Socket, n int) {
	for count := -1; count != n; time.Sleep(time.Millisecond) {
		s.mu.Lock()
		count = len(s.peers)
		s.mu.Unlock()
	}
}

func TestSilentClientHoldsNobodyUp(t *testing.T) {
	s := closing(t, must(Router("tcp", "127.0.0.1:0", small, echo)))
	dial(t, s)
	expectEcho(t, connect(t, s, zmq4.Dealer, ""))
}

func TestSilentClientIsDisconnected(t *testing.T) {
	s := closing(t, must(Router("tcp", "127.0.0.1:0", Limits{Handshake: 20 * time.Millisecond}, echo)))
	if _, err := io.ReadAll(dial(t, s)); err != nil {
		t.Fatal(err)
	}
}

func TestOversizedMessageIsSkipped(t *testing.T) {
	conn := connect(t, closing(t, must(Router("tcp", "127.0.0.1:0", small, echo))), zmq4.Dealer, "")
	for _, frames := range [][][]byte{
		{make([]byte, 2000)},
		{[]byte("first"), make([]byte, 600), make([]byte, 600), []byte("last")},
		make([][]byte, 100),
	} {
		send(t, conn, frames...)
		expectEcho(t, conn)
	}
}

func TestPingIsAnswered(t *testing.T) {
	conn := connect(t, closing(t, must(Router("tcp", "127.0.0.1:0", small, echo))), zmq4.Dealer, "")
	if err := conn.SendCmd(zmq4.CmdPing, []byte{0, 0}); err != nil {
		t.Fatal(err)
	}
	if got := must(conn.RecvCmd()).Name; got != zmq4.CmdPong {
		t.Fatalf("got %s, want PONG", got)
	}
	expectEcho(t, conn)
}

func TestReplyFollowsAReconnectedIdentity(t *testing.T) {
	s := closing(t, must(Router("tcp", "127.0.0.1:0", small, echo)))
	expectEcho(t, connect(t, s, zmq4.Dealer, "same"))
	again := connect(t, s, zmq4.Dealer, "same")
	expectEcho(t, again)
	s.Send("same", [][]byte{[]byte("late")})
	expect(t, again, "late")
}

func TestStalledSubscriberIsDroppedAndOthersMissNothing(t *testing.T) {
	s := closing(t, must(Publisher("tcp", "127.0.0.1:0", small)))
	connect(t, s, zmq4.Sub, "")
	reader := connect(t, s, zmq4.Sub, "")
	awaitPeers(s, 2)
	for i := range 200 {
		payload := bytes.Repeat([]byte{byte(i)}, 1<<18)
		s.Publish([][]byte{payload})
		expect(t, reader, string(payload))
	}
	awaitPeers(s, 1)
}

func TestCloseSendsWhatIsQueued(t *testing.T) {
	s := must(Publisher("tcp", "127.0.0.1:0", small))
	reader := connect(t, s, zmq4.Sub, "")
	awaitPeers(s, 1)
	for range 1000 {
		s.Publish([][]byte{[]byte("x")})
	}
	s.Close(time.Now().Add(time.Minute))
	for range 1000 {
		expect(t, reader, "x")
	}
}

func TestOnlyAStaleSocketFileIsReplaced(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Jupyter has no ipc transport on Windows")
	}
	t.Chdir(t.TempDir())
	stale := must(net.ListenUnix("unix", &net.UnixAddr{Name: "stale"}))
	stale.SetUnlinkOnClose(false)
	_ = stale.Close()
	expectEcho(t, connect(t, closing(t, must(Router("unix", "stale", small, echo))), zmq4.Dealer, ""))

	if err := os.WriteFile("plain", nil, 0o600); err != nil {
		t.Fatal(err)
	}
	for _, taken := range []string{"stale", "plain"} {
		if _, err := Router("unix", taken, small, echo); err == nil {
			t.Errorf("%s was replaced", taken)
		}
	}
}

// replay is a connection from a peer that says a fixed thing and hangs up.
type replay struct {
	net.Conn
	said *bytes.Reader
}

func (r replay) Read(p []byte) (int, error) { return r.said.Read(p) }
func (replay) Write(p []byte) (int, error)  { return len(p), nil }
func (replay) SetDeadline(time.Time) error  { return nil }
func (replay) Close() error                 { return nil }

// FuzzConnection checks that no bytes after a greeting cause a panic or a message beyond the limit.
func FuzzConnection(f *testing.F) {
	const ready = "\x04\x1c\x05READY\x0bSocket-Type\x00\x00\x00\x06DEALER"
	f.Add([]byte(ready + "\x01\x01a\x00\x01b\x04\x07\x04PING\x00\x00"))
	f.Add([]byte(ready + "\x02\x7f\xff\xff\xff\xff\xff\xff\xff"))
	f.Add([]byte("\x06\x00\x00\x10\x00\x00\x00\x00\x00"))
	f.Add([]byte("\x04\x08\x05READY\x01S"))
	f.Add([]byte("\x04\x06\x05READY"))
	greeting := make([]byte, greetingSize)
	copy(greeting, "\xff\x00\x00\x00\x00\x00\x00\x00\x00\x7f\x03\x00NULL")
	f.Fuzz(func(t *testing.T, said []byte) {
		p, err := handshake(replay{said: bytes.NewReader(slices.Concat(greeting, said))}, zmq4.Router, small)
		for err == nil {
			var frames [][]byte
			if frames, err = p.receive(); int64(cost(zmq4.NewMsgFrom(frames...))) > small.Message {
				t.Fatalf("a message of %d frames is beyond the limit", len(frames))
			}
		}
	})
}
