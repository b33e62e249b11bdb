// Package experiment decides many random walks on Out(F_N), and counts what it finds.
//
// A [Plan] fixes the walks. A sample depends only on the generators, the seed and its [Coordinates], so
// workers, shards and restarts change no [Record]. A [Log] keeps the records in a file, and a [Tally]
// turns them into a [Summary].
package experiment

// Format is the version of records and summaries. Every later version of iwip reads this one.
const Format = 1
