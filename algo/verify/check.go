package verify

import (
	"context"
	"fmt"
	"strings"
	"unicode"

	"iwip/algo/budget"
	"iwip/algo/fault"
)

// A Claim is one step in a certificate's proof.
type Claim string

// The claims of every certificate, then those of a no, then those of a yes.
const (
	WellFormed   Claim = "the certificate is well formed"
	Automorphism Claim = "the map is an automorphism"

	ProperFactor   Claim = "the witness is a proper free factor"
	PeriodicFactor Claim = "its conjugacy class is periodic"

	GraphMap             Claim = "the edge images make a continuous map of the graph"
	Marked               Claim = "the marking is an isomorphism"
	Represents           Claim = "the graph map represents the automorphism"
	Legal                Claim = "it is a train track map"
	Irreducible          Claim = "it is irreducible and expanding"
	WhiteheadConnected   Claim = "its Whitehead graphs are connected, and as stated"
	NielsenPaths         Claim = "its periodic indivisible Nielsen paths are as stated"
	PrimitivelyAtoroidal Claim = "no primitive element has a periodic conjugacy class"
)

// Check returns the claims that it proved, in order. The certificate is right if the error is nil.
// An error of kind [fault.Rejected] names the first claim that fails.
func Check(ctx context.Context, c *Certificate) (proved []Claim, err error) {
	var k checker
	err = budget.Run(ctx, func(m *budget.Meter) {
		k.m = m
		k.prove(WellFormed, func() { k.wellFormed(c) })
		k.prove(Automorphism, func() { k.requireBasis(c.Automorphism, len(c.Basis)) })
		if c.FullyIrreducible {
			k.yes(c)
		} else {
			k.no(c.Automorphism, c.Witness)
		}
	})
	return k.proved, err
}

// no checks the definition of not being fully irreducible.
func (k *checker) no(phi []Word, w *Witness) {
	k.prove(ProperFactor, func() { k.properFactor(w, len(phi)) })
	k.prove(PeriodicFactor, func() { k.periodic(phi, w.Orbit) })
}

// yes checks condition (2) of Theorem 4.8.
func (k *checker) yes(c *Certificate) {
	f := &graphMap{checker: k, TrainTrack: c.TrainTrack}
	var paths []nielsenPath
	k.prove(GraphMap, f.continuous)
	k.prove(Marked, func() { f.marked(len(c.Basis)) })
	k.prove(Represents, func() { f.represents(c.Automorphism) })
	k.prove(Legal, f.findTakenTurns)
	k.prove(Irreducible, f.irreducibleAndExpanding)
	k.prove(WhiteheadConnected, func() { f.connectedWhiteheadGraphs(); f.compareWhiteheadGraphs(c.WhiteheadGraphs) })
	k.prove(NielsenPaths, func() { paths = f.nielsenPaths(); f.comparePINPs(paths, c.PINPs) })
	k.prove(PrimitivelyAtoroidal, func() { f.evenNielsenLoops(paths) })
}

func (k *checker) wellFormed(c *Certificate) {
	rank, limits := len(c.Basis), k.m.Limits()
	k.require(c.Format == Format, "its format is %d, not %d", c.Format, Format)
	if rank > limits.Rank {
		k.m.Fail(fault.Limit, "the rank %d is beyond the limit of %d", rank, limits.Rank)
	}
	if n := c.letters(); n > limits.Letters {
		k.m.Fail(fault.Limit, "the certificate has %d letters, beyond the limit of %d", n, limits.Letters)
	}
	k.require(rank >= 2, "the rank is %d, and must be at least 2", rank)
	named := map[string]bool{"": true}
	for i, name := range c.Basis {
		odd := strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsPrint(r) || strings.ContainsRune(" ,;>*", r) })
		k.require(!odd && !named[name], "basis[%d] is not a name, or not a new one", i)
		named[name] = true
	}
	if c.FullyIrreducible {
		k.require(c.TrainTrack != nil && c.Witness == nil, "a yes must have a train_track and no witness")
	} else {
		k.require(c.Witness != nil && c.TrainTrack == nil && c.WhiteheadGraphs == nil && c.PINPs == nil,
			"a no must have a witness and nothing of a train track")
	}
}

// A checker stops at the first requirement that fails, and blames the claim that it is proving.
type checker struct {
	m           *budget.Meter
	claim       Claim
	proved      []Claim
	substituted int64 // letters, before cancellation
}

func (k *checker) prove(claim Claim, proof func()) {
	k.claim = claim
	proof()
	k.proved = append(k.proved, claim)
}

func (k *checker) require(condition bool, otherwise string, args ...any) {
	if !condition {
		k.reject(otherwise, args...)
	}
}

func (k *checker) reject(why string, args ...any) {
	k.m.Fail(fault.Rejected, "the claim that %s fails: %s", k.claim, fmt.Sprintf(why, args...))
}
