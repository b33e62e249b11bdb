package kernel

import (
	"context"
	"sync"
	"time"
	"unicode/utf8"

	"iwip/workbench"
)

// Jupyter's server drops output beyond 1,000 messages or 1 MB of text a second, averaged over three
// seconds. A cell that would pass that is slowed down instead, after a head start.
const (
	timePerMessage = time.Second / 500
	timePerByte    = time.Second / 500_000
	headStart      = 2 * time.Second

	batchTime = 50 * time.Millisecond
	batchSize = 32 << 10
)

// A publisher sends a message about the running cell, and returns the size of its content.
type publisher func(msgType string, content object) int

func discard(string, object) int { return 0 }

// output is the [workbench.Output] of one cell. It gathers prints into batches.
type output struct {
	ctx      context.Context
	count    int
	publish  publisher
	progress *progress

	mu      sync.Mutex
	printed []byte
	timer   *time.Timer // for the batch in printed
	due     time.Time   // when what has been sent so far is within the server's rates
	result  workbench.Display
}

func newOutput(ctx context.Context, count int, publish publisher) *output {
	return &output{ctx: ctx, count: count, publish: publish, progress: startProgress(publish)}
}

func (o *output) Print(text string) {
	o.mu.Lock()
	defer o.mu.Unlock()
	for len(text) > batchSize && o.ctx.Err() == nil {
		cut := batchSize
		for cut > batchSize-utf8.UTFMax && !utf8.RuneStart(text[cut]) {
			cut--
		}
		o.gather(text[:cut])
		text = text[cut:]
	}
	if len(text) <= batchSize {
		o.gather(text)
	}
}

func (o *output) gather(text string) {
	o.printed = append(o.printed, text...)
	if len(o.printed) >= batchSize {
		o.flush()
	} else if o.timer == nil {
		o.timer = time.AfterFunc(batchTime, func() {
			o.mu.Lock()
			defer o.mu.Unlock()
			o.flush()
		})
	}
}

func (o *output) Display(d workbench.Display) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.show("display_data", object{"data": bundle(d), "metadata": object{}, "transient": object{}})
}

func (o *output) Result(d workbench.Display) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.result = d
	o.show("execute_result", object{"data": bundle(d), "metadata": object{}, "execution_count": o.count})
}

func (o *output) show(msgType string, content object) {
	o.flush()
	if o.publish(msgType, content) > 0 {
		o.pace(timePerMessage)
	}
}

func (o *output) flush() {
	if o.timer != nil {
		o.timer.Stop()
		o.timer = nil
	}
	if len(o.printed) == 0 {
		return
	}
	size := o.publish("stream", object{"name": "stdout", "text": string(o.printed)})
	o.printed = o.printed[:0]
	o.pace(max(timePerMessage, time.Duration(size)*timePerByte))
}

func (o *output) pace(cost time.Duration) {
	if now := time.Now(); o.due.Before(now) {
		o.due = now
	}
	o.due = o.due.Add(cost)
	if wait := time.Until(o.due) - headStart; wait > 0 {
		select {
		case <-time.After(wait):
		case <-o.ctx.Done():
		}
	}
}

// finish publishes what is left, and returns the last value of the cell.
func (o *output) finish() workbench.Display {
	o.progress.clear()
	o.mu.Lock()
	defer o.mu.Unlock()
	o.flush()
	return o.result
}

// bundle gives a display under its MIME types.
func bundle(d workbench.Display) object {
	data := object{"text/plain": d.Text}
	if d.HTML != "" {
		data["text/html"] = d.HTML
	}
	return data
}
