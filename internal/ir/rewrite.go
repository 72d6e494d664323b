package ir

// Rewriter replaces the nodes of a tree, children before parents. Either function may be nil.
type Rewriter struct {
	Expr func(Expr) Expr
	Stmt func(Stmt) Stmt
}

// Program rewrites the body of every function.
func (r Rewriter) Program(p *Program) {
	for _, f := range p.Functions {
		r.Function(f)
	}
}

// Function rewrites the body of a function, if it has one.
func (r Rewriter) Function(f *Function) {
	if f.Body != nil {
		r.stmts(f.Body.Stmts)
	}
}

func (r Rewriter) stmts(stmts []Stmt) {
	for i := range stmts {
		r.stmt(&stmts[i])
	}
}

func (r Rewriter) stmt(at *Stmt) {
	switch s := (*at).(type) {
	case nil:
		return
	case *Block:
		r.stmts(s.Stmts)
	case *Eval:
		r.expr(&s.Value)
	case *If:
		r.expr(&s.Cond)
		r.stmt(&s.Then)
		r.stmt(&s.Else)
	case *Loop:
		r.expr(&s.Cond)
		r.stmt(&s.Body)
		r.stmt(&s.Step)
	case *Switch:
		r.expr(&s.Value)
		for i := range s.Cases {
			r.stmt(&s.Cases[i].Body)
		}
	case *Return:
		r.expr(&s.Value)
	case *TailCall:
		r.exprs(s.Call.Args)
	}
	if r.Stmt != nil {
		*at = r.Stmt(*at)
	}
}

func (r Rewriter) exprs(exprs []Expr) {
	for i := range exprs {
		r.expr(&exprs[i])
	}
}

func (r Rewriter) expr(places ...*Expr) {
	for _, at := range places {
		if *at == nil {
			continue
		}
		if r.operands(*at); r.Expr != nil {
			*at = r.Expr(*at)
		}
	}
}

func (r Rewriter) operands(parent Expr) {
	switch e := parent.(type) {
	case *FieldOf:
		r.expr(&e.Object)
	case *Element:
		r.expr(&e.Array, &e.Index)
	case *Entry:
		r.expr(&e.Record, &e.Key)
	case *Property:
		r.expr(&e.Record)
	case *RecordOf:
		r.exprs(e.Values)
	case *Assign:
		r.operands(e.Target)
		r.expr(&e.Value)
	case *Update:
		r.operands(e.Target)
		r.expr(&e.Value)
	case *Binary:
		r.expr(&e.Left, &e.Right)
	case *Compare:
		r.expr(&e.Left, &e.Right)
	case *Not:
		r.expr(&e.Value)
	case *And:
		r.expr(&e.Left, &e.Right)
	case *Or:
		r.expr(&e.Left, &e.Right)
	case *Choice:
		r.expr(&e.Cond, &e.Then, &e.Else)
	case *Sequence:
		r.stmts(e.Stmts)
		r.expr(&e.Value)
	case *Convert:
		r.expr(&e.Value)
	case *Call:
		r.exprs(e.Args)
	case *New:
		r.exprs(e.Args)
	case *NewArray:
		r.exprs(e.Sizes)
	case *ArrayOf:
		r.exprs(e.Elements)
	case *Cast:
		r.expr(&e.Value)
	case *InstanceOf:
		r.expr(&e.Value)
	case *Builtin:
		r.exprs(e.Args)
	}
}
