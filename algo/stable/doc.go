// Package stable folds away the inessential Nielsen paths of a train track map of a fully irreducible
// class (Bestvina and Handel, "Train tracks and automorphisms of free groups", section 3).
//
// The two legs of a periodic indivisible Nielsen path (pINP) have one length in the metric that the map
// stretches by λ. Identifying the legs of every path in an orbit gives a quotient on which the map is again a
// train track map with the same λ. The orbit is inessential if that quotient is a graph, and essential if
// the folding never ends and the volume tends to 0.
//
// Bestvina and Handel fold only paths of period 1, and choose a map with the fewest of them. Here orbits of
// every period are folded, and an index count tells beforehand which are essential.
package stable
