// Package perron has transition matrices and their Perron-Frobenius eigenvalues.
//
// Row i of a transition matrix M counts how often the image of edge i crosses each edge. So the lengths of
// the edges are a right eigenvector, and their frequencies in the lamination are a left one.
//
// Floating point proposes an eigenvector v. What is reported of λ rests only on the inequalities of
// Collatz and Wielandt, min (Mv)ᵢ/vᵢ ≤ λ ≤ max (Mv)ᵢ/vᵢ, which hold for every positive v.
package perron
