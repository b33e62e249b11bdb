package word

// SetLeafSize makes short words deep trees.
func (t *Table) SetLeafSize(n int) { t.leafSize = n }
