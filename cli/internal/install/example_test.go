//go:build unix

package install_test

import (
	"fmt"

	"iwip/cli/internal/install"
)

func ExampleUnder() {
	places, _ := install.Under("/opt/group theory")
	fmt.Println(places.Program)
	fmt.Println(places.Kernel)
	fmt.Println(places.SearchHint())
	// Output:
	// /opt/group theory/bin/iwip
	// /opt/group theory/share/jupyter/kernels/iwip
	// export JUPYTER_PATH='/opt/group theory/share/jupyter'
}
