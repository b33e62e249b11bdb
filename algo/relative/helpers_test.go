package relative_test

import (
	"context"
	"time"

	"iwip/algo/graph"
	"iwip/algo/relative"
	"iwip/internal/sample"
)

var background = context.Background()

// found fails, and does not hang, if the construction goes round in circles.
func found(t sample.Failer, f *graph.Map) *relative.TrainTrack {
	t.Helper()
	ctx, cancel := context.WithTimeout(background, time.Minute)
	defer cancel()
	track, err := relative.Find(ctx, f)
	if err != nil {
		t.Fatalf("%v: %v", f, err)
	}
	return track
}

func rates(track *relative.TrainTrack) []string {
	var texts []string
	for _, rate := range track.GrowthRates() {
		texts = append(texts, rate.String())
	}
	return texts
}
