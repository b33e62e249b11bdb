package experiment

import (
	"context"
	"fmt"

	"iwip/algo/budget"
	"iwip/algo/catalog"
	"iwip/algo/decide"
	"iwip/algo/free"
	"iwip/algo/graph"
	"iwip/algo/invariant"
	"iwip/algo/nielsen"
	"iwip/algo/word"
)

// An Experiment is a plan that has been checked. Goroutines may share it.
type Experiment struct {
	plan  Plan
	moves *catalog.Generators
}

// New checks a plan, and that its generators are automorphisms.
func New(ctx context.Context, plan Plan) (*Experiment, error) {
	return budget.Compute(ctx, func(m *budget.Meter) *Experiment {
		m.Check(plan.check())
		m.Check(plan.checkLimits(m.Limits()))
		moves, err := plan.moves(ctx)
		m.Check(err)
		return &Experiment{plan, moves}
	})
}

func (p Plan) moves(ctx context.Context) (_ *catalog.Generators, err error) {
	if len(p.Generators) == 0 {
		return catalog.Nielsen(ctx, p.Rank)
	}
	names, generators := make([]string, len(p.Generators)), make([]*free.Automorphism, len(p.Generators))
	for i, images := range p.Generators {
		names[i] = fmt.Sprint("g", i+1)
		if generators[i], err = free.New(ctx, p.Basis, images); err != nil {
			return nil, err
		}
	}
	return catalog.Given(names, generators)
}

// Generators returns the generators of the walks. Given ones are named g1, g2, ….
func (e *Experiment) Generators() *catalog.Generators { return e.moves }

// Walk returns a sample as a word in the generators. It does not depend on the plan's lengths or its number of samples.
func (e *Experiment) Walk(ctx context.Context, c Coordinates) ([]word.Letter, error) {
	return e.moves.Walk(ctx, c.Length, uint64(e.plan.Seed), uint64(e.plan.Rank), uint64(c.Length), uint64(c.Sample))
}

// observe decides a sample, and finds its invariants.
func (e *Experiment) observe(ctx context.Context, c Coordinates) (Findings, error) {
	return budget.Compute(ctx, func(m *budget.Meter) Findings {
		walk, err := e.Walk(ctx, c)
		m.Check(err)
		phi, err := e.moves.Product(ctx, walk)
		m.Check(err)
		v, err := decide.Decide(ctx, graph.Rose(phi))
		m.Check(err)

		found := Findings{FullyIrreducible: new(v.FullyIrreducible()), Reason: v.Reason, Folds: new(v.Found.Folds)}
		if v.HasStretchFactor() {
			lambda, err := v.StretchFactor(ctx)
			m.Check(err)
			found.StretchFactor = lambda.String()
		}
		if v.Turns != nil {
			s := v.NielsenGraph
			if s == nil { // the verdict did not need it
				t := word.NewTable(m)
				s = nielsen.NewGraph(t, v.Found.Map, nielsen.Find(t, v.Turns))
			}
			found.PINPCount, found.Atoroidal = new(len(s.Paths)), new(s.IsAtoroidal())
		}
		if v.FullyIrreducible() {
			indices, err := invariant.IndicesOf(ctx, v)
			m.Check(err)
			found.addIndices(indices)
		}
		return found
	})
}

func (f *Findings) addIndices(indices *invariant.Indices) {
	f.Kind, f.IndexList = indices.Kind, []string{}
	for _, index := range indices.List() {
		f.IndexList = append(f.IndexList, index.RatString())
	}
	f.IdealWhiteheadGraph = append(f.IdealWhiteheadGraph, indices.IdealWhiteheadGraph()...)
	if indices.Kind == invariant.Ageometric {
		f.LoneAxis = new(indices.LoneAxis)
	}
}
