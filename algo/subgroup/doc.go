// Package subgroup computes with finitely generated subgroups of a free group, by Stallings folds.
//
// Words are written out, and need not be reduced. A function that takes a [budget.Meter] must be
// called inside [budget.Run]. A letter beyond the rank of the free group is a fault of the input.
package subgroup
