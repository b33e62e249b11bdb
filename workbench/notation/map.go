package notation

import "context"

// A Map is an automorphism, or a self-map of a graph, as a user gave it.
type Map struct{}

// Text writes the map so that it reads back.
func (m *Map) Text(context.Context) (string, error) { panic("not written yet") }
