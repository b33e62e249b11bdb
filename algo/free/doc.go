// Package free computes with automorphisms of a free group F_N.
//
// Composition is from the right, as in Sage: (s·t)(x) = s(t(x)). GAP composes the other way.
// Images are shared trees, so a product of thousands of generators is an ordinary value.
package free
