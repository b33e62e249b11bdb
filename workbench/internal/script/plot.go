package script

import (
	"cmp"
	"fmt"
	"math"
	"strconv"

	"go.starlark.net/starlark"

	"iwip/algo/fault"
	"iwip/workbench/internal/command"
	"iwip/workbench/internal/draw"
	"iwip/workbench/internal/view"
)

// A chart has no more than this.
const (
	mostPoints = 10_000
	mostSeries = 12
)

var seriesStyles = map[string]draw.SeriesStyle{"joined": draw.Joined, "dots": draw.Dots, "line": draw.Line}

func (c call) plot() (starlark.Value, error) {
	var xs, ys starlark.Iterable
	var chart draw.Chart
	style := "joined"
	if err := c.unpack("x", &xs, "y??", &ys, "xlabel?", &chart.X.Title, "ylabel?", &chart.Y.Title, "log?", &chart.Y.Log, "style?", &style); err != nil {
		return nil, err
	}
	if _, known := seriesStyles[style]; !known {
		return nil, fault.New(fault.Input, "the style must be joined, dots or line")
	}
	if ys == nil {
		xs, ys = nil, xs
	}
	chart.X.Title, chart.Y.Title = clip(chart.X.Title, 60), clip(chart.Y.Title, 60)
	count := 0
	for _, entry := range namedSeries(ys) {
		values, ok := entry[1].(starlark.Iterable)
		if !ok {
			return nil, fault.New(fault.Input, "the series %s must be a list", brief(entry[0], 40))
		}
		if count += max(starlark.Len(values), starlark.Len(xs)); count > mostPoints || len(chart.Series) == mostSeries {
			return nil, fault.New(fault.Limit, "a plot has a limit of %d points, in %d series", mostPoints, mostSeries)
		}
		points, err := c.points(xs, values, chart.Y.Log)
		if err != nil {
			return nil, err
		}
		chart.Series = append(chart.Series, draw.Series{Name: clip(plain(entry[0]), 40), Points: points, Style: seriesStyles[style]})
	}
	return resultValue{plotResult(chart), c.Interpreter}, nil
}

// namedSeries splits a dict of lists into its entries. A dict of numbers is one series of pairs.
func namedSeries(ys starlark.Iterable) []starlark.Tuple {
	if dict, ok := ys.(*starlark.Dict); ok && dict.Len() > 0 {
		entries := dict.Items()
		if _, lists := entries[0][1].(starlark.Iterable); lists {
			return entries
		}
		pairs := make(starlark.Tuple, len(entries))
		for i := range entries {
			pairs[i] = entries[i]
		}
		ys = pairs
	}
	return []starlark.Tuple{{starlark.String(""), ys}}
}

// points pairs the values with the xs, or else with 1, 2, 3, … A value that is None is left out.
func (c call) points(xs, ys starlark.Iterable, logarithmic bool) ([]draw.Point, error) {
	values, err := c.list(ys)
	var places []starlark.Value
	if err == nil && xs != nil {
		if places, err = c.list(xs); err == nil && len(places) != len(values) {
			err = fault.New(fault.Input, "there are %d values of x, and %d of y", len(places), len(values))
		}
	}
	if err != nil {
		return nil, err
	}
	var points []draw.Point
	for i, y := range values {
		var x starlark.Value = starlark.MakeInt(i + 1)
		if pair, ok := y.(starlark.Indexable); ok && xs == nil && pair.Len() == 2 && y.Type() != "string" {
			x, y = pair.Index(0), pair.Index(1)
		} else if xs != nil {
			x = places[i]
		}
		if r, ok := y.(resultValue); ok {
			if y, err = r.Attr(stretchFactor); err != nil {
				return nil, err
			}
		}
		if y == starlark.None {
			continue
		}
		point, err := makePoint(x, y, logarithmic)
		if err != nil {
			return nil, err
		}
		points = append(points, point)
	}
	return points, nil
}

func makePoint(x, y starlark.Value, logarithmic bool) (p draw.Point, err error) {
	var ok bool
	if p.X, ok = starlark.AsFloat(x); !ok {
		return p, fault.New(fault.Input, "only numbers can be plotted, and not the %s %s", x.Type(), brief(x, 40))
	}
	if logarithmic {
		p.Y, err = logarithm(y)
		p.Y /= math.Ln10
	} else if p.Y, ok = starlark.AsFloat(y); !ok || math.IsInf(p.Y, 0) {
		err = fault.New(fault.Input, "cannot plot the %s %s; for very large numbers, add log=True", y.Type(), brief(y, 40))
	}
	return p, err
}

// plotResult gives the chart, and its points as a table for those who cannot see it.
func plotResult(chart draw.Chart) *command.Result {
	yTitle := cmp.Or(chart.Y.Title, "y")
	if chart.Y.Log {
		yTitle = "log₁₀ " + yTitle
	}
	table := view.Table{Columns: []view.Column{{Title: cmp.Or(chart.X.Title, "x"), Kind: view.Numbers}, {Title: yTitle, Kind: view.Numbers}}}
	if len(chart.Series) > 1 {
		table.Columns = append(table.Columns, view.Column{Title: "series"})
	}
	var series []command.Fields
	for _, s := range chart.Series {
		var pairs [][2]float64
		for _, p := range s.Points {
			pairs = append(pairs, [2]float64{p.X, p.Y})
			table.Rows = append(table.Rows, []string{strconv.FormatFloat(p.X, 'g', 9, 64), strconv.FormatFloat(p.Y, 'g', 9, 64), s.Name})
		}
		series = append(series, command.Fields{{Key: "name", Value: s.Name}, {Key: "points", Value: pairs}})
	}
	return &command.Result{
		Command: "plot",
		Fields:  command.Fields{{Key: "series", Value: series}},
		View: command.Showing(
			view.Figure{Alt: "A plot of " + yTitle, Draw: func() view.Picture { return chart.Picture() }},
			view.Details{Summary: fmt.Sprintf("The %d points of the plot", len(table.Rows)), Body: []view.Block{table}},
		),
	}
}
