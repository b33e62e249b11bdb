// Package invariant says what kind of fully irreducible class a verdict is about.
//
// The index of a Nielsen class with subgroup of rank r and n rays is 1 − r − n/2. It is never positive,
// and the sum over all classes is at least 1 − N. sage-train-track prints −2 times these indices.
package invariant
