package lower

import (
	"slices"

	"fool/internal/bytecode"
	"fool/svm/internal/loader"
	"fool/svm/internal/native/annex"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

// mostTested is the most kinds of receiver that a call tells apart by tests, and not through the dispatch table.
// A processor predicts tests far better than calls of an address: Dispatch, with five, takes under half the time.
const mostTested = 8

func (b *builder) call(op bytecode.Op, named *loader.Function) *ssa.Value {
	arguments := slices.Clone(b.operands)
	for i, param := range named.Params() {
		arguments[i] = b.as(param.Type, arguments[i])
	}
	switch op {
	case bytecode.Call, bytecode.TailCall:
		return b.callKnown(named, named, arguments, 1)
	case bytecode.CallDirect:
		b.checkNotNull(arguments[0])
		return b.callKnown(named, named, arguments, 1)
	case bytecode.CallVirtual, bytecode.TailCallVirtual:
		b.checkNotNull(arguments[0])
	}
	if header := b.knownHeader(arguments[0]); header != 0 && op == bytecode.CallVirtual {
		return b.callKnown(named, b.methodAt(header, named.Slot), arguments, 1)
	}
	receivers := b.receiversOf(named, op)
	if b.inlines && 0 < len(receivers) && len(receivers) <= mostTested {
		return b.callByTests(op, named, receivers, arguments)
	}
	header := b.header(arguments[0], ssa.Always)
	method := b.wordAt(b.annex.Tables+repr.WordBytes*int64(repr.FirstSlotEntry+named.Slot), header, codeClass)
	if op == bytecode.CallInterface {
		method = b.interfaceMethod(named, header)
	}
	return b.emitCall(nil, b.load(method, true), named.Result, arguments)
}

func (p *Program) methodAt(header int32, slot int) *loader.Function {
	return p.Functions[p.Tables[int(header)+repr.FirstSlotEntry+slot]]
}

func (b *builder) interfaceMethod(named *loader.Function, header *ssa.Value) location {
	var slow slowPath
	answer := b.lookUp(header, b.number(annex.WhichSlot.Subject(int64(named.Index))), &slow)
	b.operands = b.operands[:1]
	return b.wordAt(b.annex.Tables, b.orHelp(b.load(answer, false), slow), codeClass)
}

// callByTests finds the method by comparing the receiver's header, so that each can be called directly or inlined.
func (b *builder) callByTests(op bytecode.Op, named *loader.Function, receivers []span, arguments []*ssa.Value) *ssa.Value {
	receiver := arguments[0]
	header := b.header(receiver, ssa.Always)
	var outcomes []outcome
	for i, kind := range receivers {
		var otherwise *ssa.Block
		if i < len(receivers)-1 {
			otherwise = b.branch(b.isIn(header, kind))
		} else if op == bytecode.CallInterface { // the verifier lets any reference stand for an interface
			b.check(b.isIn(header, kind), receiver)
		}
		arguments[0] = b.narrowTo(b.receiverHeader(kind.function), receiver)
		arguments[0].IsNotZero = true
		outcomes = append(outcomes, b.outcome(b.callKnown(named, kind.function, arguments, len(receivers))))
		b.block = otherwise
	}
	if !op.FallsThrough() {
		return nil
	}
	return b.meet(outcomes...)
}

// receiverHeader names the type that a method takes its receiver for. That is all that a test of a span proves, as it may hold unrelated classes.
func (p *Program) receiverHeader(method *loader.Function) int32 {
	if class := method.Variables[0].Type.Class; class != nil {
		return p.ClassShapes[class.Index].Header
	}
	return repr.ObjectHeader
}

// callKnown calls a function that is, or stands in for, the one that the instruction names. It is one of so many choices.
func (b *builder) callKnown(named, callee *loader.Function, arguments []*ssa.Value, choices int) *ssa.Value {
	if !b.function.Code[b.address].Op.FallsThrough() || !b.shouldInline(callee, choices) {
		return b.emitCall(callee, nil, named.Result, arguments)
	}
	if result := b.inline(callee, arguments); result != nil {
		return b.as(named.Result, result)
	}
	return nil
}

// emitCall calls a function, or else an address.
func (b *builder) emitCall(callee *loader.Function, address *ssa.Value, result bytecode.Type, arguments []*ssa.Value) *ssa.Value {
	var args []*ssa.Value
	for i, argument := range arguments {
		if b.Widens {
			argument = b.wide(argument)
		}
		if i < annex.ArgumentRegisters {
			args = append(args, argument)
		} else {
			b.store(argumentAt(b, i), b.wide(argument))
		}
	}
	call, tailCall, index := ssa.CallAt, ssa.TailCallAt, 0
	if callee != nil {
		call, tailCall, index = ssa.Call, ssa.TailCall, callee.Index
	} else {
		args = append(args, address)
	}
	if !b.function.Code[b.address].Op.FallsThrough() {
		b.emit(tailCall, false, args...).K = int64(index)
		return nil
	}
	roots := b.roots(false)
	v := b.emit(call, result.IsWide() || b.Widens, append(args, roots...)...)
	if v.K, v.Roots = int64(index), len(roots); result.Is(bytecode.Void) {
		return nil
	}
	return b.as(result, v)
}

func (b *builder) leave() {
	var result *ssa.Value
	if len(b.operands) > 0 {
		result = b.as(b.function.Result, b.operands[0])
	}
	switch {
	case b.site.Caller != nil:
		b.returns = append(b.returns, b.outcome(result))
	case result == nil:
		b.emit(ssa.Return, false)
	case b.Widens:
		b.emit(ssa.Return, false, b.wide(result))
	default:
		b.emit(ssa.Return, false, result)
	}
}
