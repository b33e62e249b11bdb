package traintrack

import (
	"slices"

	"iwip/algo/graph"
	"iwip/algo/word"
)

// If f(d) begins with f(p) for a long path p, a full fold for each edge of p slides d along it. That can
// be λ rounds, in no periodic pattern. This file finds p in few steps, and makes those folds at once.

// slidesBeforeSkipping is how many full folds in a row must move one direction.
const slidesBeforeSkipping = 24

// A slideWatch counts the latest folds that moved the same direction.
type slideWatch struct {
	moved graph.Direction
	folds int
}

func (w *slideWatch) see(before *graph.Map, kind Kind, directions []graph.Direction) {
	if kind != FullFold {
		*w = slideWatch{}
		return
	}
	moved := slices.MaxFunc(directions, func(a, b graph.Direction) int { return before.Image(a).Len().Cmp(before.Image(b).Len()) })
	if moved != w.moved {
		*w = slideWatch{moved: moved}
	}
	w.folds++
}

// skipSlide is called after each round.
func (r *run) skipSlide() {
	d := r.slides.moved
	if r.slides.folds < slidesBeforeSkipping || !r.stratum.isWholeMap() {
		return
	}
	r.slides = slideWatch{}
	path, image := readImage(r.Table, r.f, d)
	if path.Len().AtMost(slidesBeforeSkipping) {
		return
	}
	slid := r.f.Slide(r.Table, graph.Slide{Direction: d, Path: path, Image: image})
	if slid.Matrix(r.Table).Root(r.Meter()).Below(r.lambda()) {
		r.rounds++
		r.folds++
		r.move(slid, LongFold, d)
	}
}

// A phrase is a path with its image.
type phrase struct{ path, image word.Path }

// readImage returns a long path p that avoids the edge d, and f(p), with which f(d) begins.
//
// It reads greedily from a dictionary, which begins with the edges and learns each two successive phrases
// as one. A leaf segment has few different subwords, so the phrases soon grow exponentially.
func readImage(t *word.Table, f *graph.Map, d graph.Direction) (path, image word.Path) {
	const maxPhrases = 2000
	var dictionary []phrase // the longest first
	learn := func(p phrase) {
		i, _ := slices.BinarySearchFunc(dictionary, p, func(p, q phrase) int { return q.image.Len().Cmp(p.image.Len()) })
		dictionary = slices.Insert(dictionary, i, p)
	}
	for e := range f.Directions() {
		if e.Index() != d.Index() && !f.Image(e).IsEmpty() {
			learn(phrase{t.Letter(e), f.Image(e)})
		}
	}
	at, rest := f.Origin(d), f.Image(d)
	for previous := (phrase{}); len(dictionary) < maxPhrases; {
		i := slices.IndexFunc(dictionary, func(p phrase) bool {
			return f.Origin(p.path.First()) == at && p.image.Len().Cmp(rest.Len()) < 0 && t.HasPrefix(rest, p.image)
		})
		if i < 0 {
			break
		}
		next := dictionary[i]
		at, path, rest = f.Terminus(next.path.Last()), t.Product(path, next.path), t.Product(next.image.Inverse(), rest)
		if !previous.path.IsEmpty() {
			learn(phrase{t.Product(previous.path, next.path), t.Product(previous.image, next.image)})
		}
		previous = next
	}
	return path, t.Product(f.Image(d), rest.Inverse())
}
