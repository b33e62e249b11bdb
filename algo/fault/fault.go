// Package fault names the ways in which a computation can end without an answer.
//
// Reducibility is a result, never a fault.
package fault

import (
	"context"
	"errors"
	"fmt"
)

// Kind says whose fault an error is. Its text is the "kind" of an error in JSON.
type Kind string

// The kinds of fault.
const (
	Input       Kind = "input"       // the text or the value is not what it should be
	Hypothesis  Kind = "hypothesis"  // the input is sound, but the statement asked for does not apply to it
	Limit       Kind = "limit"       // a limit on size, memory or time was reached
	Rejected    Kind = "rejected"    // a certificate does not prove its claim
	Interrupted Kind = "interrupted" // the caller cancelled the work
	Bug         Kind = "bug"         // iwip is wrong
)

// Error is an error of a known kind.
type Error struct {
	Kind    Kind
	Message string
}

func (e *Error) Error() string { return e.Message }

// New returns an error of the given kind, with a message formatted as by fmt.Sprintf.
// The message of a Limit contains the word "limit".
func New(kind Kind, format string, args ...any) error {
	return &Error{Kind: kind, Message: fmt.Sprintf(format, args...)}
}

// KindOf classifies a non-nil error. One that nobody classified is a Bug.
func KindOf(err error) Kind {
	var known *Error
	switch {
	case errors.As(err, &known):
		return known.Kind
	case errors.Is(err, context.DeadlineExceeded):
		return Limit
	case errors.Is(err, context.Canceled):
		return Interrupted
	}
	return Bug
}
