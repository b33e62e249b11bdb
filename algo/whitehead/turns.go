package whitehead

import (
	"iwip/algo/graph"
	"iwip/algo/word"
)

// Turns are the turns that the iterates of a train track map take.
type Turns struct {
	f      *graph.Map
	stages [][]word.Turn
	taken  word.Set
}

// TakenTurns computes the chain T₁ ⊆ T₂ ⊆ … of Proposition 6.1, until it stops growing.
func TakenTurns(t *word.Table, f *graph.Map) *Turns {
	slots := 2 * f.EdgeCount()
	turns := &Turns{f: f, taken: word.NewSet(slots * slots)}
	fresh := f.Turns(t)
	for _, turn := range fresh {
		turns.taken.Add(turns.code(turn))
	}
	for len(fresh) > 0 {
		t.Meter().Work(len(fresh))
		turns.stages = append(turns.stages, fresh)
		var next []word.Turn
		for _, turn := range fresh {
			if image := f.TurnImage(turn); !turns.has(image) {
				turns.taken.Add(turns.code(image))
				next = append(next, image)
			}
		}
		fresh = next
	}
	return turns
}

func (turns *Turns) code(turn word.Turn) int {
	return turn.A.Slot()*2*turns.f.EdgeCount() + turn.B.Slot()
}

// Map returns the train track map.
func (turns *Turns) Map() *graph.Map { return turns.f }

// has reports whether the turn is taken.
func (turns *Turns) has(turn word.Turn) bool { return turns.taken.Has(turns.code(turn)) }

// Stages returns T₁, T₂∖T₁, T₃∖T₂, …. The caller must not change them.
func (turns *Turns) Stages() [][]word.Turn { return turns.stages }

// Successors returns the edges that can follow e in a leaf of the lamination.
func (turns *Turns) Successors(e graph.Edge) []graph.Edge {
	directions := turns.f.DirectionsAt(turns.f.Terminus(e))
	successors := directions[:0]
	for _, d := range directions {
		if turns.has(word.TurnBetween(-e, d)) {
			successors = append(successors, d)
		}
	}
	return successors
}
