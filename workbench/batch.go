package workbench

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"maps"
	"slices"
	"sort"
	"sync"

	"iwip/algo/fault"
	"iwip/workbench/internal/command"
	"iwip/workbench/internal/view"
	"iwip/workbench/notation"
)

// Answers runs the command on each map or word in the text of a file, on several goroutines, and yields the
// answers in the order of the file. A line that fails yields its fault, and the others are still answered.
func (r Request) Answers(ctx context.Context, text string, workers int) iter.Seq2[[]byte, error] {
	return func(yield func([]byte, error) bool) {
		b, err := r.prepareBatch(ctx)
		if err != nil {
			yield(nil, err)
			return
		}
		ctx, cancel := context.WithCancel(ctx)
		var running sync.WaitGroup
		defer running.Wait()
		defer cancel()
		workers = max(workers, 1)
		todo, inOrder := make(chan *task, 16*workers), make(chan *task, 64*workers)
		running.Go(func() { b.deal(ctx, text, todo, inOrder) })
		for range workers {
			running.Go(func() {
				for t := range todo {
					t.answer, t.err = b.answerLine(ctx, t.statement)
					close(t.done)
				}
			})
		}
		for t := range inOrder {
			if <-t.done; !yield(t.answer, t.err) || t.err != nil && ctx.Err() != nil {
				return
			}
		}
		if err := ctx.Err(); err != nil {
			yield(nil, err)
		}
	}
}

// A task is one line of a file, and in time its answer.
type task struct {
	statement notation.Statement
	answer    []byte
	err       error
	done      chan struct{}
}

type batch struct {
	*job
	args map[string]any // all but the map

	mu sync.RWMutex
	// definitions holds the earlier values of a name too, since workers lag behind the reader.
	definitions map[string][]definition
}

type definition struct {
	line  int
	value *notation.Map // nil if the definition failed
}

func (r Request) prepareBatch(ctx context.Context) (_ *batch, err error) {
	defer catchBug(&err, r.Command)
	j, err := r.prepare(ctx, true)
	if err != nil {
		return nil, err
	}
	ctx, cancel := j.session.Limit(ctx)
	defer cancel()
	args, err := j.arguments(ctx)
	return &batch{job: j, args: args, definitions: map[string][]definition{}}, err
}

// deal makes the definitions of a file, and hands out its other lines.
func (b *batch) deal(ctx context.Context, text string, todo, inOrder chan<- *task) {
	defer close(todo)
	defer close(inOrder)
	lastAsked := 0 // the line of the last task
	send := func(t *task) bool {
		lastAsked = t.statement.Line
		if t.err == nil {
			todo <- t // the workers take every task, and end them at once when ctx is done
		} else {
			close(t.done)
		}
		select {
		case inOrder <- t:
			return ctx.Err() == nil
		case <-ctx.Done():
			return false
		}
	}
	for s := range notation.Statements(text) {
		t := &task{statement: s, done: make(chan struct{})}
		if s.Name != "" {
			if t.err = b.define(ctx, s, lastAsked); t.err == nil {
				continue
			}
		}
		if !send(t) {
			return
		}
	}
	if lastAsked == 0 {
		err := fault.New(fault.Input, "no map given: the file holds none")
		if len(b.definitions) > 0 {
			err = fault.New(fault.Input, "no map given: the file holds only definitions; add a line with the name or the word to be answered")
		}
		send(&task{err: err, done: make(chan struct{})})
	}
}

func (b *batch) define(ctx context.Context, s notation.Statement, lastAsked int) (err error) {
	var m *notation.Map
	defer func() {
		b.mu.Lock()
		defer b.mu.Unlock()
		history := b.definitions[s.Name]
		if n := len(history); n > 0 && history[n-1].line > lastAsked { // no worker can want it
			history = history[:n-1]
		}
		b.definitions[s.Name] = append(history, definition{s.Line, m})
	}()
	defer catchBug(&err, s.Text)
	ctx, cancel := b.session.Limit(ctx)
	defer cancel()
	m, err = b.read(ctx, s)
	return onLine(s, err)
}

// read reads a line with the definitions that stand above it.
func (b *batch) read(ctx context.Context, s notation.Statement) (*notation.Map, error) {
	return notation.Read(ctx, s, func(name string) (*notation.Map, error) {
		b.mu.RLock()
		defer b.mu.RUnlock()
		history := b.definitions[name]
		above := sort.Search(len(history), func(i int) bool { return history[i].line >= s.Line })
		switch {
		case above == 0:
			return nil, fault.New(fault.Input, "%s is not defined%s", view.Elide(name, 40), command.Suggest(name, b.namesAbove(s.Line)))
		case history[above-1].value == nil:
			return nil, fault.New(fault.Input, "the definition of %s on line %d failed", view.Elide(name, 40), history[above-1].line)
		}
		return history[above-1].value, nil
	})
}

func (b *batch) namesAbove(line int) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(b.definitions)), func(name string) bool { return b.definitions[name][0].line >= line })
}

func (b *batch) answerLine(ctx context.Context, s notation.Statement) (answer []byte, err error) {
	defer catchBug(&err, s.Text)
	ctx, cancel := b.session.Limit(ctx)
	defer cancel()
	m, err := b.read(ctx, s)
	if err == nil {
		args, params := maps.Clone(b.args), b.command.Arguments()
		args[params[len(params)-1].Name] = m
		answer, err = b.answer(ctx, args)
	}
	return answer, onLine(s, err)
}

// onLine names the line in a fault that does not show its place already.
func onLine(s notation.Statement, err error) error {
	if _, located := errors.AsType[*notation.Error](err); located || err == nil {
		return err
	}
	return fmt.Errorf("line %d: %w", s.Line, err)
}

// ReadFile reads a file of maps, in whatever encoding it was saved. The path "-" stands for [Request.Input].
func (r Request) ReadFile(ctx context.Context, path string) (string, error) {
	j, err := r.prepare(ctx, true)
	if err != nil {
		return "", err
	}
	return j.session.ReadText(path)
}
