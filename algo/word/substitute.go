package word

// Substitute replaces each generator in the paths by its image, and reduces.
func (t *Table) Substitute(paths, images []Path) []Path {
	rewritten, _ := t.SubstituteTight(paths, images)
	return rewritten
}

// SubstituteTight is [Table.Substitute], and also reports whether the results were tight as they stood:
// whether nothing cancelled.
func (t *Table) SubstituteTight(paths, images []Path) (rewritten []Path, tight bool) {
	s := t.newSubstitution(images)
	// Each node is rewritten once, for both its orientations, so that the results share as the paths did.
	nodes := t.nodesOf(paths...)
	results := make([]Path, len(nodes))
	result := func(p Path) Path { return results[t.position(p)].oriented(p.inverted) }
	for i, n := range nodes {
		if n.letters != nil {
			results[i] = s.rewriteLetters(Path{node: n}.leaf())
		} else {
			results[i] = s.product(result(n.left), result(n.right))
		}
	}
	rewritten = make([]Path, len(paths))
	for i, p := range paths {
		if !p.IsEmpty() {
			rewritten[i] = result(t.own(p))
		}
	}
	return rewritten, !s.cancelled
}

type substitution struct {
	*Table
	images    []Path
	flat      [][]Letter // the images by slot, if all are leaves
	brief     bool       // whether they are as short as those of an elementary move
	cancelled bool
}

const briefImage = 3

func (t *Table) newSubstitution(images []Path) substitution {
	s := substitution{Table: t, images: images, flat: make([][]Letter, 2*len(images)), brief: true}
	for i, image := range images {
		if image.IsEmpty() {
			continue
		}
		if !image.isLeaf() {
			return substitution{Table: t, images: images}
		}
		s.flat[2*i], s.flat[2*i+1] = image.leaf(), image.Inverse().leaf()
		s.brief = s.brief && image.Len().AtMost(briefImage)
	}
	return s
}

func (s *substitution) rewriteLetters(letters []Letter) Path {
	switch n := len(letters); {
	case n == 1:
		return s.own(Image(s.images, letters[0]))
	case !s.brief:
		return s.product(s.rewriteLetters(letters[:n/2]), s.rewriteLetters(letters[n/2:]))
	}
	var room [2 * defaultLeafSize]Letter
	reduced := room[:0]
	for _, x := range letters {
		for _, y := range s.flat[x.Slot()] {
			if n := len(reduced); n > 0 && reduced[n-1] == -y {
				reduced, s.cancelled = reduced[:n-1], true
			} else {
				reduced = append(reduced, y)
			}
		}
	}
	return s.reducedWord(reduced)
}

func (s *substitution) product(u, v Path) Path {
	if !u.IsEmpty() && u.Last() == -v.First() {
		s.cancelled = true
		if s.brief {
			// An elementary move cancels one letter, which is much cheaper to drop than to find.
			u, v = s.DropLast(u), s.DropFirst(v)
		}
	}
	return s.Table.product(u, v)
}
