package invariant_test

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"iwip/algo/budget"
	"iwip/algo/decide"
	"iwip/algo/invariant"
	"iwip/internal/corpus"
)

var background = context.Background()

func indexList(x *invariant.Indices) (list []string) {
	for _, index := range x.List() {
		list = append(list, index.RatString())
	}
	return list
}

func degrees(x *invariant.Indices) (all [][]int) {
	for _, component := range x.IdealWhiteheadGraph() {
		all = append(all, component.Degrees())
	}
	slices.SortFunc(all, slices.Compare)
	return all
}

func TestCorpus(t *testing.T) {
	for _, c := range corpus.Load(t, "verdicts", "published", "graphs", "long") {
		if c.Kind == "" {
			continue
		}
		verdict := corpus.Must(decide.Decide(background, c.Graph()))
		x := corpus.Must(invariant.IndicesOf(background, verdict))
		expect := func(stated bool, key string, got, want any) {
			if stated && fmt.Sprint(got) != fmt.Sprint(want) {
				t.Errorf("%s: %s is %v, want %v", c.Place, key, got, want)
			}
		}
		slices.SortFunc(c.IdealWhiteheadDegrees, slices.Compare)
		expect(true, "kind", x.Kind, c.Kind)
		expect(c.IndexList != nil, "index list", indexList(x), c.IndexList)
		expect(c.IdealWhiteheadDegrees != nil, "degrees", degrees(x), c.IdealWhiteheadDegrees)
		expect(c.LoneAxis != nil, "lone axis", x.LoneAxis, c.LoneAxis != nil && *c.LoneAxis)
		if c.MinimalPolynomial != nil {
			lambda := corpus.Must(invariant.StretchFactor(background, verdict))
			minimal := corpus.Must(budget.Compute(background, lambda.MinimalPolynomial))
			expect(true, "minimal polynomial", minimal.Coefficients(), c.MinimalPolynomial)
		}
	}
}
