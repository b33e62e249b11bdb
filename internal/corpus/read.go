package corpus

import (
	"context"
	"math/big"
	"slices"
	"strings"

	"iwip/algo/free"
	"iwip/algo/graph"
	"iwip/algo/word"
)

// The mathematics is tested without the workbench, so this file reads the one spelling the corpus uses.

// Graph returns the case as a graph map.
func (c Case) Graph() *graph.Map {
	if c.Word == "" {
		return Read(c.Map)
	}
	generators := map[string]*free.Automorphism{}
	for name, text := range c.Generators {
		generators[name] = Read(text).Automorphism()
	}
	rest := c.Word
	return graph.Rose(readProduct(&rest, generators))
}

// Read returns the map written as "a->ab,b->A" or "a: u->v, b: u->v; a->b,b->a". It panics on any other text.
func Read(text string) *graph.Map {
	edges, rules, onGraph := strings.Cut(strings.ReplaceAll(text, " ", ""), ";")
	if !onGraph {
		rules = edges
	}
	var d graph.Description
	for rule := range strings.SplitSeq(rules, ",") {
		d.EdgeNames = append(d.EdgeNames, rule[:1])
	}
	for rule := range strings.SplitSeq(rules, ",") {
		d.Images = append(d.Images, Letters(d.EdgeNames, rule[len("a->"):]))
	}
	if !onGraph {
		return graph.Rose(Must(free.New(context.Background(), d.EdgeNames, d.Images)))
	}
	d.Ends = make([][2]graph.Vertex, len(d.Images))
	for edge := range strings.SplitSeq(edges, ",") {
		for side, name := range strings.Split(edge[len("a:"):], "->") {
			if !slices.Contains(d.VertexNames, name) {
				d.VertexNames = append(d.VertexNames, name)
			}
			d.Ends[slices.Index(d.EdgeNames, edge[:1])][side] = graph.Vertex(slices.Index(d.VertexNames, name))
		}
	}
	return Must(graph.NewMap(context.Background(), d))
}

// Letters reads a word such as "aB", or "1".
func Letters(names word.Alphabet, text string) []word.Letter {
	var letters []word.Letter
	for name := range strings.SplitSeq(strings.TrimPrefix(text, "1"), "") {
		x := word.Generator(slices.Index(names, strings.ToLower(name)))
		if name != strings.ToLower(name) {
			x = -x
		}
		letters = append(letters, x)
	}
	return letters
}

func readProduct(rest *string, generators map[string]*free.Automorphism) *free.Automorphism {
	skip := func(sign string) (found bool) {
		*rest, found = strings.CutPrefix(*rest, sign)
		return found
	}
	token := func() (text string) {
		end := strings.IndexAny(*rest+"*", "*^)")
		text, *rest = (*rest)[:end], (*rest)[end:]
		return text
	}
	var factors []free.Factor
	for more := true; more; more = skip("*") {
		var factor free.Factor
		if skip("(") {
			factor.Of = readProduct(rest, generators)
			skip(")")
		} else {
			factor.Of = generators[token()]
		}
		if skip("^") {
			factor.Exponent, _ = new(big.Int).SetString(token(), 10)
		}
		factors = append(factors, factor)
	}
	return Must(free.Product(context.Background(), factors...))
}

// Must returns the value, or panics with the error.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
