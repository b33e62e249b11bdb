package decide_test

import (
	"flag"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"iwip/algo/free"
	"iwip/algo/graph"
	"iwip/algo/invariant"
	"iwip/internal/corpus"
	"iwip/internal/sample"
)

// A profile is what the laws speak of.
type profile struct {
	iwip      bool
	logLambda float64
	kind      invariant.Kind
	indices   string
}

// laws checks laws, and keeps count of what it met so that a long run can report it.
type laws struct {
	mostFolds int
	met       map[string]int
}

func check(t *testing.T, law func(*rapid.T, *laws)) {
	l := &laws{met: map[string]int{}}
	sample.Check(t, func(t *rapid.T) { law(t, l) })
	t.Logf("at most %d folds; met %v", l.mostFolds, l.met)
}

func (l *laws) profile(t sample.Failer, phi *free.Automorphism) profile {
	verdict := decided(t, graph.Rose(phi))
	l.mostFolds = max(l.mostFolds, verdict.Found.Folds)
	if !verdict.FullyIrreducible() {
		l.met[string(verdict.Reason)]++
		return profile{}
	}
	x := corpus.Must(invariant.IndicesOf(background, verdict))
	l.met[string(x.Kind)]++
	return profile{true, corpus.Must(verdict.StretchFactor(background)).Log10(), x.Kind, fmt.Sprint(x.List(), x.LoneAxis)}
}

// expectPower checks that ψ has the profile of the k-th power of a class with profile p.
func (l *laws) expectPower(t sample.Failer, p profile, k int, psi *free.Automorphism) {
	q := l.profile(t, psi)
	if p.logLambda *= float64(k); math.Abs(q.logLambda-p.logLambda) < 1e-10 {
		q.logLambda = p.logLambda
	}
	if q != p {
		t.Fatalf("%v has %+v, want %+v", psi, q, p)
	}
}

func TestConjugatesPowersAndInverses(t *testing.T) {
	check(t, func(t *rapid.T, l *laws) {
		s := sample.Draw(t, 2, 8)
		phi := s.Any()
		p, k := l.profile(t, phi), 2+s.IntN(3)
		l.expectPower(t, p, 1, sample.Product(s.Inner(6), sample.Conjugate(phi, sample.Product(s.Walk(10), s.Permutation()))))
		l.expectPower(t, p, k, corpus.Must(phi.Power(background, k)))

		inverse := l.profile(t, corpus.Must(phi.Inverse(background)))
		if inverse.iwip != p.iwip || (inverse.kind == invariant.Geometric) != (p.kind == invariant.Geometric) {
			t.Fatalf("%v has %+v, and its inverse %+v", phi, p, inverse)
		}
		// Handel and Mosher's theorem on parageometric classes.
		if p.kind == invariant.Parageometric && (inverse.kind == p.kind || inverse.logLambda >= p.logLambda) {
			t.Fatalf("%v has %+v, and its inverse %+v", phi, p, inverse)
		}
	})
}

func TestReducibleByConstruction(t *testing.T) {
	check(t, func(t *rapid.T, l *laws) {
		l.expectPower(t, profile{}, 1, sample.Draw(t, 2, 8).Reducible())
	})
}

// Out(F₂) is GL(2,ℤ), whose fully irreducible elements are the hyperbolic matrices.
func TestRankTwoFollowsTheTrace(t *testing.T) {
	check(t, func(t *rapid.T, l *laws) {
		s := sample.Draw(t, 2, 2)
		phi := sample.Product(s.Permutation(), s.Walk(s.IntN(60)))
		m := corpus.Must(phi.Homology(background))
		trace, _ := new(big.Int).Add(m[0][0], m[1][1]).Float64()
		determinant, _ := new(big.Int).Sub(new(big.Int).Mul(m[0][0], m[1][1]), new(big.Int).Mul(m[0][1], m[1][0])).Float64()
		var want profile
		if lambda := (math.Abs(trace) + math.Sqrt(trace*trace-4*determinant)) / 2; lambda > 1 {
			want = profile{true, math.Log10(lambda), invariant.Geometric, "[-1/1] false"}
		}
		l.expectPower(t, want, 1, phi)
	})
}

func TestLongWalks(t *testing.T) {
	check(t, func(t *rapid.T, l *laws) {
		s := sample.Draw(t, 3, 5)
		u, v := s.Walk(100), s.Walk(100)
		l.expectPower(t, l.profile(t, sample.Product(u, v)), 1, sample.Product(v, u))
	})
}

var conjugatorMoves = flag.Int("conjugator", 60, "the moves in the conjugators of TestLongConjugates")

func TestLongConjugates(t *testing.T) {
	check(t, func(t *rapid.T, l *laws) {
		s := sample.Draw(t, 2, 4)
		phi := s.Any()
		l.expectPower(t, l.profile(t, phi), 1, sample.Conjugate(phi, s.Walk(*conjugatorMoves)))
	})
}

// Squaring would parse the images of such a power too unevenly to cancel them.
func TestHighPowersOfConjugates(t *testing.T) {
	l := &laws{met: map[string]int{}}
	for seed := range uint64(12) {
		s := sample.Source{Rand: rand.New(rand.NewPCG(seed, 1)), Rank: 3 + int(seed%2)}
		phi := s.Any()
		l.expectPower(t, l.profile(t, phi), 50, corpus.Must(phi.Power(background, 50)))
	}
}
