package mitscript

import (
	"fmt"
	"strings"

	gen "fool/gen/mitscript"
	"fool/internal/bytecode"
	"fool/internal/parse"
	"fool/machines/mitbc"
)

// mostNested is as deep as the reader's limit on brackets allows, each function opening two.
const mostNested = parse.MaxBrackets/2 - 1

// unit is a function that is being written as bytecode, with the lists that its instructions index.
type unit struct {
	*mitbc.Function
	outer *unit
	depth int
	// slots has the index of each local, and isGlobal for a name that is declared global.
	slots                 map[string]int
	constants             bytecode.Pool[mitbc.Constant]
	names, captured, free bytecode.Pool[string]
	// pushesOfFree are the addresses whose operand counts in free alone. References
	// are numbered through captured first, which is not complete until the end.
	pushesOfFree []int
}

const isGlobal = -1

func newUnit(outer *unit) *unit {
	u := &unit{Function: &mitbc.Function{}, outer: outer, slots: map[string]int{}}
	if outer != nil {
		u.depth = outer.depth + 1
	}
	return u
}

// spelling keeps a variable's name clear of the words that the bytecode reserves: add becomes add_, and so add_ becomes add__.
func spelling(name string) string {
	if mitbc.IsReserved(strings.TrimRight(name, "_")) {
		return name + "_"
	}
	return name
}

func (u *unit) declare(function *gen.FunctionContext) {
	add := func(name string) { u.slots[name], u.Locals = len(u.Locals), append(u.Locals, spelling(name)) }
	var hidden []int // parameters whose name a later one takes
	for _, param := range function.AllNAME() {
		if earlier, isRepeated := u.slots[param.GetText()]; isRepeated {
			hidden = append(hidden, earlier)
		}
		add(param.GetText())
	}
	u.ParameterCount = int32(len(u.Locals))
	globals, assigned := scanBody(function.Body())
	for _, name := range globals {
		u.slots[name] = isGlobal
	}
	for _, name := range assigned {
		if _, isKnown := u.slots[name]; !isKnown {
			add(name)
		}
	}
	for _, slot := range hidden { // local_ref_vars picks a local by its spelling
		name := fmt.Sprint("unused", slot)
		for _, isTaken := u.slots[name]; isTaken; _, isTaken = u.slots[name] {
			name += "_"
		}
		u.Locals[slot] = name
	}
}

func (u *unit) finish() {
	u.Constants, u.Names = u.constants.Items, u.names.Items
	for _, name := range u.captured.Items {
		u.Captured = append(u.Captured, spelling(name))
	}
	for _, name := range u.free.Items {
		u.Free = append(u.Free, spelling(name))
	}
	for _, address := range u.pushesOfFree {
		u.Code[address].Operand += int32(len(u.Captured))
	}
}

// owner returns the function that a name is a local of, or nil if it is a global.
func (u *unit) owner(name string) *unit {
	for ; u != nil; u = u.outer {
		if slot, isKnown := u.slots[name]; slot == isGlobal {
			return nil
		} else if isKnown {
			return u
		}
	}
	return nil
}

func (e *emitter) loadVariable(name string) {
	switch e.owner(name) {
	case nil:
		e.emit(mitbc.LoadGlobal, int(e.names.Index(spelling(name))))
	case e.unit:
		e.emit(mitbc.LoadLocal, e.slots[name])
	default:
		e.pushReference(name)
		e.emit(mitbc.LoadRef, 0)
	}
}

// storeVariable never meets an outer function's variable, since to assign a name makes it local.
func (e *emitter) storeVariable(name string) {
	if e.owner(name) == nil {
		e.emit(mitbc.StoreGlobal, int(e.names.Index(spelling(name))))
	} else {
		e.emit(mitbc.StoreLocal, e.slots[name])
	}
}

func (e *emitter) pushReference(name string) {
	if e.owner(name) == e.unit {
		e.emit(mitbc.PushRef, int(e.captured.Index(name)))
	} else {
		e.pushesOfFree = append(e.pushesOfFree, e.emit(mitbc.PushRef, int(e.free.Index(name))))
	}
}
