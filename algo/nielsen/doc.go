// Package nielsen finds the periodic indivisible Nielsen paths (pINPs) of an expanding train track map,
// and the graph S(f) that they form (sections 2, 3 and 5 of the paper).
//
// Maps are standard: an edge whose image has n edges is cut into n equal parts, each mapped affinely.
//
// The paper finds INPs along eigenrays, and pINPs as the INPs of a power of f whose exponent has thousands
// of digits (Remark 2.6). [Eigenrays] is that search. [Find] reaches all periods at once instead.
package nielsen
