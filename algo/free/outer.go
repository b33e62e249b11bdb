package free

import (
	"context"
	"math/big"
	"slices"

	"iwip/algo/budget"
	"iwip/algo/poly"
	"iwip/algo/word"
)

// Shortest returns an automorphism in φ's outer class whose images have the fewest letters in all.
// That is φ itself, if no other has fewer.
//
// Conjugating by a letter saves letters exactly when most of the rays φ(x)^±∞ begin with it, and the
// number of letters is a convex function on the Cayley tree.
func (phi *Automorphism) Shortest(ctx context.Context) (*Automorphism, error) {
	return budget.Compute(ctx, func(m *budget.Meter) *Automorphism {
		t, loops := word.NewTable(m), phi.Images()
		for _, image := range phi.images {
			loops = append(loops, image.Inverse())
		}
		c := median(t, loops)
		if c.IsEmpty() {
			return phi
		}
		images := conjugated(t, phi.images, c)
		if word.TotalLen(images).AtMost(readableLetters) {
			return &Automorphism{phi.basis, images, &recipe{images: images}}
		}
		inner := &recipe{images: conjugated(t, t.Identity(phi.Rank()), c)}
		inverse := conjugated(t, t.Identity(phi.Rank()), c.Inverse())
		inner.inverse.Store(&inverse)
		return &Automorphism{phi.basis, images, &recipe{powers: []power{{inner, one}, {phi.recipe, one}}}}
	})
}

// readableLetters is as many as can be read one by one in a moment.
const readableLetters = 100_000

// conjugated returns c⁻¹·w·c for each w.
func conjugated(t *word.Table, words []word.Path, c word.Path) []word.Path {
	result := make([]word.Path, len(words))
	for i, w := range words {
		result[i] = t.Product(c.Inverse(), w, c)
	}
	return result
}

// median returns the nearest point of the Cayley tree from which no more than half of the rays w^∞
// leave in any one direction. The rays are all different.
func median(t *word.Table, loops []word.Path) (point word.Path) {
	for {
		leaving, most := map[word.Letter][]word.Path{}, word.Letter(0)
		for _, w := range loops {
			if leaving[w.First()] = append(leaving[w.First()], w); 2*len(leaving[w.First()]) > len(loops) {
				most = w.First()
			}
		}
		if most == 0 {
			return point
		}
		step := commonRay(t, leaving[most])
		point, loops = t.Product(point, step), conjugated(t, loops, step)
	}
}

// commonRay returns the common prefix of the rays w^∞, of which at least two differ.
func commonRay(t *word.Table, loops []word.Path) word.Path {
	rays, periods := make([]word.Path, len(loops)), make([]word.Path, len(loops))
	for i, w := range loops {
		stem, core := t.CyclicallyReduce(w)
		rays[i], periods[i] = t.Product(stem, core), core
	}
	for {
		prefix := rays[0]
		for _, ray := range rays[1:] {
			prefix = t.CommonPrefix(prefix, ray)
		}
		parted := true
		for i, ray := range rays {
			if rest, _ := t.Strip(ray, prefix); rest.IsEmpty() {
				rays[i], periods[i] = t.Product(ray, periods[i]), t.Product(periods[i], periods[i])
				parted = false
			}
		}
		if parted {
			return prefix
		}
	}
}

// centred returns the one representative of an outer class for which the rays u^∞, u^-∞ and v^∞ of the
// first two images part at once.
func centred(t *word.Table, images []word.Path) []word.Path {
	if len(images) < 2 {
		return images
	}
	return conjugated(t, images, median(t, []word.Path{images[0], images[0].Inverse(), images[1]}))
}

func (phi *Automorphism) isInner(t *word.Table) bool {
	return slices.EqualFunc(centred(t, phi.images), t.Identity(phi.Rank()), t.Equal)
}

// OuterEqual reports whether φ and ψ are equal in Out(F_N). They have the same generators, in any order.
func (phi *Automorphism) OuterEqual(ctx context.Context, psi *Automorphism) (bool, error) {
	return budget.Compute(ctx, func(m *budget.Meter) bool {
		t := word.NewTable(m)
		if !slices.Equal(phi.basis, psi.basis) {
			psi = mustMultiply(m, Factor{phi, new(big.Int)}, Factor{Of: psi})
		}
		sameRow := func(u, v []*big.Int) bool {
			return slices.EqualFunc(u, v, func(a, b *big.Int) bool { return a.Cmp(b) == 0 })
		}
		if !slices.EqualFunc(phi.homology(t), psi.homology(t), sameRow) {
			return false
		}
		if word.TotalLen(phi.images).AtMost(m.Limits().Letters) || word.TotalLen(psi.images).AtMost(m.Limits().Letters) {
			return slices.EqualFunc(centred(t, phi.images), centred(t, psi.images), t.Equal)
		}
		// Long images that were built in different ways share no nodes, but the factors of φ⁻¹·ψ cancel.
		return mustMultiply(m, Factor{phi, big.NewInt(-1)}, Factor{Of: psi}).isInner(t)
	})
}

func mustMultiply(m *budget.Meter, factors ...Factor) *Automorphism {
	product, err := Product(m.Context(), factors...)
	m.Check(err)
	return product
}

// OuterOrder returns the order of φ in Out(F_N), or nil if that is infinite. The kernel of the action on
// homology has no torsion (Baumslag and Taylor), so a finite order is the order of that action.
//
// It computes that power of φ, which can reach a limit if φ grows exponentially.
func (phi *Automorphism) OuterOrder(ctx context.Context) (*big.Int, error) {
	return budget.Compute(ctx, func(m *budget.Meter) *big.Int {
		t := word.NewTable(m)
		order, finite := poly.Order(m, phi.homology(t))
		if !finite || !mustMultiply(m, Factor{phi, order}).isInner(t) {
			return nil
		}
		return order
	})
}
