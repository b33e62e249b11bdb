// Package graph has finite graphs, their self-maps, and the elementary moves of Bestvina and Handel.
//
// An oriented edge is a [word.Letter], and is also the direction in which it leaves its origin.
// A [Map] is a topological representative of an outer automorphism. It never changes: a move returns a
// new map, which remembers how it was reached, so that its marking can be computed when it is wanted.
//
// The moves, such as [Map.Fold], [Map.Collapse] and [Map.Slide], are what packages traintrack, relative and
// stable are built from. They do not check their conditions, and a map made against those is meaningless.
// Package traintrack has moves that do check.
package graph
