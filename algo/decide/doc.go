// Package decide decides whether an outer automorphism is fully irreducible (Theorems 4.8 and 6.2).
//
// A yes comes with a clean train track map and its periodic Nielsen paths. A no comes with a periodic
// proper free factor.
package decide
