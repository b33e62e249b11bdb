// Iwip decides whether an outer automorphism of a free group is fully irreducible, in the shell and as a Jupyter kernel.
package main

import (
	_ "embed"
	"os"

	"iwip/cli"
)

//go:embed kernel.json
var kernelSpec []byte

func main() {
	os.Exit(cli.Main(os.Args[1:], cli.Streams{In: os.Stdin, Out: os.Stdout, Err: os.Stderr}, kernelSpec))
}
