package script

import (
	"cmp"
	"errors"
	"maps"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"sort"
	"strings"

	starlarkmath "go.starlark.net/lib/math"
	"go.starlark.net/starlark"
	"go.starlark.net/starlarkstruct"
	"go.starlark.net/syntax"

	"iwip/algo/fault"
)

// A call is the arguments of a built-in.
type call struct {
	*Interpreter
	thread *starlark.Thread
	name   string
	args   starlark.Tuple
	named  []starlark.Tuple
}

func (c call) unpack(pairs ...any) error {
	return starlark.UnpackArgs(c.name, c.args, c.named, pairs...)
}

// A function is one that scripts have beside those of Starlark and the commands.
type function struct {
	signature, summary string
	run                func(call) (starlark.Value, error)
}

func functions() []function {
	return []function{
		{"automorphism(text)", "The map that a text spells, in any notation, or that a list of images gives", call.automorphism},
		{"word(text, basis=None)", "A reduced word, in the basis of a map or in a list of names", call.word},
		{"table(rows, columns=None)", "A table of results, dicts or lists; columns picks the fields or names the columns", call.table},
		{`plot(x, y=None, xlabel="", ylabel="", log=False, style="joined")`, "A chart of values, of pairs, or of a dict of named series; style is joined, dots or line", call.plot},
		{"display(*values)", "Show values now, as a cell shows its last one", call.display},
		{"attempt(function, *arguments)", "What the function returns, or None if it refuses its input or reaches a limit", call.attempt},
		{"sum(values, start=0)", "The sum", call.sum},
		{"prod(values, start=1)", "The product, from left to right, of numbers, words or maps", call.prod},
		{"choices(values, count, seed)", "A list of values drawn at random, with repeats; a seed always gives the same list", call.choices},
		{"round(x, digits=None)", "The nearest integer, or the nearest number with so many decimals", call.round},
		{"pow(x, y)", "x^y", call.pow},
		{"log(x, base=e)", "The logarithm, also of a stretch factor too large for a float", call.log},
		{"gcd(*integers)", "The greatest common divisor", call.gcd},
		{"map(function, values)", "The list of the function's values", call.mapOver},
		{"filter(function, values)", "The list of the values that pass a test", call.filter},
	}
}

// Functions gives the signature and the summary of each function that is neither Starlark's nor a command.
func Functions() [][2]string {
	var list [][2]string
	for _, f := range functions() {
		list = append(list, [2]string{f.signature, f.summary})
	}
	return list
}

func (in *Interpreter) builtin(name string, run func(call) (starlark.Value, error)) *starlark.Builtin {
	return starlark.NewBuiltin(name, func(thread *starlark.Thread, _ *starlark.Builtin, args starlark.Tuple, named []starlark.Tuple) (starlark.Value, error) {
		return run(call{in, thread, name, args, named})
	})
}

func (in *Interpreter) makeBuiltins() starlark.StringDict {
	all := maps.Clone(starlark.Universe)
	for name, run := range map[string]func(call) (starlark.Value, error){
		"print": call.print, "str": call.spell, "repr": call.spell, "sorted": call.sorted, assertName: call.assert,
		"FreeGroupAutomorphism": call.automorphism,
		powerName:               func(c call) (starlark.Value, error) { return in.power(c.args[0], c.args[1]) },
		productName:             func(c call) (starlark.Value, error) { return in.product(c.args[0].(starlark.Tuple)) },
		addendName:              func(c call) (starlark.Value, error) { return c.args[0], in.affordCopies(c.args[0], 2) },
		moduloName:              func(c call) (starlark.Value, error) { return in.modulo(c.args[0], c.args[1]) },
	} {
		all[name] = in.builtin(name, run)
	}
	for _, f := range functions() {
		name, _, _ := strings.Cut(f.signature, "(")
		all[name] = in.builtin(name, f.run)
	}
	for _, name := range [...]string{"list", "tuple", "set", "reversed", "enumerate", "zip"} {
		all[name] = in.copying(name)
	}
	mathematics := maps.Clone(starlarkmath.Module.Members)
	for _, name := range [...]string{"log", "gcd", "prod"} {
		mathematics[name] = all[name]
	}
	for _, name := range [...]string{"sqrt", "exp", "floor", "ceil", "sin", "cos", "pi"} {
		all[name] = mathematics[name]
	}
	all["math"] = &starlarkstruct.Module{Name: "math", Members: mathematics}
	all["range"] = starlark.NewBuiltin("range", in.makeRange)
	all[formatName] = starlark.NewBuiltin("format", in.format)
	all[insertName] = starlark.NewBuiltin(insertName, in.runInsert)
	all[globalsName] = globals{in}
	for _, c := range in.session.Table {
		for _, name := range append([]string{c.Name}, c.Aliases...) {
			all[name] = in.function(name, c)
		}
	}
	return all
}

