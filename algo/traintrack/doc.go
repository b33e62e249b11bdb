// Package traintrack is the algorithm of Bestvina and Handel ("Train tracks and automorphisms of free
// groups", section 1), which improves a graph map until it is reducible or an irreducible train track map.
//
// Each round folds towards one illegal turn until an image can be tightened, which lowers the
// Perron-Frobenius eigenvalue λ. Appendix A of the paper bounds the number of rounds.
package traintrack
