//go:build linux || darwin

package benchmarks

import (
	"context"
	"fmt"
	"strings"

	"iwip/algo/catalog"
	"iwip/algo/word"
	"iwip/internal/corpus"
	"iwip/workbench/notation"
)

const seed = 1

// walks returns files that each define some Nielsen moves and end in a random word in them.
func walks(rank, length, count int) (files []string) {
	ctx := context.Background()
	moves := corpus.Must(catalog.Nielsen(ctx, rank))
	for sample := range uint64(count) {
		walk := corpus.Must(moves.Walk(ctx, length, seed, sample))
		var file strings.Builder
		defined := map[int]bool{}
		for _, x := range walk {
			if i := x.Index(); !defined[i] {
				defined[i] = true
				fmt.Fprintf(&file, "%s = %s\n", moves.Name(i), corpus.Must(moves.At(ctx, i)))
			}
		}
		files = append(files, file.String()+moves.Spell(walk))
	}
	return files
}

// typed returns maps of rank 3 that are written out. Each is a random walk, stopped when it first has so
// many letters. One that overshoots by more than a fiftieth is passed over.
func typed(letters, count int) (maps []string) {
	ctx := context.Background()
	moves := corpus.Must(catalog.Nielsen(ctx, 3))
	for sample := uint64(0); len(maps) < count; sample++ {
		phi := corpus.Must(moves.Product(ctx, nil))
		for _, x := range corpus.Must(moves.Walk(ctx, 1000, seed, sample)) {
			phi = corpus.Must(phi.Compose(ctx, corpus.Must(moves.Product(ctx, []word.Letter{x}))))
			if !word.TotalLen(phi.Images()).AtMost(letters - 1) {
				break
			}
		}
		if word.TotalLen(phi.Images()).AtMost(letters + letters/50) {
			maps = append(maps, corpus.Must(notation.FromAutomorphism(phi).Text(ctx)))
		}
	}
	return maps
}

// twisted returns files that each conjugate a fully irreducible class by a power of a Dehn twist.
func twisted(power int) (files []string) {
	for _, phi := range []string{"a->ab,b->ac,c->a", "a->b,b->c,c->ab"} {
		for _, twist := range []string{"a->ab,b->b,c->c", "a->a,b->b,c->Ac", "a->abcBC,b->b,c->c", "a->a,b->b,c->abcBA"} {
			files = append(files, fmt.Sprintf("phi = %s\nt = %s\nt^%d*phi*t^-%[3]d", phi, twist, power))
		}
	}
	return files
}