// Names lists the names that a script can use.
func (in *Interpreter) Names() []string {
	return slices.DeleteFunc(in.env.Keys(), func(name string) bool { return name[0] == ' ' || strings.HasPrefix(name, "__") })
}

func (c call) print() (starlark.Value, error) {
	gap, end := " ", "\n"
	if err := starlark.UnpackArgs(c.name, nil, c.named, "sep?", &gap, "end?", &end); err != nil {
		return nil, err
	}
	parts := make([]string, len(c.args))
	for i, v := range c.args {
		parts[i] = plain(v)
	}
	c.out.print(clip(strings.Join(parts, gap)+end, 2*longestPrint))
	return starlark.None, nil
}

func (c call) display() (starlark.Value, error) {
	for _, v := range c.args {
		if err := c.show(v, false); err != nil {
			return nil, err
		}
	}
	return starlark.None, nil
}

// spell is str and repr.
func (c call) spell() (starlark.Value, error) {
	var v starlark.Value
	if err := c.unpack("x", &v); err != nil {
		return nil, err
	}
	write := c.str
	if c.name == "repr" {
		write = c.repr
	}
	text, err := write(v)
	return starlark.String(text), err
}

func (c call) assert() (starlark.Value, error) {
	var claim, why starlark.Value
	if err := starlark.UnpackPositionalArgs("assert", c.args, c.named, 1, &claim, &why); err != nil || bool(claim.Truth()) {
		return starlark.None, err
	}
	if why != nil {
		return nil, fault.New(fault.Input, "the assertion failed: %s", plain(why))
	}
	return nil, fault.New(fault.Input, "the assertion failed")
}

func (c call) attempt() (starlark.Value, error) {
	if len(c.args) == 0 {
		return nil, fault.New(fault.Input, "attempt needs a function, as in attempt(iwip, phi)")
	}
	v, err := starlark.Call(c.thread, c.args[0], c.args[1:], c.named)
	if refusal, ok := errors.AsType[*fault.Error](err); ok && refusal.Kind != fault.Bug && c.stopped() == nil {
		return starlark.None, nil
	}
	return v, err
}

// each calls visit on the items of an iterable, until that fails.
func (c call) each(values starlark.Iterable, visit func(starlark.Value) error) error {
	for v := range starlark.Elements(values) {
		c.poll()
		if err := visit(v); err != nil {
			return err
		}
	}
	return nil
}

func (c call) sum() (starlark.Value, error) {
	var values starlark.Iterable
	var total starlark.Value = starlark.MakeInt(0)
	if err := c.unpack("values", &values, "start?", &total); err != nil {
		return nil, err
	}
	err := c.each(values, func(v starlark.Value) (err error) {
		if truth, ok := v.(starlark.Bool); ok { // so that a sum of tests counts
			v = starlark.MakeInt(map[starlark.Bool]int{true: 1}[truth])
		}
		total, err = starlark.Binary(syntax.PLUS, total, v)
		return err
	})
	return total, err
}

// list writes out an iterable.
func (c call) list(values starlark.Iterable) ([]starlark.Value, error) {
	if err := c.afford(float64(starlark.Len(values)), itemSize); err != nil {
		return nil, err
	}
	return slices.Collect(starlark.Elements(values)), nil
}

func (c call) prod() (starlark.Value, error) {
	var values starlark.Iterable
	var start starlark.Value
	if err := c.unpack("values", &values, "start?", &start); err != nil {
		return nil, err
	}
	factors, err := c.list(values)
	if start != nil {
		factors = slices.Insert(factors, 0, start)
	}
	if err != nil || len(factors) == 0 {
		return starlark.MakeInt(1), err
	}
	return c.product(factors)
}

