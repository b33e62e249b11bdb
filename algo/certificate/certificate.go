// Package certificate writes a verdict as a proof that package verify can check.
package certificate

import (
	"context"
	"encoding/json"

	"iwip/algo/budget"
	"iwip/algo/decide"
	"iwip/algo/fault"
	"iwip/algo/graph"
	"iwip/algo/nielsen"
	"iwip/algo/verify"
	"iwip/algo/whitehead"
	"iwip/algo/word"
)

// New returns the certificate of a verdict, after verifying it. The same input gives the same
// certificate. One that is too long to write out is a fault of kind [fault.Limit] that gives its size.
func New(ctx context.Context, v *decide.Verdict) (*verify.Certificate, error) {
	c, err := budget.Compute(ctx, func(m *budget.Meter) *verify.Certificate {
		phi, w := v.Found.Map.Automorphism(), writer{m: m}
		c := &verify.Certificate{Format: verify.Format, Basis: phi.Basis(), FullyIrreducible: v.FullyIrreducible()}
		c.Automorphism = w.writeOut("its automorphism alone", phi.Images())
		if v.FullyIrreducible() {
			c.TrainTrack = w.trainTrack(v.Found.Map)
			c.WhiteheadGraphs, c.PINPs = whiteheadGraphs(v.Turns), pinps(v.NielsenGraph.Paths)
		} else {
			c.Witness = w.witness(v)
		}
		return c
	})
	if err != nil {
		return nil, err
	}
	budget.Report(ctx, "checking the certificate")
	if _, err = verify.Check(ctx, c); err == nil {
		return c, nil
	}
	if fault.KindOf(err) == fault.Rejected {
		err = fault.New(fault.Bug, "iwip's own certificate is rejected: %v", err)
	}
	return nil, err
}

// Encode returns a certificate as one line of JSON, with its line feed.
func Encode(c *verify.Certificate) []byte {
	text, _ := json.Marshal(c) // it holds only what JSON can
	return append(text, '\n')
}

// A writer counts the letters that it writes out.
type writer struct {
	m       *budget.Meter
	letters word.Length
}

func (w *writer) count(what string, letters word.Length) {
	limit := w.m.Limits().Letters
	if w.letters = w.letters.Add(letters); !w.letters.AtMost(limit) {
		w.m.Fail(fault.Limit, "the certificate is too long to write out: %s has %v letters, and the limit is %d", what, w.letters, limit)
	}
}

func (w *writer) writeOut(what string, paths []word.Path) []verify.Word {
	length := word.TotalLen(paths)
	w.count(what, length)
	n, _ := length.Int()
	w.m.Charge(8 * int64(n))
	words, _ := word.WriteOut(paths, n)
	return plain(words)
}

func (w *writer) witness(v *decide.Verdict) *verify.Witness {
	found, letters, err := v.Witness(w.m.Context())
	w.m.Check(err)
	w.count("it", letters)
	witness := &verify.Witness{Complement: plain(found.Complement)}
	for _, subgroup := range found.Orbit {
		witness.Orbit = append(witness.Orbit, plain(subgroup))
	}
	return witness
}

func (w *writer) trainTrack(f *graph.Map) *verify.TrainTrack {
	t, n := word.NewTable(w.m), f.EdgeCount()
	words := w.writeOut("it", append(f.Images(), shortMarking(t, f)...))
	track := &verify.TrainTrack{Images: words[:n:n], Marking: words[n:]}
	for e := range f.Edges() {
		track.Edges = append(track.Edges, []int{int(f.Origin(e)), int(f.Terminus(e))})
	}
	return track
}

// shortMarking returns a marking by which f represents its automorphism φ. If μ is one, so is μ∘φ⁻¹; and
// folds follow the direction of φ, so after many of them that is much the shorter.
func shortMarking(t *word.Table, f *graph.Map) []word.Path {
	phi, marking := f.Automorphism(), t.CyclicallyReduceFirst(f.Marking(t))
	if word.TotalLen(marking).Cmp(word.TotalLen(phi.Images())) <= 0 {
		return marking
	}
	inverse, err := phi.Inverse(t.Meter().Context())
	if err != nil && t.Meter().Context().Err() == nil && fault.KindOf(err) == fault.Limit {
		return marking
	}
	t.Meter().Check(err)
	for {
		earlier := t.CyclicallyReduceFirst(t.Substitute(inverse.Images(), marking))
		if word.TotalLen(earlier).Cmp(word.TotalLen(marking)) >= 0 {
			return marking
		}
		marking = earlier
	}
}

func whiteheadGraphs(taken *whitehead.Turns) (graphs []verify.WhiteheadGraph) {
	for _, g := range taken.Graphs() {
		stated := verify.WhiteheadGraph{Vertex: int(g.Vertex)}
		for _, turn := range g.Turns {
			stated.Turns = append(stated.Turns, verify.Word{int32(turn.A), int32(turn.B)})
		}
		graphs = append(graphs, stated)
	}
	return graphs
}

// pinps is never nil: that there are none is a claim too.
func pinps(paths []nielsen.Path) []verify.PINP {
	stated := make([]verify.PINP, len(paths))
	for i, p := range paths {
		u, v := p.Legs[0], p.Legs[1]
		stated[i] = verify.PINP{
			Legs:   plain([][]graph.Edge{u.Edges, v.Edges}),
			Ends:   []string{u.End.RatString(), v.End.RatString()},
			Period: p.Period,
		}
	}
	return stated
}

// plain copies words into the verifier's own type.
func plain(words [][]word.Letter) []verify.Word {
	copied := make([]verify.Word, len(words))
	for i, w := range words {
		copied[i] = make(verify.Word, len(w))
		for j, x := range w {
			copied[i][j] = int32(x)
		}
	}
	return copied
}
