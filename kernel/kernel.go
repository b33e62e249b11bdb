// Package kernel serves a workbench session to Jupyter. It knows the protocol, and nothing of what
// cells mean.
package kernel

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"sync"
	"sync/atomic"
	"time"

	"iwip/algo/fault"
	"iwip/kernel/internal/transport"
	"iwip/kernel/internal/wire"
	"iwip/workbench"
)

const (
	handshakeTime = 10 * time.Second
	messageSize   = 128 << 20 // room for the ten million letters that may be typed, in any notation
	smallSize     = 1 << 20   // of a message on the channels that carry no cells
	backlogSize   = 64 << 20
	queueLength   = 1 << 12
	exitTime      = 500 * time.Millisecond // for the running cell to stop, and again for the last messages to leave
	loggedDrops   = 20
)

// session is what the kernel needs of a [workbench.Session]. Only the shell's goroutine calls it.
type session interface {
	Execute(ctx context.Context, cell string, out workbench.Output) error
	Complete(cell string, cursor int) (matches []string, start, end int)
	Inspect(cell string, cursor int) (workbench.Display, bool)
	IsComplete(cell string) (status, indent string)
}

type kernel struct {
	session session
	codec   *wire.Codec
	log     io.Writer
	drops   atomic.Int64
	stop    context.CancelFunc

	sockets []*transport.Socket
	iopub   *transport.Socket
	shell   chan request
	control chan request

	// These belong to the shell's goroutine.
	history  history
	aborting int // how many of the next requests were queued behind a cell that failed

	mu         sync.Mutex
	cancelCell context.CancelFunc
}

// Serve runs a kernel with a new session on the ports that a Jupyter connection file names. It returns
// when a client shuts it down, when the process that started it is gone, or when ctx is done.
// SIGINT interrupts the running cell.
func Serve(ctx context.Context, connectionFile string) error {
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt) // never undone: Jupyter may send one more as we exit

	connection, err := wire.ReadConnection(connectionFile)
	if err != nil {
		return fault.New(fault.Input, "cannot use the connection file %s: %v", connectionFile, err)
	}
	k, err := open(connection, workbench.NewSession(), os.Stderr)
	if err != nil {
		return fault.New(fault.Input, "cannot start the kernel from %s: %v", connectionFile, err)
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	go watchParent(ctx, os.Getenv("JPY_PARENT_PID"), cancel)
	k.run(ctx, interrupts)
	return nil
}

func open(connection wire.Connection, s session, log io.Writer) (*kernel, error) {
	codec, err := wire.NewCodec(connection.Scheme, connection.Key)
	if err != nil {
		return nil, err
	}
	k := &kernel{
		session: s, codec: codec, log: log, cancelCell: func() {},
		shell: make(chan request, queueLength), control: make(chan request, queueLength),
	}
	if err := k.listen(connection); err != nil {
		k.close()
		return nil, err
	}
	return k, nil
}

// listen binds the five channels, IOPub first so that it is there for the first request.
func (k *kernel) listen(c wire.Connection) (err error) {
	small := transport.Limits{Handshake: handshakeTime, Message: smallSize, Backlog: backlogSize}
	large := small
	large.Message = messageSize

	network, address := c.Address(c.IOPub)
	if k.iopub, err = transport.Publisher(network, address, small); err != nil {
		return err
	}
	k.sockets = append(k.sockets, k.iopub)
	for _, channel := range []struct {
		port   int
		limits transport.Limits
		handle transport.Handler
	}{
		{c.Shell, large, k.queueOn(k.shell)},
		{c.Control, small, k.queueOn(k.control)},
		{c.Stdin, small, func(*transport.Socket, string, [][]byte) {}}, // no cell asks for input
		{c.Heartbeat, small, (*transport.Socket).Send},
	} {
		network, address := c.Address(channel.port)
		socket, err := transport.Router(network, address, channel.limits, channel.handle)
		if err != nil {
			return err
		}
		k.sockets = append(k.sockets, socket)
	}
	return nil
}

func (k *kernel) queueOn(queue chan<- request) transport.Handler {
	return func(socket *transport.Socket, sender string, frames [][]byte) {
		msg, err := k.codec.Decode(frames)
		if err != nil {
			k.dropped(err)
			return
		}
		queue <- request{Message: msg, socket: socket, sender: sender}
	}
}

// dropped logs only the first few messages, as anyone can send them and nobody may be reading the log.
func (k *kernel) dropped(why error) {
	if k.drops.Add(1) <= loggedDrops {
		fmt.Fprintf(k.log, "iwip kernel: dropped a message: %v\n", why)
	}
}

// run answers the control channel itself, so that a running cell never delays it.
func (k *kernel) run(ctx context.Context, interrupts <-chan os.Signal) {
	ctx, k.stop = context.WithCancel(ctx)
	defer k.close()
	k.publish(request{}, "status", object{"execution_state": "starting"})
	shellDone := make(chan struct{})
	go func() {
		defer close(shellDone)
		k.runShell(ctx)
	}()
	for ctx.Err() == nil {
		select {
		case r := <-k.control:
			k.answer(r, k.controlReply)
		case <-interrupts:
			k.interrupt()
		case <-ctx.Done():
		}
	}
	select {
	case <-shellDone:
	case <-time.After(exitTime):
	}
}

func (k *kernel) runShell(ctx context.Context) {
	for ctx.Err() == nil {
		select {
		case r := <-k.shell:
			cell := k.interruptible(ctx)
			k.answer(r, func(r request) (object, error) { return k.shellReply(cell, r) })
		case <-ctx.Done():
		}
	}
}

func (k *kernel) close() {
	deadline := time.Now().Add(exitTime)
	for _, socket := range k.sockets {
		socket.Close(deadline)
	}
}
