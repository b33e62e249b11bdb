package workbench

import (
	"slices"
	"sync"

	"iwip/workbench/internal/command"
	"iwip/workbench/internal/command/algebra"
	"iwip/workbench/internal/command/house"
)

// table is all the commands.
var table = sync.OnceValue(func() command.Table {
	return slices.Concat(
		algebra.Commands(),
		house.Commands(),
	)
})
