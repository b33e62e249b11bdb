// Package benchmarks times iwip from the text of a map to its verdict. scripts/benchmark runs these
// benchmarks beside sage-train-track, for the table of docs/speed.md. To profile one:
//
//	go test ./benchmarks -cpu 1 -bench 'Corpus/rank_3,_10' -cpuprofile cpu.prof
package benchmarks
