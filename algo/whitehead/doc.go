// Package whitehead has the turns that the iterates of a train track map take, the Whitehead graphs that
// they form, and the stable lamination (section 4 of the paper).
package whitehead
