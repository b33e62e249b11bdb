package paper

import (
	"slices"
	"strconv"

	"iwip/algo/graph"
	"iwip/algo/traintrack"
	"iwip/algo/whitehead"
	"iwip/algo/word"
	"iwip/workbench/internal/command"
	"iwip/workbench/internal/draw"
	"iwip/workbench/internal/view"
)

func whiteheadCommand() *command.Command {
	return &command.Command{
		Name: "whitehead", Topic: command.Paper,
		Summary: "Draw the Whitehead graphs, and test whether a train track map is clean",
		Help: "The Whitehead graph at a vertex joins two directions if an iterate of the map takes the turn between them (Definition 4.1). " +
			"The turns are found in stages, as in Proposition 6.1." + usesTrack + "\n\n" +
			"Fields: clean; weakly_clean; graphs, each with vertex, directions, periodic_directions, turns and components; " +
			"stages, the turns that are new in each; train_track, if the map was not one.",
		Example: "%whitehead " + tribonacci,
		Params:  []command.Param{command.MapParam()},
		Run:     onMap(runWhitehead),
	}
}

func runWhitehead(t *word.Table, given *graph.Map, _ *command.Call) *command.Result {
	k := findTrack(t, given, false)
	turns, gates := whitehead.TakenTurns(t, k.Map), traintrack.GatesOf(k.Map)
	clean, weaklyClean := turns.IsClean(t), turns.IsWeaklyClean(t)
	return k.result(command.Fields{
		{Key: "clean", Value: clean},
		{Key: "weakly_clean", Value: weaklyClean},
		{Key: "graphs", Value: each(turns.Graphs(), func(g whitehead.Graph) command.Fields {
			return command.Fields{
				{Key: "vertex", Value: g.Vertex}, {Key: "directions", Value: g.Directions},
				{Key: "periodic_directions", Value: periodic(gates, g.Directions)},
				{Key: "turns", Value: turnPairs(g.Turns)}, {Key: "components", Value: g.Components},
			}
		})},
		{Key: "stages", Value: each(turns.Stages(), turnPairs)},
	}, func(t *word.Table) view.Card {
		matrix := k.Matrix(t)
		return view.Card{
			Status: status(clean),
			Title:  either(clean, "Clean", "Not clean") + either(weaklyClean, ", and weakly clean", ", and not weakly clean"),
			Body: []view.Block{
				view.Checklist{
					{Status: status(turns.AreConnected()), Claim: "Connected Whitehead graphs", Detail: connectivity(turns)},
					{Status: status(matrix.IsPrimitive()), Claim: "Primitive matrix", Detail: "needed to be clean"},
					{Status: status(matrix.IsIrreducible() && traintrack.IsExpanding(k.Map)), Claim: "Irreducible and expanding", Detail: "needed to be weakly clean"},
				},
				whiteheadFigures(turns), componentTable(turns, gates), view.Heading("Taken turns, T₁ ⊆ T₂ ⊆ … (Proposition 6.1)"), stageTable(turns),
			},
		}
	})
}

func periodic(gates traintrack.Gates, directions []graph.Direction) []graph.Direction {
	return slices.DeleteFunc(slices.Clone(directions), func(d graph.Direction) bool { return !gates.IsPeriodic(d) })
}

func graphsByName(turns *whitehead.Turns) []whitehead.Graph {
	graphs := turns.Graphs()
	return each(byName(turns.Map()), func(v graph.Vertex) whitehead.Graph { return graphs[v] })
}

func componentTable(turns *whitehead.Turns, gates traintrack.Gates) view.Table {
	edges, vertices := edgesOf(turns.Map()), turns.Map().VertexNames()
	return view.Table{
		Columns: columns(view.Symbols, "vertex", "components", "periodic directions"),
		Rows: each(graphsByName(turns), func(g whitehead.Graph) []string {
			return []string{vertices[g.Vertex], edges.sets(g.Components), edges.letters(periodic(gates, g.Directions))}
		}),
	}
}

func stageTable(turns *whitehead.Turns) view.Block {
	const mostStages = 20
	if len(turns.Stages()) == 0 {
		return view.Paragraph("No turn is taken.")
	}
	table := view.Table{Columns: []view.Column{{}, {Title: "size", Kind: view.Numbers}, {Title: "new turns", Kind: view.Symbols}}}
	total, edges := 0, edgesOf(turns.Map())
	for i, stage := range turns.Stages() {
		total += len(stage)
		if last := len(turns.Stages()) - 1; i < mostStages || i == last {
			table.Rows = append(table.Rows, []string{numbered("T", i+1), strconv.Itoa(total), edges.turns(stage)})
		} else if i == mostStages {
			table.Rows = append(table.Rows, []string{"…"})
		}
	}
	return table
}

func whiteheadFigures(turns *whitehead.Turns) view.Block {
	f := turns.Map()
	vertices := f.VertexNames()
	return view.Group{
		gallery(each(graphsByName(turns), func(g whitehead.Graph) view.Figure {
			caption := vertices[g.Vertex] + ": " + either(g.IsConnected(), "connected", counted(len(g.Components), "component"))
			return graphFigure(caption, func() draw.Graph { return whiteheadSketch(f, g) })
		})),
		view.Legend("Periodic directions are filled, and the others hollow. Each component has a colour and a shape of its own."),
	}
}

func whiteheadSketch(f *graph.Map, g whitehead.Graph) draw.Graph {
	gates, labels, drawn := traintrack.GatesOf(f), edgesOf(f).labels(g.Directions), draw.Graph{Round: true}
	for i, d := range g.Directions {
		component := slices.IndexFunc(g.Components, func(c []graph.Direction) bool { return slices.Contains(c, d) })
		drawn.Vertices = append(drawn.Vertices, draw.Vertex{
			Label: labels[i], Class: draw.Class(component + 1), Style: either(gates.IsPeriodic(d), draw.Filled, draw.Hollow),
		})
	}
	for _, turn := range g.Turns {
		from, to := slices.Index(g.Directions, turn.A), slices.Index(g.Directions, turn.B)
		drawn.Edges = append(drawn.Edges, draw.Edge{From: from, To: to, Class: drawn.Vertices[from].Class})
	}
	return drawn
}
