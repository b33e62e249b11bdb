// Package wire reads and writes Jupyter's signed messages and its connection files.
package wire

import (
	"bytes"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"crypto/sha512"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"hash"
	"slices"
	"sync"
	"time"
)

// Protocol is the version of the Jupyter messaging protocol that is spoken.
const Protocol = "5.4"

const delimiter = "<IDS|MSG>"

// remembered is the least number of signatures that are kept, to drop a message that is sent again.
const remembered = 1 << 15

// A Message is a request whose signature has been checked.
type Message struct {
	Route   [][]byte // the frames before the delimiter, which a reply repeats
	Type    string
	Header  json.RawMessage // kept as it came, to be the parent header of what follows from it
	Content json.RawMessage
}

type header struct {
	ID       string `json:"msg_id"`
	Type     string `json:"msg_type"`
	Session  string `json:"session"`
	Username string `json:"username"`
	Date     string `json:"date"`
	Version  string `json:"version"`
}

// A Codec signs and checks the messages of one kernel. It is safe for concurrent use.
type Codec struct {
	key     []byte
	hash    func() hash.Hash
	session string

	mu            sync.Mutex
	recent, older map[string]bool
}

// NewCodec returns a codec for the scheme and key of a connection file. An empty key turns signing off.
func NewCodec(scheme, key string) (*Codec, error) {
	c := &Codec{key: []byte(key), session: rand.Text(), recent: map[string]bool{}}
	switch scheme {
	case "hmac-sha256", "":
		c.hash = sha256.New
	case "hmac-sha384":
		c.hash = sha512.New384
	case "hmac-sha512":
		c.hash = sha512.New
	default:
		return nil, fmt.Errorf("signature_scheme is %q, not hmac-sha256, hmac-sha384 or hmac-sha512", scheme)
	}
	return c, nil
}

func (c *Codec) sign(parts [][]byte) []byte {
	if len(c.key) == 0 {
		return nil
	}
	mac := hmac.New(c.hash, c.key)
	for _, part := range parts {
		mac.Write(part)
	}
	return hex.AppendEncode(nil, mac.Sum(nil))
}

// Decode checks a message's signature, and only then parses it. Binary buffers are ignored.
func (c *Codec) Decode(frames [][]byte) (Message, error) {
	at := slices.IndexFunc(frames, func(frame []byte) bool { return string(frame) == delimiter })
	if at < 0 || len(frames) < at+6 {
		return Message{}, errors.New("it lacks the frames of a Jupyter message")
	}
	signature, parts := frames[at+1], frames[at+2:at+6]
	if len(c.key) > 0 {
		if !hmac.Equal(signature, c.sign(parts)) {
			return Message{}, errors.New("its signature is wrong")
		}
		if c.seenBefore(string(signature)) {
			return Message{}, errors.New("it was received before")
		}
	}
	if slices.ContainsFunc(parts, notAnObject) {
		return Message{}, errors.New("a part of it is not a JSON object")
	}
	var h struct {
		Type string `json:"msg_type"`
	}
	if err := json.Unmarshal(parts[0], &h); err != nil || h.Type == "" {
		return Message{}, errors.New("its header has no msg_type")
	}
	return Message{Route: frames[:at:at], Type: h.Type, Header: parts[0], Content: parts[3]}, nil
}

func notAnObject(part []byte) bool {
	return !json.Valid(part) || bytes.TrimSpace(part)[0] != '{'
}

func (c *Codec) seenBefore(signature string) bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.recent[signature] || c.older[signature] {
		return true
	}
	if len(c.recent) == remembered {
		c.older, c.recent = c.recent, map[string]bool{}
	}
	c.recent[signature] = true
	return false
}

// Encode returns the frames of a new message. Its parent header is nil if no request caused it.
func (c *Codec) Encode(route [][]byte, msgType string, parent json.RawMessage, content any) [][]byte {
	if parent == nil {
		parent = []byte("{}")
	}
	h := header{
		ID: rand.Text(), Type: msgType, Session: c.session, Username: "iwip", Version: Protocol,
		Date: time.Now().UTC().Format("2006-01-02T15:04:05.000000Z"),
	}
	parts := [][]byte{marshal(h), parent, []byte("{}"), marshal(content)}
	return slices.Concat(route, [][]byte{[]byte(delimiter), c.sign(parts)}, parts)
}

func marshal(value any) []byte {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		panic(err) // contents are built of strings, integers, lists and maps
	}
	return bytes.TrimSpace(text.Bytes())
}
