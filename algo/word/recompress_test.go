package word

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"iwip/algo/budget"
)

func TestRecompressKeepsTheLetters(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		err := budget.Run(context.Background(), func(m *budget.Meter) {
			table := NewTable(m)
			table.leafSize = 2 + random.IntN(8)
			paths := append(table.Identity(3), Path{})
			for range random.IntN(25) {
				i, j := random.IntN(3), random.IntN(3)
				paths[i] = table.Product(paths[i], paths[j].oriented(random.IntN(3) == 0)).oriented(random.IntN(2) == 0)
			}
			const limit = 1 << 16
			want, short := WriteOut(paths, limit)
			if !short {
				return
			}
			// Each word is also given with another parse, and must come out as the same node.
			rebuilt := table.recompress(append(paths, table.Words(want)...))
			got, _ := WriteOut(rebuilt[:len(paths)], limit)
			if !slices.EqualFunc(got, want, slices.Equal) || !slices.Equal(rebuilt[:len(paths)], rebuilt[len(paths):]) {
				t.Fatalf("%v %v", slices.EqualFunc(got, want, slices.Equal), rebuilt)
			}
		})
		if err != nil {
			t.Fatal(err)
		}
	}
}
