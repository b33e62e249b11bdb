// Package algebra has the commands that compute with automorphisms and subgroups.
package algebra

import "iwip/workbench/internal/command"

// Commands lists them.
func Commands() command.Table {
	return command.Table{
		show(), inverse(), shortest(), equal(), homology(), examples(), example(), generators(), random(),
		stallings(), member(), primitive(),
	}
}
