package script

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"sort"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"iwip/algo/fault"
)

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

// list writes out an iterable.
func (c call) list(values starlark.Iterable) ([]starlark.Value, error) {
	if err := c.afford(float64(starlark.Len(values)), itemSize); err != nil {
		return nil, err
	}
	items := make([]starlark.Value, 0, max(starlark.Len(values), 0))
	err := c.each(values, func(v starlark.Value) error {
		items = append(items, v)
		return nil
	})
	return items, err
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
