package script

import (
	"slices"

	"go.starlark.net/syntax"
)

// binding says how tightly Starlark binds ^, which is exclusive or to it, and the operators above that.
var binding = map[syntax.Token]int{
	syntax.CIRCUMFLEX: 1, syntax.AMP: 2, syntax.LTLT: 3, syntax.GTGT: 3, syntax.PLUS: 4, syntax.MINUS: 4,
	syntax.STAR: 5, syntax.SLASH: 5, syntax.SLASHSLASH: 5, syntax.PERCENT: 5,
}

// A term is an operand and the operator before it, which is nil for the first.
type term struct {
	operator *syntax.BinaryExpr
	operand  syntax.Expr
}

// reassociate rebuilds the tree under a ^ with Sage's precedence: a power binds tighter than all else,
// even a sign before it, and from the right.
func reassociate(e *syntax.BinaryExpr) syntax.Expr {
	var terms []term // from the right
	var exponent *term
	for _, t := range slices.Backward(flatten(nil, nil, e)) {
		if exponent != nil {
			t.operand, exponent = raise(t.operand, exponent.operator.OpPos, exponent.operand), nil
		}
		if t.operator != nil && t.operator.Op == syntax.CIRCUMFLEX {
			exponent = &t
		} else {
			terms = append(terms, t)
		}
	}
	slices.Reverse(terms)
	tree, _ := climb(terms, 0)
	return tree
}

func flatten(terms []term, before *syntax.BinaryExpr, e syntax.Expr) []term {
	if b, ok := e.(*syntax.BinaryExpr); ok && binding[b.Op] > 0 {
		return flatten(flatten(terms, before, b.X), b, b.Y)
	}
	return append(terms, term{before, e})
}

func raise(base syntax.Expr, pos syntax.Position, exponent syntax.Expr) syntax.Expr {
	if signed, ok := base.(*syntax.UnaryExpr); ok {
		signed.X = raise(signed.X, pos, exponent)
		return signed
	}
	return callAt(pos, powerName, base, exponent)
}

// climb joins terms for as long as their operators bind tighter than loosest, and returns the rest.
func climb(terms []term, loosest int) (syntax.Expr, []term) {
	tree, rest := terms[0].operand, terms[1:]
	for len(rest) > 0 && binding[rest[0].operator.Op] > loosest {
		node := rest[0].operator
		node.X = tree
		node.Y, rest = climb(rest, binding[node.Op])
		tree = node
	}
	return tree, rest
}
