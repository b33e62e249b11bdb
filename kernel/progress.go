package kernel

import (
	"crypto/rand"
	"fmt"
	"html"
	"sync/atomic"
	"time"

	"iwip/workbench"
)

const (
	progressDelay    = time.Second
	progressInterval = 250 * time.Millisecond
)

// progress is the line that a cell shows once it has run for a second.
type progress struct {
	stage    atomic.Pointer[string]
	finished chan struct{}
	cleared  chan struct{}
}

func startProgress(publish publisher) *progress {
	p := &progress{finished: make(chan struct{}), cleared: make(chan struct{})}
	go p.run(publish, time.Now())
	return p
}

func (p *progress) report(stage string) { p.stage.Store(&stage) }

func (p *progress) clear() {
	close(p.finished)
	<-p.cleared
}

func (p *progress) run(publish publisher, started time.Time) {
	defer close(p.cleared)
	transient := object{"display_id": rand.Text()}
	shown := ""
	show := func(data object) {
		msgType := "update_display_data"
		if shown == "" {
			msgType = "display_data"
		}
		publish(msgType, object{"data": data, "metadata": object{}, "transient": transient})
	}
	for wait := progressDelay; ; wait = progressInterval {
		select {
		case <-time.After(wait):
			if line := p.line(time.Since(started)); line != shown {
				show(bundle(workbench.Display{
					Text: line,
					HTML: `<span style="opacity:0.7;font-style:italic">` + html.EscapeString(line) + `</span>`,
				}))
				shown = line
			}
		case <-p.finished:
			if shown != "" {
				show(object{}) // an output cannot be withdrawn, but one with no data takes no room
			}
			return
		}
	}
}

func (p *progress) line(elapsed time.Duration) string {
	line := fmt.Sprintf("Working for %v", elapsed.Truncate(time.Second))
	if stage := p.stage.Load(); stage != nil && *stage != "" {
		line += ": " + *stage
	}
	return line
}
