package wire

import (
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"os"
	"strconv"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// A Connection is what Jupyter writes in a connection file.
type Connection struct {
	Transport string `json:"transport"`
	IP        string `json:"ip"`
	Shell     int    `json:"shell_port"`
	Control   int    `json:"control_port"`
	Stdin     int    `json:"stdin_port"`
	IOPub     int    `json:"iopub_port"`
	Heartbeat int    `json:"hb_port"`
	Scheme    string `json:"signature_scheme"`
	Key       string `json:"key"`
	CurveKey  string `json:"curve_secretkey"`
}

// ReadConnection reads a connection file, in UTF-8 or, after a byte-order mark, in UTF-16.
func ReadConnection(path string) (Connection, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return Connection{}, err
	}
	return parseConnection(text)
}

func parseConnection(text []byte) (Connection, error) {
	c := Connection{Transport: "tcp"}
	text, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), text)
	if err == nil {
		err = json.Unmarshal(text, &c)
	}
	if err != nil {
		return c, fmt.Errorf("it is not the JSON that Jupyter writes: %w", err)
	}
	switch {
	case c.Transport != "tcp" && c.Transport != "ipc":
		return c, fmt.Errorf("transport is %q, not tcp or ipc", c.Transport)
	case c.IP == "":
		return c, errors.New("it has no ip")
	case min(c.Shell, c.Control, c.Stdin, c.IOPub, c.Heartbeat) <= 0:
		return c, errors.New("it needs shell_port, control_port, stdin_port, iopub_port and hb_port")
	case c.CurveKey != "":
		return c, errors.New("it asks for CurveZMQ encryption, which this kernel does not have")
	}
	return c, nil
}

// Address returns the arguments of [net.Listen] for one of the ports.
func (c Connection) Address(port int) (network, address string) {
	switch {
	case c.Transport == "ipc":
		return "unix", c.IP + "-" + strconv.Itoa(port)
	case c.IP == "*":
		return "tcp4", ":" + strconv.Itoa(port)
	}
	return "tcp", net.JoinHostPort(c.IP, strconv.Itoa(port))
}
