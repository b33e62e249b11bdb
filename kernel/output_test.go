package kernel

import (
	"context"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"
	"unicode/utf8"

	"iwip/workbench"
)

type published struct {
	at      time.Time
	msgType string
	content object
}

func (p published) text() string {
	text, _ := p.content["text"].(string)
	return text
}

// A record keeps what a cell publishes.
type record struct {
	mu       sync.Mutex
	messages []published
}

func (r *record) publish(msgType string, content object) int {
	r.mu.Lock()
	defer r.mu.Unlock()
	message := published{time.Now(), msgType, content}
	r.messages = append(r.messages, message)
	return len(message.text()) + 1
}

func (r *record) printed() string {
	var all strings.Builder
	for _, message := range r.messages {
		all.WriteString(message.text())
	}
	return all.String()
}

func (r *record) types() (types []string) {
	for _, message := range r.messages {
		types = append(types, message.msgType)
	}
	return types
}

// simulate runs a cell on a simulated clock.
func simulate(t *testing.T, cell func(*output)) *record {
	var sent record
	synctest.Test(t, func(t *testing.T) {
		out := newOutput(t.Context(), 1, sent.publish)
		cell(out)
		out.finish()
	})
	return &sent
}

func TestPrintsAreBatchedInOrder(t *testing.T) {
	sent := simulate(t, func(out *output) {
		out.Print("a")
		out.Print("b")
		out.Display(workbench.Display{Text: "picture"})
		out.Print("c")
		time.Sleep(2 * batchTime)
		out.Print("d")
		out.Result(workbench.Display{Text: "value"})
	})
	want := []string{"stream", "display_data", "stream", "stream", "execute_result"}
	if !slices.Equal(sent.types(), want) || sent.printed() != "abcd" {
		t.Errorf("got %v printing %q", sent.types(), sent.printed())
	}
}

func TestAFloodStaysWithinTheRatesOfTheServer(t *testing.T) {
	long := strings.Repeat("aλ→", 1<<20)
	sent := simulate(t, func(out *output) {
		for range 5000 {
			out.Display(workbench.Display{Text: "x"})
		}
		out.Print(long)
	})
	if sent.printed() != long {
		t.Error("text was lost")
	}
	first, size := 0, 0
	for last, message := range sent.messages {
		size += len(message.text())
		for ; message.at.Sub(sent.messages[first].at) > 3*time.Second; first++ {
			size -= len(sent.messages[first].text())
		}
		if last-first >= 3*1000 || size >= 3*1_000_000 {
			t.Fatalf("%d messages and %d bytes in three seconds", last-first, size)
		}
		if !utf8.ValidString(message.text()) {
			t.Fatal("a character was cut in two")
		}
	}
}

func TestAnInterruptStopsAFlood(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		var sent record
		out, started := newOutput(ctx, 1, sent.publish), time.Now()
		out.Print(strings.Repeat("a", 20<<20))
		out.finish()
		if took := time.Since(started); took != time.Second || len(sent.printed()) > 2<<20 {
			t.Errorf("printed %d bytes in %v", len(sent.printed()), took)
		}
	})
}

func TestProgressShowsAfterASecondAndIsCleared(t *testing.T) {
	if sent := simulate(t, func(*output) { time.Sleep(900 * time.Millisecond) }); len(sent.messages) > 0 {
		t.Errorf("a quick cell published %v", sent.types())
	}
	sent := simulate(t, func(out *output) {
		out.progress.report("fold <3>")
		time.Sleep(2100 * time.Millisecond)
	})
	if want := []string{"display_data", "update_display_data", "update_display_data"}; !slices.Equal(sent.types(), want) {
		t.Fatalf("got %v", sent.types())
	}
	second, last := sent.messages[1].content["data"].(object), sent.messages[2].content["data"].(object)
	if second["text/plain"] != "Working for 2s: fold <3>" || !strings.Contains(second["text/html"].(string), "&lt;3&gt;") || len(last) > 0 {
		t.Errorf("got %v, then %v", second, last)
	}
}
