package script

import (
	"strings"

	"go.starlark.net/starlark"

	"iwip/workbench/internal/command"
	"iwip/workbench/internal/view"
	"iwip/workbench/notation"
)

// Fields lists the fields and methods of the value of a name.
func (in *Interpreter) Fields(name string) []string {
	if v, ok := in.env[name].(starlark.HasAttrs); ok {
		return v.AttrNames()
	}
	return nil
}

// Describe says what the user has defined a name to be, or gives nil. It computes nothing.
func (in *Interpreter) Describe(name string) view.Block {
	if !in.defined[name] {
		return nil
	}
	v := in.env[name]
	facts := view.Facts{{Key: name, Value: brief(v, 1000), Code: true}, {Key: "type", Value: v.Type()}}
	if f, ok := v.(*starlark.Function); ok && f.Doc() != "" {
		facts = append(facts, view.Fact{Key: "doc", Value: f.Doc()})
	}
	return facts
}

// Completeness is what a console needs to know of the text that has been typed so far.
type Completeness string

// The answers of Jupyter's is_complete.
const (
	Complete   Completeness = "complete"
	Incomplete Completeness = "incomplete"
	Invalid    Completeness = "invalid"
)

// Check says whether a cell is ready to run, and if more must follow, how to indent it.
func Check(table command.Table, cell string) (Completeness, string) {
	src := translate(notation.Statement{Text: cell, Line: 1}, table)
	last := cell[strings.LastIndexByte(cell, '\n')+1:]
	indent := last[:indentation(last)]
	code := strings.TrimRight(src.code.String(), " \t\n")
	switch {
	case strings.HasSuffix(code, ":") && !src.incomplete:
		return Incomplete, indent + "    "
	case src.incomplete, strings.HasSuffix(code, `\`):
		return Incomplete, indent
	}
	if _, err := compile("", src); err != nil {
		return Invalid, ""
	}
	if indent != "" && indent != last && strings.Contains(code, ":") && strings.HasPrefix(code[strings.LastIndexByte(code, '\n')+1:], indent) {
		return Incomplete, indent // a block goes on until a blank line
	}
	return Complete, ""
}
