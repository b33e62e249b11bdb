// Package word stores reduced words and edge paths as shared trees.
//
// A product of n automorphisms has images of length exponential in n, but they are joined from a number
// of distinct pieces that is about linear in n. A [Path] is a flat leaf when it is short, and otherwise a
// node that joins two paths. Every operation works on the nodes, and none lets a hash decide equality.
//
// Paths never change and may be shared between goroutines. New ones are made by a [Table], which belongs
// to one computation and accepts paths from any other.
package word
