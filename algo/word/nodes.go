package word

// nodesOf lists the nodes of the paths once each, halves before their join.
func (t *Table) nodesOf(paths ...Path) []*node {
	t.epoch++
	nodes := t.listed[:0]
	for _, p := range paths {
		if !p.IsEmpty() {
			nodes = t.appendNodes(nodes, t.own(p).node)
		}
	}
	t.meter.Work(len(nodes))
	t.listed = nodes
	return nodes
}

func (t *Table) appendNodes(nodes []*node, n *node) []*node {
	if t.note(n).epoch == t.epoch {
		return nodes
	}
	if n.letters == nil {
		nodes = t.appendNodes(t.appendNodes(nodes, n.left.node), n.right.node)
	}
	note := t.note(n)
	note.epoch, note.position = t.epoch, int32(len(nodes))
	return append(nodes, n)
}

// position returns the place of a path of this table in the last list of nodes.
func (t *Table) position(p Path) int { return int(t.notes[p.node.id].position) }

// NodeCount returns the number of nodes that store the paths.
func (t *Table) NodeCount(paths []Path) int { return len(t.nodesOf(paths...)) }
