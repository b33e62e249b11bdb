package script

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"go.starlark.net/starlark"

	"iwip/algo/fault"
)

// Starlark's formatting has no widths and no precisions. These are Python's.
var (
	field     = regexp.MustCompile(`\{\{|\}\}|\{(\w*)(?:!([rs]))?(?::([^{}]*))?\}|[{}]`)
	directive = regexp.MustCompile(`%(?:\((\w+)\))?([-+0 ]*)(\d*)(\.\d+)?(.?)`)
	spec      = regexp.MustCompile(`^(?:(.)?([<>^]))?([+ ]?)(0?)(\d{0,3})(,?)(\.\d{1,3})?([sdxXobfeEgG%]?)$`)
)

// replaceAll is Regexp.ReplaceAllStringFunc with submatches, and an error.
func replaceAll(pattern *regexp.Regexp, text string, with func([]string) (string, error)) (starlark.Value, error) {
	var failure error
	out := pattern.ReplaceAllStringFunc(text, func(match string) (s string) {
		if failure == nil {
			s, failure = with(pattern.FindStringSubmatch(match))
		}
		return s
	})
	return starlark.String(out), failure
}

// format is str.format, and does the work of f-strings.
func (in *Interpreter) format(_ *starlark.Thread, _ *starlark.Builtin, args starlark.Tuple, named []starlark.Tuple) (starlark.Value, error) {
	if len(args) == 0 {
		return nil, in.undefined(formatName)
	}
	template, ok := args[0].(starlark.String)
	if !ok {
		return nil, fault.New(fault.Input, "%s has no method format", args[0].Type())
	}
	values, next := starlark.StringDict{}, 0
	for i, v := range args[1:] {
		values[strconv.Itoa(i)] = v
	}
	for _, pair := range named {
		values[string(pair[0].(starlark.String))] = pair[1]
	}
	return replaceAll(field, string(template), func(m []string) (string, error) {
		switch key := m[1]; {
		case m[0] == "{{", m[0] == "}}":
			return m[0][:1], nil
		case len(m[0]) == 1:
			return "", fault.New(fault.Input, "a single %s in a format must be doubled", m[0])
		case key == "":
			m[1], next = strconv.Itoa(next), next+1
		}
		v := values[m[1]]
		if v == nil {
			return "", fault.New(fault.Input, "the format has no value for {%s}", m[1])
		}
		return in.formatValue(v, m[2] == "r", m[3])
	})
}

// interpolate is the operator % on a string.
func (in *Interpreter) interpolate(template string, operand starlark.Value) (starlark.Value, error) {
	values, isTuple := operand.(starlark.Tuple)
	if !isTuple {
		values = starlark.Tuple{operand}
	}
	dict, byName := operand.(starlark.Mapping)
	text, err := replaceAll(directive, template, func(m []string) (string, error) {
		key, flags, width, precision, verb := m[1], m[2], m[3], m[4], m[5]
		var v starlark.Value
		switch {
		case verb == "%":
			return verb, nil
		case key != "" && byName:
			v, _, _ = dict.Get(starlark.String(key)) // a string is hashable, and a missing key leaves v nil
		case len(values) > 0:
			v, values = values[0], values[1:]
		}
		if v == nil || verb == "" {
			return "", fault.New(fault.Input, "the format has no value for %s", m[0])
		}
		if x, ok := v.(starlark.Float); ok && (verb == "d" || verb == "i") {
			if n, err := starlark.NumberToInt(x); err == nil {
				v = n
			}
		}
		align := ">"
		if strings.Contains(flags, "-") {
			align = "<"
		}
		return in.formatValue(v, verb == "r", align+strings.ReplaceAll(flags, "-", "")+width+precision+strings.NewReplacer("i", "d", "r", "s").Replace(verb))
	})
	if err == nil && len(values) > 0 && !byName {
		err = fault.New(fault.Input, "the format has no place for %d of its values", len(values))
	}
	return text, err
}

func (in *Interpreter) formatValue(v starlark.Value, quoted bool, how string) (text string, err error) {
	m := spec.FindStringSubmatch(how)
	if m == nil {
		return "", fault.New(fault.Input, "the format %q is not known: try one like 8.3f, >10 or ,d", how)
	}
	fill, align, sign, zero, comma, precision, verb := m[1], m[2], m[3], m[4], m[6], m[7], m[8]
	width, _ := strconv.Atoi(m[5]) // no width is 0
	x, isNumber := starlark.AsFloat(v)
	n, isInt := v.(starlark.Int)
	switch {
	case quoted:
		text, err = in.repr(v)
	case verb == "s", verb == "" && (precision == "" && sign == "" || !isNumber):
		text, err = in.str(v)
	case isInt && strings.Contains("dxXob", verb) && (verb != "" || precision == ""):
		text = fmt.Sprintf("%"+sign+cmp.Or(verb, "d"), n.BigInt())
	case !isNumber || verb != "" && strings.Contains("dxXob", verb):
		err = fault.New(fault.Input, "the format %s does not fit the %s %s", verb, v.Type(), brief(v, 40))
	case verb == "%":
		text = fmt.Sprintf("%"+sign+cmp.Or(precision, ".6")+"f%%", 100*x)
	default:
		text = fmt.Sprintf("%"+sign+cmp.Or(precision, ".6")+cmp.Or(verb, "g"), x)
	}
	if comma != "" && isNumber {
		text = groupThousands(text)
	}
	if align == "" && isNumber {
		align = ">"
	}
	if zero != "" && isNumber && align == ">" {
		digits := strings.TrimLeft(text, "+- ")
		text = text[:len(text)-len(digits)] + strings.Repeat("0", max(0, width-len(text))) + digits
	}
	return pad(text, cmp.Or(fill, " "), align, width), err
}

func groupThousands(number string) string {
	start := len(number) - len(strings.TrimLeft(number, "+- "))
	end := len(number) - len(strings.TrimLeft(number[start:], "0123456789"))
	var out strings.Builder
	for i := range len(number) {
		if i > start && i < end && (end-i)%3 == 0 {
			out.WriteByte(',')
		}
		out.WriteByte(number[i])
	}
	return out.String()
}

func pad(text, fill, align string, width int) string {
	missing := max(0, width-utf8.RuneCountInString(text))
	before := map[string]int{">": missing, "^": missing / 2}[align]
	return strings.Repeat(fill, before) + text + strings.Repeat(fill, missing-before)
}
