package graph

import (
	"math/big"
	"slices"

	"iwip/algo/word"
)

// A Twist is a power h^(2^n) of a homotopy equivalence h of a graph to itself, whose iterates grow linearly.
type Twist struct {
	there, back [][]Edge // h and a homotopy inverse
	squarings   int
}

// TwistSince returns the composite of the moves since the start, if they led back to the same graph and
// their repetitions seem to grow linearly.
func (f *Map) TwistSince(t *word.Table, start Checkpoint) (twist Twist, ok bool) {
	if !slices.Equal(f.origins, start.graph.origins) {
		return twist, false
	}
	const lettersPerEdge = 256
	limit := lettersPerEdge * f.EdgeCount()
	twist.there, _ = word.WriteOut(f.forwardSince(t, start.history), limit)
	twist.back, _ = word.WriteOut(f.backwardSince(t, start.history, t.Identity(f.EdgeCount())), limit)
	if twist.there == nil || twist.back == nil {
		return twist, false
	}
	for images, n := twist.forward(t), 0; n < 6; n++ {
		images = t.Square(images)
		if !word.TotalLen(images).AtMost(limit << (n + 1)) {
			return twist, false
		}
	}
	return twist, true
}

// Squared returns the twist squared n more times.
func (w Twist) Squared(n int) Twist { return Twist{w.there, w.back, w.squarings + n} }

func (w Twist) forward(t *word.Table) []word.Path  { return w.power(t, w.there) }
func (w Twist) backward(t *word.Table) []word.Path { return w.power(t, w.back) }

func (w Twist) power(t *word.Table, h [][]Edge) []word.Path {
	images := t.Words(h)
	for n := w.squarings; n > 0; n-- {
		if power, ok := t.TwistPower(images, new(big.Int).Lsh(big.NewInt(1), uint(n))); ok {
			return power
		}
		images = t.Square(images)
	}
	return images
}

// Conjugate returns h∘f∘h⁻¹, for a twist h of f's graph. It is what repeating h's moves would give, but for
// where the vertices go.
func (f *Map) Conjugate(t *word.Table, h Twist) *Map {
	g := *f
	g.history = f.remember(t, h, 0)
	g.images = t.Substitute(t.Substitute(h.backward(t), f.images), h.forward(t))
	g.vertexImages, _, _ = g.vertexImagesUnder(g.Derivative)
	return &g
}
