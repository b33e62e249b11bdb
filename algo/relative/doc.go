// Package relative finds a relative train track map for any outer automorphism (Bestvina and Handel,
// "Train tracks and automorphisms of free groups", section 5).
//
// A filtration G₁ ⊂ G₂ ⊂ … ⊂ G consists of invariant subgraphs, and the stratum H_r is the edges that G_r
// adds. The transition matrix of a stratum is zero or irreducible. A turn is in H_r if both its directions
// are. Each exponential stratum of a relative train track map has three properties:
//
//   - RTT-i: Df takes the directions of H_r to directions of H_r.
//   - RTT-ii: a non-trivial path in G_{r−1} with its ends on H_r has a non-trivial tightened image.
//   - RTT-iii: the images of the edges of H_r take no illegal turn in H_r.
//
// The strata are settled from the bottom up. A move in one stratum leaves the lower ones as they are, and
// does not change how often the higher edges cross each other. So each stratum has an argument of its own
// for termination, which is that of an irreducible map: λ falls in each round, and the number of edges is
// bounded. Bestvina and Handel instead choose a map that minimizes the list of all growth rates.
package relative
