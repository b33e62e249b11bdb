package paper

import (
	"cmp"
	"fmt"
	"slices"

	"iwip/algo/graph"
	"iwip/algo/traintrack"
	"iwip/algo/word"
	"iwip/workbench/internal/command"
	"iwip/workbench/internal/draw"
	"iwip/workbench/internal/view"
	"iwip/workbench/notation"
)

// hasGates reports whether Df is defined: whether no image is a point.
func hasGates(f *graph.Map) bool { return !slices.ContainsFunc(f.Images(), word.Path.IsEmpty) }

func allGates(f *graph.Map) [][]graph.Direction {
	var all [][]graph.Direction
	gates := traintrack.GatesOf(f)
	for v := range graph.Vertex(f.VertexCount()) {
		all = append(all, gates.At(v)...)
	}
	return all
}

// byName lists the vertices as a reader expects them, v2 before v10. Moves leave them in another order.
func byName(f *graph.Map) []graph.Vertex {
	names := f.VertexNames()
	vertices := make([]graph.Vertex, len(names))
	for v := range vertices {
		vertices[v] = graph.Vertex(v)
	}
	slices.SortFunc(vertices, func(u, v graph.Vertex) int {
		return cmp.Or(len(names[u])-len(names[v]), cmp.Compare(names[u], names[v]))
	})
	return vertices
}

// sketch is the graph of a map, ready to be drawn.
func sketch(f *graph.Map) draw.Graph {
	g := draw.Graph{Directed: true, Vertices: each(lowered(f.VertexNames()), func(name string) draw.Vertex { return draw.Vertex{Label: name} })}
	if f.VertexCount() == 1 {
		g.Vertices[0].Label = "" // it would only crowd the petals
	}
	for i, name := range lowered(f.EdgeNames()) {
		e := word.Generator(i)
		g.Edges = append(g.Edges, draw.Edge{From: int(f.Origin(e)), To: int(f.Terminus(e)), Label: name})
	}
	return g
}

func withGates(g draw.Graph, f *graph.Map) draw.Graph {
	if hasGates(f) {
		g.Gates = each(allGates(f), func(gate []graph.Direction) []draw.End {
			return each(gate, func(d graph.Direction) draw.End { return draw.End{Edge: d.Index(), Terminal: d < 0} })
		})
	}
	return g
}

func withBold(g draw.Graph, edges []graph.Edge) draw.Graph {
	for _, e := range edges {
		g.Edges[e.Index()].Class, g.Edges[e.Index()].Weight = 1, draw.Bold
	}
	return g
}

func graphFigure(caption string, g func() draw.Graph) view.Figure {
	return view.Figure{Caption: caption, Draw: func() view.Picture { return g().Picture() }}
}

func gatesFigure(f *graph.Map) view.Figure {
	return graphFigure("Gates are shaded.", func() draw.Graph { return withGates(sketch(f), f) })
}

// edgeTable lists the ends and the image of each edge.
func edgeTable(f *graph.Map) view.Table {
	edges, vertices := edgesOf(f), f.VertexNames()
	table := view.Table{Columns: columns(view.Symbols, "edge", "ends", "image")}
	for e := range f.Edges() {
		table.Rows = append(table.Rows, []string{edges.letter(e), vertices[f.Origin(e)] + "→" + vertices[f.Terminus(e)], edges.path(f.Image(e))})
	}
	if len(vertices) == 1 {
		table.Columns = slices.Delete(table.Columns, 1, 2)
		table.Rows = each(table.Rows, func(row []string) []string { return slices.Delete(row, 1, 2) })
	}
	return table
}

func markingTable(t *word.Table, f *graph.Map) view.Table {
	basis, edges := basisOf(f), edgesOf(f)
	table := view.Table{Columns: columns(view.Symbols, "generator", "marking loop")}
	for i, loop := range f.Marking(t) {
		table.Rows = append(table.Rows, []string{basis.Alphabet[i], edges.path(loop)})
	}
	return table
}

// markedMap shows a map in full: its graph, its images and its marking.
func markedMap(t *word.Table, f *graph.Map) view.Row {
	return view.Row{gatesFigure(f), edgeTable(f), markingTable(t, f)}
}

// basisNote says what the generators are, unless they are the edges of the given rose.
func basisNote(given *graph.Map) view.Block {
	generators := "the loops of the edges outside a spanning tree"
	if given.HasMoved() {
		generators = "those from before the moves, and not this graph's edges"
	} else if given.VertexCount() == 1 {
		return nil
	}
	phi := given.Automorphism()
	return view.Note(fmt.Sprintf("The generators %s are %s. On them the map is %s.",
		listed(phi.Basis(), ", "), generators, subject(graph.Rose(phi))))
}

// writable reports whether paths are within the limit on letters that are written out.
func writable(t *word.Table, paths ...[]word.Path) bool {
	return word.TotalLen(slices.Concat(paths...)).AtMost(t.Meter().Limits().Letters)
}

func writtenOut(t *word.Table, paths []word.Path) [][]word.Letter {
	words, _ := word.WriteOut(paths, t.Meter().Limits().Letters)
	return words
}

func tooLong(t *word.Table, what string, letters word.Length) string {
	return fmt.Sprintf("The %s has %s letters, too many to write out: --max-letters is %d.", what, letters, t.Meter().Limits().Letters)
}

// mapField lets a result stand for the map f wherever a map is wanted.
func mapField(f *graph.Map) command.Field {
	return command.Field{Key: "map", Value: lazy(func(t *word.Table) any { return when(writable(t, f.Images()), notation.FromGraph(f)) })}
}

// markedFields gives a marked map under a key, or else a note that it is too long. With a nil map, neither applies.
func markedFields(key string, f *graph.Map) command.Fields {
	if f == nil {
		return command.Fields{{Key: key}, {Key: "note"}}
	}
	marking := later(f.Marking)
	return command.Fields{
		{Key: key, Value: lazy(func(t *word.Table) any {
			if !writable(t, f.Images(), get(t, marking)) {
				return nil
			}
			return command.Fields{
				{Key: "edges", Value: endPairs(f.Graph)},
				{Key: "images", Value: writtenOut(t, f.Images())},
				{Key: "marking", Value: writtenOut(t, get(t, marking))},
				{Key: "edge_names", Value: f.EdgeNames()},
			}
		})},
		{Key: "note", Value: lazy(func(t *word.Table) any {
			paths := slices.Concat(f.Images(), get(t, marking))
			return when(!writable(t, paths), tooLong(t, "marked map", word.TotalLen(paths)))
		})},
	}
}

func turnPairs(turns []word.Turn) [][]word.Letter {
	return each(turns, func(turn word.Turn) []word.Letter { return []word.Letter{turn.A, turn.B} })
}

func eigenvalue(t *word.Table, f *graph.Map) string { return f.Matrix(t).Root(t.Meter()).String() }

func lazyEigenvalue(f *graph.Map) command.Lazy {
	return lazy(func(t *word.Table) any { return command.Number(eigenvalue(t, f)) })
}

func endPairs(g graph.Graph) [][2]graph.Vertex {
	return each(slices.Collect(g.Edges()), func(e graph.Edge) [2]graph.Vertex { return [2]graph.Vertex{g.Origin(e), g.Terminus(e)} })
}

// lazyWords is a field that is absent if the paths are too long to write out.
func lazyWords(paths []word.Path) command.Lazy {
	return lazy(func(t *word.Table) any { return when(writable(t, paths), writtenOut(t, paths)) })
}
