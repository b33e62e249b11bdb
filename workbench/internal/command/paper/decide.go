package paper

import (
	"context"
	"fmt"
	"slices"

	"iwip/algo/decide"
	"iwip/algo/graph"
	"iwip/algo/whitehead"
	"iwip/algo/word"
	"iwip/workbench/internal/command"
	"iwip/workbench/internal/view"
)

func decideCommand() *command.Command {
	return &command.Command{
		Name: "decide", Aliases: []string{"iwip"}, Topic: command.Deciding,
		Summary: "Decide whether a map is fully irreducible",
		Help: "Runs Bestvina-Handel and tests the hypotheses of Theorem 4.8. A yes shows its train track map. " +
			"A no shows a periodic proper free factor in your basis, which has been checked.\n\n" +
			"Fields: fully_irreducible; reason (clean, reduction, finite-order, whitehead-disconnected or periodic-primitive); " +
			"stretch_factor, unless a reduction was found; witness (orbit and complement), or a note if that is too long to write out.",
		Example: "%iwip " + tribonacci,
		Params:  []command.Param{command.MapParam()},
		Run: func(ctx context.Context, c *command.Call) (*command.Result, error) {
			d, err := newDecision(ctx, c.Map("map").Graph())
			if err != nil {
				return nil, err
			}
			return &command.Result{Fields: d.fields(), View: document(d.card), Data: d}, nil
		},
	}
}

// A decision is a verdict, with the map it is about.
type decision struct {
	*decide.Verdict
	given *graph.Map
	proof func(context.Context) (proof, error) // of a no
}

// A proof is a witness, or if that is nil, the number of letters it would have.
type proof struct {
	*decide.Witness
	letters word.Length
}

func newDecision(ctx context.Context, f *graph.Map) (*decision, error) {
	v, err := decide.Decide(ctx, f)
	if err != nil {
		return nil, err
	}
	return &decision{v, f, command.Once(func(ctx context.Context) (proof, error) {
		witness, letters, err := v.Witness(ctx)
		return proof{witness, letters}, err
	})}, nil
}

func (d *decision) fields() command.Fields {
	var witness, note any
	if !d.FullyIrreducible() {
		witness = lazy(func(t *word.Table) any {
			if p := get(t, d.proof); p.Witness != nil {
				return command.Fields{{Key: "orbit", Value: p.Orbit}, {Key: "complement", Value: p.Complement}}
			}
			return nil
		})
		note = lazy(func(t *word.Table) any {
			p := get(t, d.proof)
			return when(p.Witness == nil, tooLong(t, "witness", p.letters))
		})
	}
	return command.Fields{
		{Key: "fully_irreducible", Value: d.FullyIrreducible()},
		{Key: "reason", Value: d.Reason},
		{Key: "stretch_factor", Value: when(d.HasStretchFactor(), lazyEigenvalue(d.Found.Map))},
		{Key: "witness", Value: witness},
		{Key: "note", Value: note},
	}
}

// headline is the only place where the text says "fully irreducible", so that a program may search for it.
func (d *decision) headline() string {
	return either(d.FullyIrreducible(), "Fully irreducible", "Not fully irreducible")
}

func (d *decision) sentence() string {
	switch d.Reason {
	case decide.Clean:
		return "It has a clean train track map, and no power fixes the conjugacy class of a primitive element (Theorem 4.8)."
	case decide.Reduction:
		return "It has a representative with an invariant proper subgraph, which carries a periodic free factor."
	case decide.FiniteOrder:
		return "It has finite order: one of its representatives permutes the edges of a graph."
	case decide.WhiteheadDisconnected:
		return "Its train track map has a disconnected Whitehead graph, so each leaf of the lamination lies in a proper free factor."
	default:
		return "A power of it fixes the conjugacy class of a primitive element."
	}
}

