package ir

import "fool/internal/source"

// Receiver returns a new first parameter for a method of class.
func Receiver(class *Class) *Local { return &Local{Name: "this", Type: class.Type(), IsReceiver: true} }

// Store returns the statement target = value.
func Store(at source.Offset, target Place, value Expr) Stmt {
	return &Eval{At: at, Value: &Assign{Target: target, Value: value}}
}

// AddConstructor adds a function, of which only the name, owner and place are set,
// as a constructor that stores one argument in each field.
func (p *Program) AddConstructor(constructor *Function, fields []*Field) {
	this := Receiver(constructor.Owner)
	constructor.Params, constructor.Body = []*Local{this}, &Block{}
	for _, field := range fields {
		param := &Local{Name: field.Name, Type: field.Type}
		constructor.Params = append(constructor.Params, param)
		target := &FieldOf{At: constructor.At, Object: this, Field: field}
		constructor.Body.Stmts = append(constructor.Body.Stmts, Store(constructor.At, target, param))
	}
	p.Functions = append(p.Functions, constructor)
}
