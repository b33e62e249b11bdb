package workbench

import (
	"slices"
	"sync"

	"iwip/workbench/internal/command"
	"iwip/workbench/internal/command/algebra"
	"iwip/workbench/internal/command/experiment"
	"iwip/workbench/internal/command/house"
	"iwip/workbench/internal/command/paper"
	"iwip/workbench/internal/command/proof"
)

// table is all the commands.
var table = sync.OnceValue(func() command.Table {
	return slices.Concat(
		paper.Commands(),
		algebra.Commands(),
		proof.Commands(),
		experiment.Commands(),
		house.Commands(),
	)
})
