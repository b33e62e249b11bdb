package verify

// Format is the version of the certificates that this package reads.
const Format = 1

// A Word is a list of generators or of oriented edges, counted from 1, with a minus sign for an inverse.
type Word = []int32

// A Certificate claims that the outer class of an automorphism is fully irreducible, or that it is not.
type Certificate struct {
	Format           int      `json:"format"`
	Basis            []string `json:"basis"`
	Automorphism     []Word   `json:"automorphism"` // the images of the basis
	FullyIrreducible bool     `json:"fully_irreducible"`

	Witness *Witness `json:"witness,omitzero"` // for a no

	// For a yes. The last two are computed afresh in any case, and are compared unless they are nil.
	TrainTrack      *TrainTrack      `json:"train_track,omitzero"`
	WhiteheadGraphs []WhiteheadGraph `json:"whitehead_graphs,omitzero"`
	PINPs           []PINP           `json:"pinps,omitzero"`
}

// A Witness is a proper free factor whose conjugacy class is periodic.
type Witness struct {
	Orbit      [][]Word `json:"orbit"`      // subgroups, each taken to a conjugate of the next, and the last of the first
	Complement []Word   `json:"complement"` // with the words of Orbit[0], a basis
}

// A TrainTrack is a map of a marked graph to itself.
type TrainTrack struct {
	Edges   [][]int `json:"edges"`   // the origin and the terminus of each; any integers may name vertices
	Images  []Word  `json:"images"`  // of the edges
	Marking []Word  `json:"marking"` // a loop for each element of the basis, all at one vertex
}

// A WhiteheadGraph has the directions at a vertex as its vertices, and the taken turns as its edges.
type WhiteheadGraph struct {
	Vertex int    `json:"vertex"`
	Turns  []Word `json:"turns"` // each is two directions
}

// A PINP is a periodic indivisible Nielsen path.
type PINP struct {
	Legs   []Word   `json:"legs"` // two edge paths that leave its illegal turn
	Ends   []string `json:"ends"` // how far it goes along the last edge of each, as "2/3" or "1"
	Period int      `json:"period"`
}

// letters counts the letters in the automorphism and in its witness or train track map.
func (c *Certificate) letters() int {
	n := letters(c.Automorphism)
	if c.Witness != nil {
		n += letters(c.Witness.Complement)
		for _, h := range c.Witness.Orbit {
			n += letters(h)
		}
	}
	if c.TrainTrack != nil {
		n += letters(c.TrainTrack.Images) + letters(c.TrainTrack.Marking)
	}
	return n
}
