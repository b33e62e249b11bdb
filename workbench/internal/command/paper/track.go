package paper

import (
	"iwip/algo/fault"
	"iwip/algo/graph"
	"iwip/algo/traintrack"
	"iwip/algo/word"
	"iwip/workbench/internal/command"
	"iwip/workbench/internal/view"
)

// A track is the train track map on which a command works: the user's map if that will do, or else the one
// that Bestvina-Handel finds for it.
type track struct {
	*graph.Map
	given *graph.Map
}

const usesTrack = "\n\nA train track map is used as given, with its edges numbered in the order of its rules. " +
	"Any other map is first improved by Bestvina-Handel, and the answer says which train track was used."

func findTrack(t *word.Table, given *graph.Map, expanding bool) track {
	willDo := func(f *graph.Map) bool {
		return traintrack.IsTrainTrack(t, f) && (!expanding || traintrack.IsExpanding(f))
	}
	if willDo(given) {
		return track{given, given}
	}
	found := traintrack.Find(t, given)
	switch {
	case willDo(found.Map):
	case found.Outcome == traintrack.FiniteOrder:
		t.Meter().Fail(fault.Hypothesis, "this needs an expanding train track map, and a class of finite order has none")
	default:
		t.Meter().Fail(fault.Hypothesis, "this needs %s train track map, and Bestvina-Handel ends in a reduction instead; "+
			"the command relative shows the strata", either(expanding, "an expanding", "a"))
	}
	return track{found.Map, given}
}

func (k track) result(fields command.Fields, card func(*word.Table) view.Card) *command.Result {
	return &command.Result{
		Fields: append(fields, markedFields("train_track", either(k.Map == k.given, nil, k.Map))...),
		View: document(func(t *word.Table) view.Block {
			c := card(t)
			if c.Subject = subject(k.given); k.Map != k.given {
				c.Body = []view.Block{
					view.Note("This is about the train track map shown at the end, whose edges are not those of the map given."),
					view.Group(c.Body),
					view.Details{Summary: "The train track map, found by Bestvina-Handel", Open: true, Body: []view.Block{markedMap(t, k.Map), basisNote(k.given)}},
				}
			}
			return c
		}),
	}
}
