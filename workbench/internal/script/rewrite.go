package script

import (
	"slices"

	"go.starlark.net/syntax"
)

// Translated code calls these. Those with a space are put into the syntax tree, and cannot be typed.
const (
	insertName  = "__insert__"
	assertName  = "__assert__"
	formatName  = "__format__"
	globalsName = " globals"
	powerName   = " power"
	productName = " product"
	addendName  = " addend"
	moduloName  = " modulo"
)

// rewrite prepares statements. At the top level it stores each name in the one dictionary that all code reads,
// so that a function sees what later cells define.
func rewrite(statements []syntax.Stmt, top bool) []syntax.Stmt {
	var out []syntax.Stmt
	for _, statement := range statements {
		out = append(out, statement)
		switch s := statement.(type) {
		case *syntax.AssignStmt:
			rewriteAssignment(s, top)
		case *syntax.DefStmt:
			rewriteAll(s.Params)
			s.Body = rewrite(s.Body, false)
			if top {
				variable := global(ident(s.Name.NamePos, s.Name.Name))
				s.Name.Name += "()" // so that the definition binds no name that code can read
				out = append(out, &syntax.AssignStmt{OpPos: s.Def, Op: syntax.EQ, LHS: variable, RHS: ident(s.Def, s.Name.Name)})
			}
		case *syntax.ExprStmt:
			s.X = rewriteExpr(s.X)
		case *syntax.ForStmt:
			s.X, s.Body = rewriteExpr(s.X), rewrite(s.Body, top)
			if top {
				s.Vars = global(s.Vars)
			}
		case *syntax.IfStmt:
			s.Cond, s.True, s.False = rewriteExpr(s.Cond), rewrite(s.True, top), rewrite(s.False, top)
		case *syntax.WhileStmt:
			s.Cond, s.Body = rewriteExpr(s.Cond), rewrite(s.Body, top)
		case *syntax.ReturnStmt:
			s.Result = rewriteExpr(s.Result)
		}
	}
	return out
}

func rewriteAssignment(s *syntax.AssignStmt, top bool) {
	operator := map[syntax.Token]syntax.Token{syntax.STAR_EQ: syntax.STAR, syntax.CIRCUMFLEX_EQ: syntax.CIRCUMFLEX}[s.Op]
	if name, simple := s.LHS.(*syntax.Ident); simple && operator != 0 {
		right := &syntax.ParenExpr{Lparen: s.OpPos, X: s.RHS, Rparen: s.OpPos}
		s.Op, s.RHS = syntax.EQ, &syntax.BinaryExpr{X: ident(name.NamePos, name.Name), OpPos: s.OpPos, Op: operator, Y: right}
	} else if operator == syntax.CIRCUMFLEX {
		panic(syntax.Error{Pos: s.OpPos, Msg: "this power must be written out, as x[i] = x[i]^2"})
	}
	s.LHS, s.RHS = rewriteExpr(s.LHS), rewriteExpr(s.RHS)
	if s.Op == syntax.PLUS_EQ {
		s.RHS = addend(s.OpPos, s.RHS)
	}
	if top {
		s.LHS = global(s.LHS)
	}
}

// global makes the names in the target of an assignment into fields of the globals.
func global(target syntax.Expr) syntax.Expr {
	var parts []syntax.Expr
	switch e := target.(type) {
	case *syntax.Ident:
		return &syntax.DotExpr{X: ident(e.NamePos, globalsName), Dot: e.NamePos, NamePos: e.NamePos, Name: e}
	case *syntax.ParenExpr:
		e.X = global(e.X)
	case *syntax.TupleExpr:
		parts = e.List
	case *syntax.ListExpr:
		parts = e.List
	}
	for i := range parts {
		parts[i] = global(parts[i])
	}
	return target
}

func ident(pos syntax.Position, name string) *syntax.Ident {
	return &syntax.Ident{NamePos: pos, Name: name}
}

func callAt(pos syntax.Position, name string, arguments ...syntax.Expr) syntax.Expr {
	return &syntax.CallExpr{Fn: ident(pos, name), Lparen: pos, Args: arguments, Rparen: pos}
}

func rewriteAll(list []syntax.Expr) {
	for i := range list {
		list[i] = rewriteExpr(list[i])
	}
}

func rewriteExpr(expr syntax.Expr) syntax.Expr {
	var parts []*syntax.Expr
	switch e := expr.(type) {
	case *syntax.BinaryExpr:
		return rewriteBinary(e)
	case *syntax.CallExpr:
		if method, ok := e.Fn.(*syntax.DotExpr); ok && method.Name.Name == "format" {
			e.Fn, e.Args = ident(method.Dot, formatName), slices.Insert(e.Args, 0, method.X)
		}
		rewriteAll(e.Args)
		parts = append(parts, &e.Fn)
	case *syntax.Comprehension:
		parts = append(parts, &e.Body)
		for _, clause := range e.Clauses {
			if loop, ok := clause.(*syntax.ForClause); ok {
				parts = append(parts, &loop.X)
			} else {
				parts = append(parts, &clause.(*syntax.IfClause).Cond)
			}
		}
	case *syntax.CondExpr:
		parts = append(parts, &e.Cond, &e.True, &e.False)
	case *syntax.DictEntry:
		parts = append(parts, &e.Key, &e.Value)
	case *syntax.DictExpr:
		rewriteAll(e.List)
	case *syntax.DotExpr:
		parts = append(parts, &e.X)
	case *syntax.IndexExpr:
		parts = append(parts, &e.X, &e.Y)
	case *syntax.LambdaExpr:
		rewriteAll(e.Params)
		parts = append(parts, &e.Body)
	case *syntax.ListExpr:
		rewriteAll(e.List)
	case *syntax.ParenExpr:
		parts = append(parts, &e.X)
	case *syntax.SliceExpr:
		parts = append(parts, &e.X, &e.Lo, &e.Hi, &e.Step)
	case *syntax.TupleExpr:
		rewriteAll(e.List)
	case *syntax.UnaryExpr:
		parts = append(parts, &e.X)
	}
	for _, part := range parts {
		*part = rewriteExpr(*part)
	}
	return expr
}

func rewriteBinary(e *syntax.BinaryExpr) syntax.Expr {
	switch e.Op {
	case syntax.CIRCUMFLEX:
		return rewriteExpr(reassociate(e))
	case syntax.STAR: // a whole word at once, so that its factors share one table
		var factors []syntax.Expr
		left := syntax.Expr(e)
		for link, ok := e, true; ok && link.Op == syntax.STAR; link, ok = left.(*syntax.BinaryExpr) {
			factors, left = append(factors, link.Y), link.X
		}
		factors = append(factors, left)
		slices.Reverse(factors)
		rewriteAll(factors)
		return callAt(e.OpPos, productName, &syntax.TupleExpr{Lparen: e.OpPos, List: factors, Rparen: e.OpPos})
	case syntax.PERCENT:
		return callAt(e.OpPos, moduloName, rewriteExpr(e.X), rewriteExpr(e.Y))
	}
	e.X, e.Y = rewriteExpr(e.X), rewriteExpr(e.Y)
	if e.Op == syntax.PLUS {
		e.Y = addend(e.OpPos, e.Y)
	}
	return e
}

// addend checks the size of what is added, so that no string or list doubles without end.
func addend(pos syntax.Position, e syntax.Expr) syntax.Expr {
	if _, small := e.(*syntax.Literal); small {
		return e
	}
	return callAt(pos, addendName, e)
}
