package script

import (
	"regexp"
	"strings"
)

// This file has what to tell someone who writes the Python or the Sage that scripts lack.

const (
	noImport    = "there is no import: the commands, plot, table and math are defined already"
	noFreeGroup = "no group need be declared: write the map alone, as in phi = a->ab,b->a"
	usePlot     = `write plot(points) or plot(xs, ys), with style="dots" or "line"`
)

// lacks says what to do in place of the statements that Python has and Starlark has not.
var lacks = map[string]string{
	"import":   noImport,
	"from":     noImport,
	"load":     "there is no load: put the definitions in a cell",
	"global":   "a function reads globals but cannot assign them: return the value, or change a list or a dict",
	"nonlocal": "a function cannot assign the variables around it: return the value, or change a list or a dict",
	"class":    "there are no classes: use a dict",
	"try":      "there is no try: attempt(f, x) gives f(x), or None if that is refused",
	"raise":    `there is no raise: use fail("why")`,
	"del":      "there is no del: use pop, or %reset",
	"yield":    "there is no yield: return a list",
	"with":     "there is no with",
}

// sageNames says what to do in place of the names that Sage has and scripts have not.
var sageNames = map[string]string{
	"FreeGroup":                noFreeGroup,
	"free_group_automorphisms": `write example("tribonacci"); %examples lists the names`,
	"list_plot":                usePlot,
	"scatter_plot":             usePlot,
	"plt":                      usePlot,
	"latex":                    `write export("latex", phi)`,
	"numerical_approx":         "reals are floats already",
}

// sageMethods gives the equivalents of the methods of an automorphism in sage-train-track.
var sageMethods = map[string]string{
	"is_iwip":                     "iwip(phi).fully_irreducible",
	"train_track":                 "traintrack(phi)",
	"expansion_factor":            "iwip(phi).stretch_factor",
	"stretch_factor":              "iwip(phi).stretch_factor",
	"index_list":                  "invariants(phi).index_list",
	"simple_outer_representative": "shortest(phi)",
	"matrix":                      "matrix(phi).matrix",
}

// habits are the lines that do not parse because they are written for Sage or IPython.
var habits = []struct {
	line   *regexp.Regexp
	advice string
}{
	{regexp.MustCompile(`^\w+\.<[\w, ]*> *=`), noFreeGroup},
	{regexp.MustCompile(`[\[(] *-?\w+ *\.\. *[\w+-]+ *[\])]`), "there is no [1..n]: write range(1, n+1)"},
	{regexp.MustCompile(`[\w)]\.lambda\b`), "lambda is a keyword: the field is called stretch_factor"},
	{regexp.MustCompile(`^\w+\?+ *$`), "for help, write %help and the name of a command, or press Shift-Tab on any name"},
	{regexp.MustCompile(`^iwip +\pL`), "in a cell, write %iwip phi or iwip(phi)"},
}

// habitAdvice says what to write in place of a line that does not parse, or gives "".
func habitAdvice(line string) string {
	for _, h := range habits {
		if h.line.MatchString(line) {
			return h.advice
		}
	}
	return ""
}

// escapedLaTeX is what a string that is not raw makes of \alpha, \bar, \varphi, \right, \to and \text.
var escapedLaTeX = regexp.MustCompile(`[\a\x08]|\var|\right|\t(o\b|ext)`)

var noMethod = regexp.MustCompile(`^map has no \.(\w+) `)

func reword(message string) string {
	if found := noMethod.FindStringSubmatch(message); found != nil && sageMethods[found[1]] != "" {
		return "a map has no method " + found[1] + ": write " + sageMethods[found[1]]
	}
	switch {
	case strings.HasPrefix(message, "float has no .n "):
		return "this is a float already: round(x, 5) shortens it"
	case strings.HasPrefix(message, "list has no .sort "):
		return "a list has no sort: write xs = sorted(xs)"
	case strings.HasPrefix(message, "list has no .reverse "), strings.HasPrefix(message, "list has no .copy "):
		return "a list has no reverse or copy: write xs[::-1] or list(xs)"
	case strings.HasSuffix(message, "string value is not iterable"):
		return message + ": write text.elems()"
	case strings.HasPrefix(message, "local variable") && strings.HasSuffix(message, "before assignment"):
		return message + ": " + lacks["global"]
	}
	return message
}
