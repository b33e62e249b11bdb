package paper

import (
	"fmt"
	"slices"

	"iwip/algo/graph"
	"iwip/algo/relative"
	"iwip/algo/word"
	"iwip/workbench/internal/command"
	"iwip/workbench/internal/draw"
	"iwip/workbench/internal/view"
)

func relativeCommand() *command.Command {
	return &command.Command{
		Name: "relative", Topic: command.Deciding,
		Summary: "Find a relative train track map, with its strata and invariant free factors",
		Help: "Works for every class (Bestvina and Handel, section 5). The three defining properties are checked before the map is shown. " +
			"The free factor systems are those of this filtration: there may be other invariant ones.\n\n" +
			"Fields: growth (exponential or polynomial); growth_rates; order, if finite; strata, from the bottom up, each with kind " +
			"(zero, non-exponential or exponential), edges and growth_rate; free_factor_systems, each with strata (how many it spans) and " +
			"factors, in your basis, unless they are too long to write out; map; relative_train_track (edges, images, marking and edge_names).",
		Example: "%relative a->ba,b->bba,c->cAbaB",
		Params:  []command.Param{command.MapParam()},
		Run:     onMap(runRelative),
	}
}

func runRelative(t *word.Table, given *graph.Map, _ *command.Call) *command.Result {
	r := findRelative(t, given)
	growing := later(func(t *word.Table) growth { return newGrowth(t, given, r.GrowthRates()) })
	systems := command.Once(r.FreeFactorSystems)
	return &command.Result{
		Fields: slices.Concat(growthFields(growing), command.Fields{
			{Key: "strata", Value: each(r.Strata, func(s relative.Stratum) command.Fields {
				return command.Fields{{Key: "kind", Value: s.Kind}, {Key: "edges", Value: s.Edges}, {Key: "growth_rate", Value: rootNumber(s.GrowthRate)}}
			})},
			{Key: "free_factor_systems", Value: lazy(func(t *word.Table) any { return each(get(t, systems), systemFields) })},
			mapField(r.Map),
		}, markedFields("relative_train_track", r.Map)),
		View: document(func(t *word.Table) view.Block {
			caption := either(r.IsExponential(), "Exponential strata are bold.", "No stratum is exponential.")
			return view.Card{Title: "A relative train track map with " + counted(len(r.Strata), "stratum"), Subject: subject(given), Body: []view.Block{
				view.Row{graphFigure(caption, func() draw.Graph { return filtrationSketch(r) }), stratumTable(r)},
				get(t, growing).facts(), systemList(basisOf(given), get(t, systems)), basisNote(given),
				view.Heading("The map"), view.Row{edgeTable(r.Map), markingTable(t, r.Map)},
			}}
		}),
	}
}

func systemFields(s relative.FreeFactorSystem) command.Fields {
	return command.Fields{{Key: "strata", Value: s.Strata}, {Key: "factors", Value: lazy(func(t *word.Table) any {
		if !writable(t, s.Factors...) {
			return nil
		}
		return each(s.Factors, func(basis []word.Path) [][]word.Letter { return writtenOut(t, basis) })
	})}}
}

func filtrationSketch(r *relative.TrainTrack) draw.Graph {
	g := sketch(r.Map)
	for i, s := range r.Strata {
		g.Key = append(g.Key, numbered("H", i+1))
		for _, e := range s.Edges {
			g.Edges[e.Index()].Class, g.Edges[e.Index()].Weight = draw.Class(i+1), either(s.Kind == relative.Exponential, draw.Bold, draw.Plain)
		}
	}
	return g
}

func stratumTable(r *relative.TrainTrack) view.Table {
	table := view.Table{Columns: []view.Column{{Title: "stratum"}, {Title: "edges", Kind: view.Symbols}, {Title: "kind"}, {Title: "growth rate"}}}
	for i, s := range r.Strata {
		table.Rows = append(table.Rows, []string{numbered("H", i+1), edgesOf(r.Map).letters(s.Edges), string(s.Kind), s.GrowthRate.String()})
	}
	return table
}

func systemList(basis speller, systems []relative.FreeFactorSystem) view.Block {
	if len(systems) == 0 {
		return view.Paragraph("This filtration carries no proper free factor system.")
	}
	var facts view.Facts
	for _, s := range systems[:min(len(systems), mostFigures)] {
		factors := each(s.Factors, func(generators []word.Path) string { return generatedBy(each(generators, basis.path)) })
		key := [...]string{"H₁", "H₁ ∪ H₂", "H₁ ∪ … ∪ " + numbered("H", s.Strata)}[min(s.Strata, 3)-1]
		facts = append(facts, view.Fact{Key: key, Value: listed(factors, "\n"), Code: true})
	}
	if len(systems) > len(facts) {
		facts = append(facts, view.Fact{Key: "…", Value: fmt.Sprintf("%d systems in all: see the field free_factor_systems", len(systems))})
	}
	return view.Group{view.Heading("Invariant free factor systems, up to conjugacy"), facts}
}
