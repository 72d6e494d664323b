package loader

import "fool/internal/bytecode"

// Beside its type, the verifier follows a little knowledge of each operand. It answers two questions.
//
// A bool is 0 or 1 wherever it is kept, but any int may be stored or passed as one. Which
// operands must be mended first? In what a compiler writes, none.
//
// Which functions never get null as their first argument? They need not check it.

type knowledge uint8

const (
	isBit      knowledge = 1 << iota // 0 or 1
	isObject                         // not null
	isReceiver                       // read from the first parameter
)

type deductions struct {
	// These are about the function being verified.
	boolUses, staticCalls []use
	// isRefuted is set if a jump back has brought less knowledge than its target had assumed.
	isRefuted       bool
	assignsReceiver bool

	mayGetNull []*Function
	passesOnTo map[*Function][]*Function // the callees that get a function's own first argument
}

// use is an operand of an instruction.
type use struct {
	address, depth int
	known          knowledge
}

func (d *deductions) beginFunction() {
	d.boolUses, d.staticCalls, d.isRefuted, d.assignsReceiver = d.boolUses[:0], d.staticCalls[:0], false, false
}

func (v *verifier) useAsBool() {
	v.boolUses = append(v.boolUses, use{v.address, int(v.function.Facts[v.address].Pops), v.stack.known})
}

// deduce is called when an instruction has been checked.
func (v *verifier) deduce(instruction *bytecode.Instruction) {
	fact := &v.function.Facts[v.address]
	if v.problem != "" {
		return
	}
	switch instruction.Op {
	case bytecode.Copy:
		v.stack.known, v.stack.Below.known = fact.Stack.known, fact.Stack.known
		return
	case bytecode.CopyPair:
		upper, lower := v.stack, v.stack.Below.Below
		upper.known, upper.Below.known = fact.Stack.known, fact.Stack.Below.known
		lower.known, lower.Below.known = upper.known, upper.Below.known
		return
	case bytecode.Store:
		v.assignsReceiver = v.assignsReceiver || instruction.Operand == 0
	case bytecode.Call, bytecode.TailCall:
		if first := fact.Stack; fact.Pops > 0 {
			for range fact.Pops - 1 {
				first = first.Below
			}
			v.staticCalls = append(v.staticCalls, use{address: v.address, known: first.known})
		}
	}
	if fact.Pushes > 0 {
		v.stack.known = v.knowledgeOfResult(instruction, fact.Stack)
	}
}

func (v *verifier) knowledgeOfResult(instruction *bytecode.Instruction, operands *TypeStack) (known knowledge) {
	switch op, operand := instruction.Op, instruction.Operand; {
	case op == bytecode.And:
		return (operands.known | operands.Below.known) & isBit
	case op == bytecode.Or || op == bytecode.Xor:
		return operands.known & operands.Below.known & isBit
	case op == bytecode.Push && (operand == 0 || operand == 1), op == bytecode.InstanceOf, op == bytecode.Equals, op == bytecode.Truth:
		return isBit
	case op == bytecode.New || op == bytecode.Receiver:
		return isObject
	case op == bytecode.Load && operand == 0 && v.function.ParamCount > 0:
		known = isReceiver
	}
	if v.stack.Top.Is(bytecode.Bool) && !v.mixesBools {
		known |= isBit
	}
	return known
}

// conclude draws on the knowledge once the whole function is known to bear it out.
func (v *verifier) conclude() {
	f, trusted := v.function, ^knowledge(0)
	if v.isRefuted {
		trusted = 0
	} else if v.assignsReceiver {
		trusted &^= isReceiver
	}
	for _, u := range v.boolUses {
		if u.known&trusted&isBit != 0 {
			continue
		}
		if f.mends == nil {
			f.mends = map[int][]int{}
		}
		f.mends[u.address], f.Facts[u.address].needsMending = append(f.mends[u.address], u.depth), true
	}
	for _, u := range v.staticCalls {
		switch callee := v.Functions[f.Code[u.address].Operand]; {
		case u.known&trusted&isObject != 0:
		case u.known&trusted&isReceiver != 0:
			v.passesOnTo[f] = append(v.passesOnTo[f], callee)
		default:
			v.mayGetNull = append(v.mayGetNull, callee)
		}
	}
}

// findReceivers needs to follow only call and tailcall, since every other call checks its receiver.
func (v *verifier) findReceivers() {
	for _, f := range v.Functions {
		f.HasReceiver = f.ParamCount > 0 && f.Variables[0].Type.IsReference()
	}
	for pending := v.mayGetNull; len(pending) > 0; pending = pending[1:] {
		f := pending[0]
		f.HasReceiver = false
		pending = append(pending, v.passesOnTo[f]...)
		delete(v.passesOnTo, f)
	}
}

// BoolsToMend returns the operands that an instruction takes as bools, but that may be
// other than 0 or 1. Each is given by how many lie above it.
func (f *Function) BoolsToMend(address int) []int {
	if !f.Facts[address].needsMending {
		return nil
	}
	return f.mends[address]
}
