package ast

// Operands returns the expressions directly inside one, in the order of the text. Some may be nil.
func Operands(expr Expr) []Expr {
	switch e := expr.(type) {
	case *Paren:
		return []Expr{e.Value}
	case *Select:
		return []Expr{e.Receiver}
	case *Index:
		return []Expr{e.Array, e.Index}
	case *Call:
		return append([]Expr{e.Receiver}, e.Args...)
	case *ConstructorCall:
		return e.Args
	case *New:
		return e.Args
	case *NewArray:
		if e.Literal != nil {
			return e.Literal.Elements
		}
		return e.Sizes
	case *ArrayLiteral:
		return e.Elements
	case *Unary:
		return []Expr{e.Value}
	case *Binary:
		return []Expr{e.Left, e.Right}
	case *Assign:
		return []Expr{e.Target, e.Value}
	case *Increment:
		return []Expr{e.Target}
	case *Conditional:
		return []Expr{e.Cond, e.Then, e.Else}
	case *Cast:
		return []Expr{e.Value}
	case *InstanceOf:
		return []Expr{e.Value}
	default:
		return nil
	}
}

// Parts returns the statements and the expressions directly inside a statement. Some may be nil.
func Parts(stmt Stmt) (stmts []Stmt, exprs []Expr) {
	switch s := stmt.(type) {
	case *Block:
		return s.Stmts, nil
	case *Variables:
		for _, v := range s.List {
			exprs = append(exprs, v.Value)
		}
	case *Eval:
		return nil, []Expr{s.Value}
	case *If:
		return []Stmt{s.Then, s.Else}, []Expr{s.Cond}
	case *While:
		return []Stmt{s.Body}, []Expr{s.Cond}
	case *Do:
		return []Stmt{s.Body}, []Expr{s.Cond}
	case *For:
		return append(append(append(stmts, s.Init...), s.Step...), s.Body), []Expr{s.Cond}
	case *ForEach:
		return []Stmt{s.Body}, []Expr{s.Array}
	case *Switch:
		exprs = []Expr{s.Value}
		for _, c := range s.Cases {
			stmts, exprs = append(stmts, c.Body...), append(exprs, c.Values...)
		}
	case *Return:
		return nil, []Expr{s.Value}
	case *Assert:
		return nil, []Expr{s.Cond, s.Message}
	}
	return stmts, exprs
}