func (d *decision) card(t *word.Table) view.Block {
	f := d.Found.Map
	body := []view.Block{view.Paragraph(d.sentence()), d.hypotheses()}
	if d.Turns != nil {
		body = append(body, view.Facts{{Key: "Stretch factor", Value: "λ = " + eigenvalue(t, f)}})
	}
	if d.FullyIrreducible() {
		body = append(body, view.Heading("Train track map"), view.Row{gatesFigure(f), edgeTable(f)},
			view.Details{Summary: "Marking", Extra: true, Body: []view.Block{markingTable(t, f), basisNote(d.given)}})
	} else {
		body = append(body, d.witness(t), view.Details{
			Summary: either(d.Reason == decide.Reduction, "Reduction", "Train track map"), Extra: true,
			Body: []view.Block{view.Row{endFigure(d.Found), edgeTable(f), markingTable(t, f)}},
		})
	}
	if d.Turns != nil {
		body = append(body, view.Details{Summary: "Whitehead graphs", Extra: true, Body: []view.Block{whiteheadFigures(d.Turns)}})
	}
	if d.NielsenGraph != nil && len(d.NielsenGraph.Paths) > 0 {
		body = append(body, view.Details{Summary: "Periodic Nielsen paths", Extra: true, Body: []view.Block{pathFigures(f, d.NielsenGraph.Paths)}})
	}
	return view.Card{Status: status(d.FullyIrreducible()), Title: d.headline(), Subject: subject(d.given), Body: body}
}

// hypotheses lists those of Theorem 4.8, in the order in which they are tested.
func (d *decision) hypotheses() view.Checklist {
	f := d.Found.Map
	checks := each([]string{"Irreducible train track map", "Expanding", "Connected Whitehead graphs", "Primitively atoroidal"},
		func(claim string) view.Check { return view.Check{Claim: claim, Detail: "not tested"} })
	settle := func(i int, holds bool, detail string) { checks[i].Status, checks[i].Detail = status(holds), detail }
	folds := either(d.Found.Folds == 0, "", ", after "+counted(d.Found.Folds, "fold"))
	if d.Reason == decide.Reduction {
		settle(0, false, "Bestvina-Handel ends in a reduction"+folds)
		return checks
	}
	settle(0, true, size(f.Graph)+folds)
	settle(1, d.Reason != decide.FiniteOrder, either(d.Reason == decide.FiniteOrder, "λ = 1", "λ > 1"))
	if d.Turns != nil {
		settle(2, d.Reason != decide.WhiteheadDisconnected, connectivity(d.Turns))
	}
	if s := d.NielsenGraph; s != nil {
		loops := either(s.IsAtoroidal(), ", no periodic conjugacy class", either(d.FullyIrreducible(),
			", every Nielsen loop is 0 in homology mod 2", ", a Nielsen loop is not 0 in homology mod 2"))
		settle(3, d.FullyIrreducible(), counted(len(s.Paths), "pINP")+loops)
	}
	return checks
}

func connectivity(turns *whitehead.Turns) string {
	graphs := turns.Graphs()
	if i := slices.IndexFunc(graphs, func(g whitehead.Graph) bool { return !g.IsConnected() }); i >= 0 {
		return counted(len(graphs[i].Components), "component") + " at " + turns.Map().VertexNames()[graphs[i].Vertex]
	}
	return either(len(graphs) == 1, "at the one vertex", either(len(graphs) == 2, "at both vertices", fmt.Sprintf("at all %d vertices", len(graphs))))
}

func (d *decision) witness(t *word.Table) view.Block {
	heading, p, basis := view.Heading("Periodic free factor"), get(t, d.proof), basisOf(d.given)
	if p.Witness == nil {
		return view.Group{heading, view.Paragraph(tooLong(t, "witness", p.letters) + " The verdict stands.")}
	}
	var facts view.Facts
	for i, factor := range p.Orbit[:min(len(p.Orbit), mostFigures)] {
		facts = append(facts, view.Fact{Key: numbered("H", i), Value: generatedBy(each(factor, basis.word)), Code: true})
	}
	action := "takes H₀ to a conjugate of itself"
	if n := len(p.Orbit); n > 1 {
		action = fmt.Sprintf("takes each of H₀, %s%s to a conjugate of the next, and the last to one of H₀", []string{"", "H₁, ", "…, "}[min(n-2, 2)], numbered("H", n-1))
	}
	return view.Group{
		heading, append(facts, view.Fact{Key: "Complement K", Value: generatedBy(each(p.Complement, basis.word)), Code: true}),
		view.Note(fmt.Sprintf("Checked: %s = H₀ ∗ K, and the map %s.", numbered("F", d.given.Rank()), action)), basisNote(d.given),
	}
}
