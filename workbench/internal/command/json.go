package command

import (
	"context"
	"encoding/json"
	"math/big"
	"reflect"
	"strconv"

	"iwip/algo/fault"
	"iwip/algo/word"
	"iwip/workbench/notation"
)

// AppendJSON writes what a [Field] may hold, or a *[Result], as JSON on one line.
func AppendJSON(ctx context.Context, to []byte, value any) ([]byte, error) {
	value, err := Force(ctx, value)
	if err != nil {
		return nil, err
	}
	switch v := value.(type) {
	case nil:
		return append(to, "null"...), nil
	case *Result:
		return appendObject(ctx, to, v.Fields)
	case Fields:
		return appendObject(ctx, to, v)
	case Named:
		return appendObject(ctx, to, Fields(v))
	case []word.Letter:
		return appendWord(to, v), nil
	case *big.Int:
		return appendString(to, v.String()), nil
	case float64:
		return appendString(to, strconv.FormatFloat(v, 'g', -1, 64)), nil
	case *notation.Map:
		text, err := v.Text(ctx)
		return appendString(to, text), err
	}
	switch v := reflect.ValueOf(value); {
	case v.Kind() == reflect.Bool:
		return strconv.AppendBool(to, v.Bool()), nil
	case v.Kind() == reflect.String:
		return appendString(to, v.String()), nil
	case v.CanInt():
		return strconv.AppendInt(to, v.Int(), 10), nil
	case v.CanUint():
		return strconv.AppendUint(to, v.Uint(), 10), nil
	case v.Kind() == reflect.Slice, v.Kind() == reflect.Array:
		return appendList(ctx, to, v)
	}
	return nil, fault.New(fault.Bug, "a field cannot hold a %T", value)
}

func appendObject(ctx context.Context, to []byte, fields Fields) ([]byte, error) {
	to = append(to, '{')
	start := len(to)
	for _, field := range fields {
		value, err := Force(ctx, field.Value)
		if err != nil {
			return nil, err
		}
		if value == nil {
			continue
		}
		if len(to) > start {
			to = append(to, ',')
		}
		if to, err = AppendJSON(ctx, append(appendString(to, field.Key), ':'), value); err != nil {
			return nil, err
		}
	}
	return append(to, '}'), nil
}

func appendList(ctx context.Context, to []byte, list reflect.Value) (_ []byte, err error) {
	to = append(to, '[')
	for i := range list.Len() {
		if i > 0 {
			to = append(to, ',')
		}
		if to, err = AppendJSON(ctx, to, list.Index(i).Interface()); err != nil {
			return nil, err
		}
	}
	return append(to, ']'), nil
}

func appendWord(to []byte, letters []word.Letter) []byte {
	to = append(to, '[')
	for i, x := range letters {
		if i > 0 {
			to = append(to, ',')
		}
		to = strconv.AppendInt(to, int64(x), 10)
	}
	return append(to, ']')
}

type appender struct{ bytes []byte }

func (a *appender) Write(p []byte) (int, error) {
	a.bytes = append(a.bytes, p...)
	return len(p), nil
}

// appendString leaves the > of an arrow as it is.
func appendString(to []byte, text string) []byte {
	out := appender{to}
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(text) // a string always encodes, and the appender never fails
	return out.bytes[:len(out.bytes)-len("\n")]
}
