package cli_test

import (
	"fmt"
	"os"

	"iwip/cli"
)

func ExampleMain() {
	code := cli.Main([]string{"decide", "--json", "a->ab,b->a"}, cli.Streams{In: os.Stdin, Out: os.Stdout, Err: os.Stderr}, nil)
	fmt.Println(code)
	// Output:
	// {"fully_irreducible":true,"reason":"clean","stretch_factor":"1.6180339887499"}
	// 0
}
