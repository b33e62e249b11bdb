package draw

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"iwip/workbench/internal/tex"
)

// randomGraph is connected, has valences as even as they can be, and has random gates.
func randomGraph(random *rand.Rand, vertices, edges int) Graph {
	g := Graph{Directed: true}
	for v := range vertices {
		g.Vertices = append(g.Vertices, Vertex{Label: "v" + tex.Subscript(strconv.Itoa(v))})
	}
	var free []int
	for i := range 2 * edges {
		if i >= 2*vertices || i == 0 || i == 2*vertices-1 {
			free = append(free, i%vertices)
		}
	}
	random.Shuffle(len(free), func(i, j int) { free[i], free[j] = free[j], free[i] })
	for i := range edges {
		e := Edge{From: i, To: i + 1, Label: string(rune('a' + i%26))}
		if i >= vertices-1 {
			e.From, e.To, free = free[0], free[1], free[2:]
		}
		g.Edges = append(g.Edges, e)
	}
	for _, singles := range g.gatesByVertex() {
		ends := slices.Concat(singles...)
		random.Shuffle(len(ends), func(i, j int) { ends[i], ends[j] = ends[j], ends[i] })
		for len(ends) > 2 {
			size := 1 + random.IntN(min(len(ends)-1, 4))
			g.Gates, ends = append(g.Gates, ends[:size]), ends[size:]
		}
	}
	return g
}

func labelsOf(p *Picture) []label {
	var labels []label
	for _, m := range p.marks {
		if t, ok := m.(track); ok {
			m = t.label
		}
		if l, ok := m.(label); ok && l.text != "" {
			labels = append(labels, l)
		}
	}
	return labels
}

func checkLabelsApart(t *testing.T, p *Picture) {
	t.Helper()
	labels := labelsOf(p)
	for i, a := range labels {
		for _, b := range labels[:i] {
			if a.bounds().overlaps(b.bounds()) {
				t.Errorf("the labels %q and %q overlap", a.text, b.text)
			}
		}
	}
}

func TestUpToRankSixEveryLabelHasItsOwnPlace(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for rank := 2; rank <= 6; rank++ {
		for vertices := 1; vertices <= 2*rank-2; vertices++ {
			for range 4 {
				g := randomGraph(random, vertices, vertices+rank-1)
				p := g.Picture()
				checkLabelsApart(t, p)
				if got, want := len(labelsOf(p)), len(g.Vertices)+len(g.Edges); got != want {
					t.Errorf("%d of the %d labels are drawn in %+v", got, want, g)
				}
				if page := p.page(); !(page.width() < 800 && page.height() < 600) {
					t.Errorf("the picture is %.0f by %.0f for %+v", page.width(), page.height(), g)
				}
			}
		}
	}
}

func TestAWedgeCoversItsGateAndNoOtherDirection(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for i := range 60 {
		g := randomGraph(random, 1+i%6, 6+i%6)
		at := g.Picture().anchors
		angles := g.ports(at)
		for _, w := range g.wedges(at, angles) {
			var covered []End
			for end, angle := range angles {
				if at[g.vertexOf(end)] == w.apex && sweep(w.start, angle) < w.angle {
					covered = append(covered, end)
				}
			}
			if !slices.ContainsFunc(g.Gates, func(gate []End) bool {
				return len(gate) == len(covered) && !slices.ContainsFunc(gate, func(e End) bool { return !slices.Contains(covered, e) })
			}) {
				t.Fatalf("a wedge covers %v, which is not one of the gates %v", covered, g.Gates)
			}
		}
	}
}

func TestLargeGraphsDegrade(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for _, size := range [][2]int{{1, 30}, {1, 200}, {30, 59}, {64, 160}, {398, 597}} {
		p := randomGraph(random, size[0], size[1]).Picture()
		checkLabelsApart(t, p)
		if bytes := len(p.ThemedSVG()); bytes > 100_000 {
			t.Errorf("%d vertices and %d edges take %d bytes", size[0], size[1], bytes)
		}
	}
}
