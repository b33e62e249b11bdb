package draw

import (
	"math"
	"slices"
	"strconv"

	"iwip/workbench/internal/tex"
)

// An Axis says how one coordinate is shown.
type Axis struct {
	Title string
	// Log says that the coordinates given are logarithms to base 10, so that 700 is labelled 10⁷⁰⁰.
	Log bool
	// Include is coordinates that must be in view, such as 0 and 1 for a proportion.
	Include []float64
}

// A ruler is an axis fitted to its values.
type ruler struct {
	title     string
	low, high float64
	pixels    float64
	ticks     []tick
}

type tick struct {
	value float64
	text  string
}

func (r ruler) place(v float64) float64 { return (v - r.low) / (r.high - r.low) * r.pixels }

func (a Axis) ruler(values []float64, pixels float64) ruler {
	values = slices.Concat(values, a.Include)
	low, high := slices.Min(values), slices.Max(values)
	if size := max(math.Abs(low), math.Abs(high)); high-low <= max(size*1e-9, 1e-300) || a.Log && high-low < 1e-9 {
		low, high = low-max(size/10, 1), high+max(size/10, 1)
	}
	margin := (high - low) / 20
	r := ruler{title: a.Title, low: low - margin, high: high + margin, pixels: pixels}
	whole := !slices.ContainsFunc(values, func(v float64) bool { return v != math.Round(v) })
	switch {
	case a.Log && high-low >= 2.5:
		r.ticks = roundTicks(r.low, r.high, true)
		for i, t := range r.ticks {
			r.ticks[i].text = "10" + tex.Superscript(t.text)
		}
	case a.Log && math.Abs(high) > 6: // the values themselves may be beyond floats
		decade := math.Floor(low)
		for _, t := range narrowLogTicks(r.low-decade, r.high-decade) {
			r.ticks = append(r.ticks, tick{t.value + decade, t.text + "×10" + tex.Superscript(figure(decade))})
		}
	case a.Log:
		r.ticks = narrowLogTicks(r.low, r.high)
	default:
		r.ticks = roundTicks(r.low, r.high, whole && high-low > 1)
	}
	return r
}

// roundTicks returns up to seven multiples of 1, 2 or 5 times a power of ten.
func roundTicks(low, high float64, whole bool) []tick {
	least := (high - low) / 7
	step := math.Pow(10, math.Floor(math.Log10(least)))
	for _, k := range []float64{1, 2, 5, 10} {
		if k*step >= least {
			step *= k
			break
		}
	}
	if whole {
		step = max(step, 1)
	}
	var ticks []tick
	for k := math.Ceil(low / step); k*step <= high; k++ {
		ticks = append(ticks, tick{k * step, figure(k * step)})
	}
	return ticks
}

// narrowLogTicks labels a range of less than a few powers of ten with the values themselves.
func narrowLogTicks(low, high float64) []tick {
	var ticks []tick
	if high-low < 1 {
		for _, t := range roundTicks(math.Pow(10, low), math.Pow(10, high), false) {
			ticks = append(ticks, tick{math.Log10(t.value), t.text})
		}
		return ticks
	}
	for decade := math.Floor(low); decade <= high; decade++ {
		for _, k := range []float64{1, 2, 5} {
			if at := decade + math.Log10(k); low <= at && at <= high {
				ticks = append(ticks, tick{at, figure(k * math.Pow(10, decade))})
			}
		}
	}
	return ticks
}

// figure writes a round number without the dust of its arithmetic.
func figure(v float64) string {
	if v == 0 {
		return "0"
	}
	v, _ = strconv.ParseFloat(strconv.FormatFloat(v, 'g', 12, 64), 64)
	return strconv.FormatFloat(v, 'g', -1, 64)
}
