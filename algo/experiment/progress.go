package experiment

import (
	"context"
	"fmt"
	"time"

	"iwip/algo/budget"
)

// progress counts the samples of a shard.
type progress struct {
	resumed, done, total int
	started, reported    time.Time
}

func (e *Experiment) newProgress(o Options) *progress {
	resumed := 0
	if o.Done != nil {
		for c := range o.Shard.samples(e.plan) {
			if o.Done(c) {
				resumed++
			}
		}
	}
	return &progress{resumed: resumed, done: resumed, total: o.Shard.size(e.plan.Size()), started: time.Now()}
}

func (p *progress) report(ctx context.Context) {
	const interval = 100 * time.Millisecond
	if now := time.Now(); now.Sub(p.reported) >= interval {
		p.reported = now
		budget.Report(ctx, p.line(now.Sub(p.started)))
	}
}

func (p *progress) line(elapsed time.Duration) string {
	line := fmt.Sprintf("%d of %d samples", p.done, p.total)
	if p.done == p.resumed {
		return line
	}
	left := time.Duration(float64(elapsed) * float64(p.total-p.done) / float64(p.done-p.resumed))
	return fmt.Sprintf("%s, about %v left", line, left.Truncate(time.Second)+time.Second)
}