func (c call) choices() (starlark.Value, error) {
	var values starlark.Iterable
	var count int
	var seed int64
	if err := c.unpack("values", &values, "count", &count, "seed", &seed); err != nil {
		return nil, err
	}
	items, err := c.list(values)
	if err = cmp.Or(err, c.afford(float64(count), itemSize)); err != nil {
		return nil, err
	}
	if len(items) == 0 || count < 0 {
		return nil, fault.New(fault.Input, "choices needs some values, and a count that is not negative")
	}
	// The numbers of PCG itself are fixed for ever, unlike those of a rand.Rand.
	source, drawn := rand.NewPCG(uint64(seed), 0), make([]starlark.Value, count)
	for i := range drawn {
		c.poll()
		drawn[i] = items[source.Uint64()%uint64(len(items))]
	}
	return starlark.NewList(drawn), nil
}

func (c call) round() (starlark.Value, error) {
	var x starlark.Value
	var digits int32
	if err := c.unpack("x", &x, "digits??", &digits); err != nil {
		return nil, err
	}
	if len(c.args)+len(c.named) == 1 {
		return round(x, nil)
	}
	return round(x, new(int(digits)))
}

func (c call) pow() (starlark.Value, error) {
	var x, y starlark.Value
	if err := c.unpack("x", &x, "y", &y); err != nil {
		return nil, err
	}
	return c.power(x, y)
}

func (c call) log() (starlark.Value, error) {
	var x starlark.Value
	var base starlark.Value = starlark.Float(math.E)
	if err := c.unpack("x", &x, "base?", &base); err != nil {
		return nil, err
	}
	above, err := logarithm(x)
	if err != nil {
		return nil, err
	}
	below, err := logarithm(base)
	return starlark.Float(above / below), err
}

func (c call) gcd() (starlark.Value, error) {
	divisor := new(big.Int)
	err := c.each(c.args, func(v starlark.Value) error {
		n, ok := v.(starlark.Int)
		if !ok {
			return fault.New(fault.Input, "gcd takes integers, and not the %s %s", v.Type(), brief(v, 40))
		}
		divisor.GCD(nil, nil, divisor, n.BigInt())
		return nil
	})
	return starlark.MakeBigInt(divisor), err
}

// apply gives the values, and what a function makes of each.
func (c call) apply(f starlark.Callable, values starlark.Iterable) (items, images []starlark.Value, err error) {
	if items, err = c.list(values); err != nil || f == nil {
		return items, items, err
	}
	err = c.each(starlark.Tuple(items), func(v starlark.Value) error {
		image, err := starlark.Call(c.thread, f, starlark.Tuple{v}, nil)
		images = append(images, image)
		return err
	})
	return items, images, err
}

func (c call) mapOver() (starlark.Value, error) {
	var f starlark.Callable
	var values starlark.Iterable
	if err := c.unpack("function", &f, "values", &values); err != nil {
		return nil, err
	}
	_, images, err := c.apply(f, values)
	return starlark.NewList(images), err
}

func (c call) filter() (starlark.Value, error) {
	var f starlark.Callable
	var values starlark.Iterable
	if err := c.unpack("function", &f, "values", &values); err != nil {
		return nil, err
	}
	items, tests, err := c.apply(f, values)
	if err != nil {
		return nil, err
	}
	var kept []starlark.Value
	for i, test := range tests {
		if test.Truth() {
			kept = append(kept, items[i])
		}
	}
	return starlark.NewList(kept), nil
}

// sorted is Starlark's, but can be interrupted.
func (c call) sorted() (starlark.Value, error) {
	var values starlark.Iterable
	var key starlark.Callable
	var reverse bool
	if err := c.unpack("values", &values, "key??", &key, "reverse?", &reverse); err != nil {
		return nil, err
	}
	items, keys, err := c.apply(key, values)
	if err != nil {
		return nil, err
	}
	order := make([]int, len(items))
	for i := range order {
		order[i] = i
	}
	before := map[bool]syntax.Token{false: syntax.LT, true: syntax.GT}[reverse]
	sort.SliceStable(order, func(i, j int) bool {
		c.poll()
		less, failure := starlark.Compare(before, keys[order[i]], keys[order[j]])
		err = cmp.Or(err, failure)
		return less
	})
	out := make([]starlark.Value, len(items))
	for i, from := range order {
		out[i] = items[from]
	}
	return starlark.NewList(out), err
}
