package paper

import (
	"slices"
	"strconv"

	"iwip/algo/graph"
	"iwip/algo/traintrack"
	"iwip/algo/word"
	"iwip/workbench/internal/command"
	"iwip/workbench/internal/draw"
	"iwip/workbench/internal/view"
)

func trainTrackCommand() *command.Command {
	return &command.Command{
		Name: "traintrack", Topic: command.Paper,
		Summary: "Find an irreducible train track map, or a reduction",
		Help: "Runs Bestvina-Handel (Theorem A.1). Shows the graph with its gates, the images of the edges, the marking and the illegal turns; " +
			"or the invariant subgraph of a reduction. The result can be given to any command that takes a map.\n\n" +
			"Fields: outcome (expanding, finite-order or reduction); folds; map; for a train track map, stretch_factor, gates, illegal_turns " +
			"and train_track (edges, images, marking and edge_names); for a reduction, invariant_edges and reduction (as train_track).",
		Example: "%traintrack a->b,b->c,c->d,d->ADBC",
		Params:  []command.Param{command.MapParam()},
		Run: onMap(func(t *word.Table, given *graph.Map, _ *command.Call) *command.Result {
			end := traintrack.Find(t, given)
			return &command.Result{Fields: endFields(end), View: document(func(t *word.Table) view.Block {
				return view.Card{Title: endTitle(end), Subject: subject(given), Body: []view.Block{
					view.Row{endFigure(end), edgeTable(end.Map), markingTable(t, end.Map)}, endFacts(t, end), basisNote(given),
				}}
			})}
		}),
	}
}

func outcomeName(end traintrack.Result) string {
	return [...]string{traintrack.Expanding: "expanding", traintrack.FiniteOrder: "finite-order", traintrack.Reduction: "reduction"}[end.Outcome]
}

func endTitle(end traintrack.Result) string {
	return [...]string{
		traintrack.Expanding:   "An expanding irreducible train track map",
		traintrack.FiniteOrder: "A train track map of finite order",
		traintrack.Reduction:   "A reduction",
	}[end.Outcome]
}

func endFields(end traintrack.Result) command.Fields {
	f, reduced := end.Map, end.Outcome == traintrack.Reduction
	return slices.Concat(command.Fields{
		{Key: "outcome", Value: outcomeName(end)},
		{Key: "folds", Value: end.Folds},
		{Key: "stretch_factor", Value: when(!reduced, lazyEigenvalue(f))},
		{Key: "gates", Value: when(!reduced, lazy(func(*word.Table) any { return allGates(f) }))},
		{Key: "illegal_turns", Value: when(!reduced, lazy(func(*word.Table) any { return turnPairs(traintrack.GatesOf(f).IllegalTurns()) }))},
		{Key: "invariant_edges", Value: when(reduced, end.Invariant)},
		mapField(f),
		{Key: either(reduced, "train_track", "reduction")},
	}, markedFields(either(reduced, "reduction", "train_track"), f))
}

func endFigure(end traintrack.Result) view.Figure {
	if end.Outcome != traintrack.Reduction {
		return gatesFigure(end.Map)
	}
	return graphFigure("The invariant subgraph is bold.", func() draw.Graph { return withBold(sketch(end.Map), end.Invariant) })
}

func endFacts(t *word.Table, end traintrack.Result) view.Facts {
	f, edges := end.Map, edgesOf(end.Map)
	work := view.Fact{Key: "Folds needed", Value: strconv.Itoa(end.Folds)}
	if end.Outcome == traintrack.Reduction {
		return view.Facts{{Key: "Invariant subgraph", Value: edges.set(end.Invariant), Code: true}, work}
	}
	return slices.Concat(view.Facts{{Key: "Stretch factor", Value: "λ = " + eigenvalue(t, f)}}, gateFacts(f), view.Facts{work})
}

func gateFacts(f *graph.Map) view.Facts {
	var facts view.Facts
	gates, edges, vertices := traintrack.GatesOf(f), edgesOf(f), f.VertexNames()
	for _, v := range byName(f) {
		facts = append(facts, view.Fact{Key: "Gates at " + vertices[v], Value: edges.sets(gates.At(v))})
	}
	return append(facts, view.Fact{Key: "Illegal turns", Value: edges.turns(gates.IllegalTurns())})
}
