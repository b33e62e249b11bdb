package wire

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"
	"testing"
)

// signed was signed with the key "secret" by Python's hmac module.
const signed = `route|<IDS~MSG>|da987989801f25e9398e6a2aee42649d93bf7451e56a863c9f755263d32e6ef1|{"msg_type":"kernel_info_request"}|{}|{}|{}`

func split(text string) [][]byte {
	frames := bytes.Split([]byte(text), []byte("|"))
	for i, frame := range frames {
		frames[i] = bytes.ReplaceAll(frame, []byte("~"), []byte("|"))
	}
	return frames
}

func codec(t *testing.T, key string) *Codec {
	c, err := NewCodec("hmac-sha256", key)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestSignedMessageIsAcceptedOnce(t *testing.T) {
	c := codec(t, "secret")
	msg, err := c.Decode(split(signed))
	if err != nil || msg.Type != "kernel_info_request" || string(msg.Route[0]) != "route" {
		t.Fatalf("got %+v, %v", msg, err)
	}
	if _, err := c.Decode(split(signed)); err == nil {
		t.Error("it was accepted again")
	}
	if _, err := codec(t, "another").Decode(split(signed)); err == nil {
		t.Error("it was accepted under another key")
	}
}

func TestEveryPartIsSigned(t *testing.T) {
	for i := 1; i < 7; i++ {
		frames := split(signed)
		frames[i] = append(frames[i], ' ')
		if _, err := codec(t, "secret").Decode(frames); err == nil {
			t.Errorf("frame %d can be altered", i)
		}
	}
}

func TestMalformedMessagesAreRefused(t *testing.T) {
	for _, text := range []string{
		``,
		`<IDS~MSG>||{"msg_type":"x"}|{}|{}`,
		`<IDS~MSG>||{}|{}|{}|{}`,
		`<IDS~MSG>||{"msg_type":1}|{}|{}|{}`,
		`<IDS~MSG>||{"msg_type":"x"}|{}|{}|null`,
		`<IDS~MSG>||{"msg_type":"x"}||{}|{}`,
		`<IDS~MSG>||{"msg_type":"x"}|{}|{}|{`,
	} {
		if _, err := codec(t, "").Decode(split(text)); err == nil {
			t.Errorf("accepted %s", text)
		}
	}
}

func TestConnectionFiles(t *testing.T) {
	const ports = `"shell_port":1,"control_port":2,"stdin_port":3,"iopub_port":4,"hb_port":5}`
	for text, want := range map[string]string{
		`{"ip":"127.0.0.1",` + ports:               "tcp 127.0.0.1:1",
		"\ufeff" + `{"ip":"::1",` + ports:          "tcp [::1]:1",
		`{"ip":"k","transport":"ipc",` + ports:     "unix k-1",
		`{"ip":"k","transport":"udp",` + ports:     "not tcp or ipc",
		`{"ip":"k","curve_secretkey":"x",` + ports: "CurveZMQ",
		`{` + ports:          "no ip",
		`{"ip":"127.0.0.1"}`: "shell_port",
		`a->b`:               "JSON",
	} {
		c, err := parseConnection([]byte(text))
		network, address := c.Address(c.Shell)
		got := network + " " + address
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

// FuzzDecode checks that the parser refuses without a panic, accepts only what is signed, and that
// whatever it accepts can be answered.
func FuzzDecode(f *testing.F) {
	f.Add(signed)
	f.Add(`<IDS~MSG>||{"msg_type":"execute_request","msg_id":"1"}|{}|{}|{"code":"%iwip a->ab,b->a"}|buffer`)
	f.Fuzz(func(t *testing.T, text string) {
		if msg, err := codec(t, "a key that signed no seed").Decode(split(text)); err == nil {
			t.Fatalf("accepted %+v without the key", msg)
		}
		request, err := codec(t, "").Decode(split(text))
		if err != nil {
			return
		}
		c := codec(t, "secret")
		frames := c.Encode(request.Route, request.Type, request.Header, request.Content)
		reply, err := c.Decode(frames)
		if err != nil || reply.Type != request.Type || !json.Valid(reply.Content) ||
			!slices.EqualFunc(reply.Route, request.Route, bytes.Equal) {
			t.Fatalf("the reply %q reads as %+v, %v", frames, reply, err)
		}
	})
}
