// Package catalog has automorphisms to compute with: examples from the literature, families,
// generating sets, and seeded random words in generators.
package catalog

import (
	"bytes"
	"context"
	_ "embed" // for the examples
	"encoding/json"
	"strings"

	"iwip/algo/free"
	"iwip/algo/word"
)

// An Example is a named automorphism, with values to compare a computation against. The verdict is that
// of the source. The other values were computed apart from this library, and only for fully irreducible
// classes.
type Example struct {
	Name   string `json:"name"`
	Source string `json:"source"`
	Map    string `json:"map"` // as in "a->ab,b->ac,c->a"

	FullyIrreducible      bool     `json:"fully_irreducible"`
	StretchFactor         string   `json:"stretch_factor,omitzero"`
	MinimalPolynomial     []string `json:"minimal_polynomial,omitzero"` // its coefficients, highest first
	Kind                  string   `json:"kind,omitzero"`
	IndexList             []string `json:"index_list,omitzero"`
	IdealWhiteheadDegrees [][]int  `json:"ideal_whitehead_degrees,omitzero"` // sorted, for each component
	LoneAxis              *bool    `json:"lone_axis,omitzero"`
}

//go:embed examples.jsonl
var examples []byte

// Examples returns all the named examples.
func Examples() (all []Example) {
	for line := range bytes.Lines(examples) {
		var e Example
		if err := json.Unmarshal(line, &e); err != nil {
			panic(err)
		}
		all = append(all, e)
	}
	return all
}

// Named returns the example of that name, if there is one.
func Named(name string) (Example, bool) {
	for _, e := range Examples() {
		if e.Name == name {
			return e, true
		}
	}
	return Example{}, false
}

// Automorphism returns the example's map, whose generators are a, b, c, … in order.
func (e Example) Automorphism(ctx context.Context) (*free.Automorphism, error) {
	var images [][]word.Letter
	for rule := range strings.SplitSeq(e.Map, ",") {
		_, text, _ := strings.Cut(rule, "->")
		image := make([]word.Letter, len(text))
		for i, c := range text {
			if c >= 'a' {
				image[i] = word.Generator(int(c - 'a'))
			} else {
				image[i] = word.Generator(int(c - 'A')).Inverse()
			}
		}
		images = append(images, image)
	}
	return free.New(ctx, word.StandardAlphabet(len(images)), images)
}
