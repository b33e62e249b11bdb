package decide

import (
	"cmp"
	"context"

	"iwip/algo/budget"
	"iwip/algo/fault"
	"iwip/algo/free"
	"iwip/algo/word"
)

// A Witness is a periodic proper free factor, in the user's basis. The automorphism takes each subgroup
// of the orbit to a conjugate of the next, and the last to a conjugate of the first. The generators of the
// first, with the complement, are a basis.
type Witness struct {
	Orbit      [][][]word.Letter
	Complement [][]word.Letter
}

// Witness returns the proof of a no, after checking it. If it has more letters than the limit allows, it
// returns nil and their number. The verdict stands all the same.
func (v *Verdict) Witness(ctx context.Context) (witness *Witness, letters word.Length, err error) {
	err = budget.Run(ctx, func(m *budget.Meter) {
		if v.FullyIrreducible() {
			m.Fail(fault.Hypothesis, "a fully irreducible class has no periodic proper free factor")
		}
		budget.Report(ctx, "the periodic free factor")
		t, f := word.NewTable(m), v.Found.Map
		factor := v.periodicFactor(t).substituted(t, f.InverseMarking(t)).shortened(t, f.Automorphism())
		if letters = factor.letters(); letters.AtMost(m.Limits().Letters) {
			written := factor.writeOut(m.Limits().Letters)
			written.check(t, f.Automorphism())
			witness = written
		}
	})
	return witness, letters, err
}

// A factor is a witness whose words may be long, or may still be loops in the graph.
type factor struct {
	orbit      [][]word.Path
	complement []word.Path
}

// substituted replaces each letter by its image, and conjugates each subgroup so that it reads well.
func (c factor) substituted(t *word.Table, images []word.Path) factor {
	rank := len(c.orbit[0])
	basis := t.CyclicallyReduceFirst(t.Substitute(append(c.orbit[0][:rank:rank], c.complement...), images))
	translated := factor{[][]word.Path{basis[:rank]}, basis[rank:]}
	for _, generators := range c.orbit[1:] {
		translated.orbit = append(translated.orbit, t.CyclicallyReduceFirst(t.Substitute(generators, images)))
	}
	return translated
}

// shortened applies φ to a long witness for as long as that shortens it. Folds move the marking in the
// direction of φ, so that after very many of them a witness can be a far preimage of a short one.
func (c factor) shortened(t *word.Table, phi *free.Automorphism) factor {
	for c.letters().Cmp(word.TotalLen(phi.Images())) > 0 {
		image := c.substituted(t, phi.Images())
		if image.letters().Cmp(c.letters()) >= 0 {
			break
		}
		c = image
	}
	return c
}

func (c factor) letters() word.Length {
	letters := word.TotalLen(c.complement)
	for _, generators := range c.orbit {
		letters = letters.Add(word.TotalLen(generators))
	}
	return letters
}

func (c factor) writeOut(limit int) *Witness {
	witness := &Witness{Orbit: make([][][]word.Letter, len(c.orbit))}
	witness.Complement = mostlyPositive(c.complement, limit)
	for i, generators := range c.orbit {
		witness.Orbit[i] = mostlyPositive(generators, limit)
	}
	return witness
}

// mostlyPositive writes out each generator or its inverse, whichever has fewer inverse letters.
func mostlyPositive(generators []word.Path, limit int) [][]word.Letter {
	words, _ := word.WriteOut(generators, limit)
	for i, w := range words {
		balance := 0
		for _, x := range w {
			balance += cmp.Compare(x, 0)
		}
		if balance < 0 {
			words[i] = word.Inverse(w)
		}
	}
	return words
}
