package experiment

import (
	"context"
	"fmt"
	"iter"
	"runtime/debug"
	"sync"
	"time"

	"iwip/algo/budget"
	"iwip/algo/fault"
)

// Options say which part of a plan to run, and how. The zero Options run it all, on one goroutine.
type Options struct {
	Shard   Shard
	Workers int           // each may use the whole memory limit
	Timeout time.Duration // for one sample; 0 is none

	// Done reports whether a sample has been recorded by an earlier run, so that it is left out. It may be nil.
	Done func(Coordinates) bool
}

// lead is how many samples each worker may go on with while an earlier, slow one holds back their records.
const lead = 128

// A task is a sample, and in time its record.
type task struct {
	record Record
	err    error
	done   chan struct{}
}

// Run yields the records in an order that does not depend on the workers. A sample that reaches a limit has a
// record too. Any other fault is yielded, and ends the run. Progress goes to [budget.Report].
func (e *Experiment) Run(ctx context.Context, o Options) iter.Seq2[Record, error] {
	return func(yield func(Record, error) bool) {
		var running sync.WaitGroup
		defer running.Wait()
		quiet, cancel := context.WithCancel(budget.WithProgress(ctx, func(string) {}))
		defer cancel()

		workers := max(o.Workers, 1)
		todo, inOrder := make(chan *task, lead*workers), make(chan *task, lead*workers)
		progress := e.newProgress(o)
		running.Go(func() { e.deal(quiet, o, todo, inOrder) })
		for range workers {
			running.Go(func() {
				for t := range todo {
					t.record.Findings, t.err = e.attempt(quiet, t.record.Coordinates, o.Timeout)
					close(t.done)
				}
			})
		}
		progress.report(ctx)
		for t := range inOrder {
			if <-t.done; !yield(t.record, t.err) || t.err != nil {
				return
			}
			progress.done++
			progress.report(ctx)
		}
		if progress.done < progress.total {
			yield(Record{}, stopped(ctx))
		}
	}
}

func (e *Experiment) deal(ctx context.Context, o Options, todo, inOrder chan<- *task) {
	defer close(todo)
	defer close(inOrder)
	for c := range o.Shard.samples(e.plan) {
		if o.Done != nil && o.Done(c) {
			continue
		}
		t := &task{record: Record{Format: Format, Plan: e.plan, Coordinates: c}, done: make(chan struct{})}
		select {
		case inOrder <- t:
			todo <- t // the workers take every task, and end them at once when ctx is done
		case <-ctx.Done():
			return
		}
	}
}

// attempt makes a finding of a limit that is the sample's own. The end of the whole run's time is no such limit.
func (e *Experiment) attempt(ctx context.Context, c Coordinates, timeout time.Duration) (found Findings, err error) {
	defer func() {
		if cause := recover(); cause != nil { // no caller can recover on this goroutine
			err = fault.New(fault.Bug, "this is a bug, met in %v: %v\n%s", c, cause, debug.Stack())
		}
	}()
	timed := ctx
	if timeout > 0 {
		var cancel context.CancelFunc
		timed, cancel = context.WithTimeout(ctx, timeout)
		defer cancel()
	}
	switch found, err = e.observe(timed, c); {
	case err == nil:
		return found, nil
	case ctx.Err() != nil:
		return found, stopped(ctx)
	case fault.KindOf(err) == fault.Limit:
		return Findings{Error: &Failure{fault.Limit, err.Error()}}, nil
	}
	return found, fmt.Errorf("%v: %w", c, err)
}

// stopped is the fault with which a context that is done stops any computation.
func stopped(ctx context.Context) error { return budget.Run(ctx, func(*budget.Meter) {}) }
