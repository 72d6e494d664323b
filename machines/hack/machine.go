package hack

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"maps"
	"strings"

	"fool/internal/diag"
	"fool/internal/host"
	"fool/machines"
	"fool/svm"
)

// activeCall is a call in progress.
type activeCall struct {
	site    int32    // the address of the call command, or fromBuiltIn
	builtIn *routine // nil if VM code was called
}

const fromBuiltIn = -1

type machine struct {
	*Program
	host  host.Host
	ram   *RAM
	pc    int32
	calls [heapBase / 2]activeCall
	depth int
	// ended is why the run is over. Once it is set calls do nothing and return 0,
	// so the built-in routines need not test each one.
	ended error

	memory allocator
	cursor struct{ row, column int }
	erase  bool // Screen draws white
}

// errHalt ends a run normally.
var errHalt = errors.New("halt")

// Run executes the program on options.RAM, if there is one. Its errors are those of svm.Program.Run.
func (p *Program) Run(ctx context.Context, options machines.Options) (svm.Stats, error) {
	m := &machine{Program: p, ram: options.RAM, memory: newAllocator()}
	if m.ram == nil {
		m.ram = NewRAM()
	}
	options.Open(ctx, &m.host)
	m.start()
	err := m.ended
	if code, failed := m.pendingSysError(); failed && errors.Is(err, errHalt) {
		err = sysError(code)
	} else if errors.Is(err, errHalt) {
		err = nil
	}
	return svm.Stats{Steps: m.host.Steps()}, machines.Explain(m.host.Close(err), m.callStack(), nil)
}

func (m *machine) start() {
	switch boot := m.routine("Sys.init"); {
	case boot.entry != noEntry:
		m.pc = boot.entry
	case m.byName["Main.main"] != nil:
		m.pc = fromBuiltIn
		m.boot()
	}
	m.run(-1)
}

func (m *machine) end(err error) {
	if m.ended == nil {
		m.ended = err
	}
}

// run executes commands until the calls in progress are down to depth, or the run ends.
func (m *machine) run(depth int) {
	const betweenPolls = 1 << 16
	for m.ended == nil && m.depth > depth {
		budget := int(min(m.host.Fuel, betweenPolls))
		if m.host.IsTracing() && budget > 0 {
			budget = 1
			m.trace()
		}
		left := m.dispatch(budget)
		m.host.Fuel -= int64(budget - left)
		if left > 0 || budget == 0 {
			if m.end(m.host.Step()); m.ended == nil {
				m.help(m.code[m.pc])
			}
		}
		m.end(m.host.Attend())
	}
}

func (m *machine) trace() {
	at, r := m.origins[m.pc], m.ram
	if at.command != nil && m.code[m.pc].op != opFallOff {
		m.host.Trace(at.file.List.File.Position(at.command.Span.Start).Line, at.function, at.command.String(),
			fmt.Sprintf(" SP=%d LCL=%d ARG=%d THIS=%d THAT=%d top=%d", r[sp], r[lcl], r[arg], r[this], r[that], r[uint16(r[sp]-1)]))
	}
}

func (m *machine) push(value int16) {
	m.ram[uint16(m.ram[sp])] = value
	m.ram[sp]++
}

func (m *machine) pop() int16 {
	m.ram[sp]--
	return m.ram[uint16(m.ram[sp])]
}

// help does a command that dispatch has left, or ends the run.
func (m *machine) help(in instruction) {
	switch in.op {
	case opHalt:
		m.end(errHalt)
	case opFallOff:
		m.pc--
		m.end(host.Failf("%s runs off its end into the next function; is a return missing?", m.origins[m.pc].function))
	case opPushThis, opPushThat, opPopThis, opPopThat:
		m.accessEdge(in)
	case opCallBuiltIn, opDivide:
		arguments := make([]int16, in.number)
		for i := range arguments {
			arguments[len(arguments)-1-i] = m.pop()
		}
		if result := m.callBuiltIn(m.routines[in.target], m.pc, arguments); m.ended == nil {
			m.push(result)
			m.pc++
		}
	case opReturn:
		m.leave()
	default:
		m.overflow()
	}
}

func (m *machine) overflow() {
	if m.ram[sp] < 0 {
		m.end(host.Failf("stack underflow: more has been popped than was pushed"))
	}
	m.end(host.Failf("stack overflow: the stack has grown past RAM[%d]", heapBase-1))
}

// accessEdge handles this or that when it reads the stack pointer, writes below the heap, or is outside the RAM.
func (m *machine) accessEdge(in instruction) {
	pointer := that
	if in.op == opPushThis || in.op == opPopThis {
		pointer = this
	}
	switch address := m.ram[pointer] + int16(in.number); {
	case pointer == this && m.ram[this] == 0:
		m.end(host.Failf("null reference: a field is used, but this is 0"))
		return
	case in.op == opPushThis || in.op == opPushThat:
		m.push(m.peek(address))
	case m.isAddress(address): // as on the course's emulator, which allows only the heap and the screen
		m.end(host.Failf("the address %d is below the heap; is the array or object null?", address))
	}
	if m.ended == nil {
		m.pc++
	}
}

func (m *machine) isAddress(address int16) bool {
	if address < 0 || address > keyboard {
		m.end(host.Failf("the address %d is outside the RAM (0 to %d)", address, keyboard))
	}
	return m.ended == nil
}

func (m *machine) peek(address int16) int16 {
	if !m.isAddress(address) {
		return 0
	}
	return m.ram[address]
}

func (m *machine) poke(address, value int16) {
	if m.isAddress(address) {
		m.ram[address] = value
	}
}

// leave returns to a built-in routine, or to nowhere.
func (m *machine) leave() {
	if m.depth > 0 && returnAddress(m.ram) != int16(m.calls[m.depth-1].site) {
		m.end(host.Failf("the return address on the stack has been overwritten"))
		return
	}
	m.ram[sp] = int16(popFrame(m.ram, uint16(m.ram[sp])))
	if m.depth == 0 {
		m.end(errHalt)
	} else {
		m.depth--
	}
}

func (m *machine) enter(call activeCall) bool {
	if uint16(m.ram[sp]) > heapBase-frameWords || m.depth == len(m.calls) {
		m.overflow()
	}
	if m.ended == nil {
		m.calls[m.depth] = call
		m.depth++
	}
	return m.ended == nil
}

// call is how one built-in routine calls another, which the program may have supplied.
func (m *machine) call(name string, arguments ...int16) int16 {
	callee := m.routine(name)
	if callee.entry == noEntry {
		return m.callBuiltIn(callee, fromBuiltIn, arguments)
	}
	if !m.enter(activeCall{site: fromBuiltIn}) {
		return 0
	}
	for _, argument := range arguments {
		m.push(argument)
	}
	resume := m.pc
	m.ram[sp], m.pc = int16(pushFrame(m.ram, uint16(m.ram[sp]), uint16(len(arguments)), fromBuiltIn)), callee.entry
	if m.run(m.depth - 1); m.ended != nil {
		return 0
	}
	m.pc = resume
	return m.pop()
}

func (m *machine) callBuiltIn(callee *routine, site int32, arguments []int16) int16 {
	switch {
	case callee.builtIn == nil:
		m.end(host.Failf("there is no routine named %s%s", callee.name, diag.DidYouMean(callee.name, maps.Keys(m.byName))))
	case callee.builtIn.isMethod && len(arguments) > 0 && arguments[0] == 0 && !strings.HasSuffix(callee.name, ".dispose"):
		m.end(host.Failf("null reference: %s is called on null", callee.name))
	case len(arguments) < callee.builtIn.arguments:
		m.end(host.Failf("%s takes %s, but is given %d", callee.name, diag.Count(callee.builtIn.arguments, "argument"), len(arguments)))
	}
	if !m.enter(activeCall{site, callee}) {
		return 0
	}
	result := callee.builtIn.run(m, arguments)
	if m.ended == nil {
		m.depth--
	}
	return result
}

// frames yields each unfinished routine, innermost first: a built-in one, or an address in the code.
func (m *machine) frames() iter.Seq2[*routine, int32] {
	return func(yield func(*routine, int32) bool) {
		pc := m.pc
		for depth := m.depth - 1; depth >= 0; depth-- {
			if !yield(m.calls[depth].builtIn, pc) {
				return
			}
			pc = m.calls[depth].site
		}
		if pc != fromBuiltIn {
			yield(nil, pc)
		}
	}
}

func (m *machine) callStack() iter.Seq[svm.Call] {
	return func(yield func(svm.Call) bool) {
		for builtIn, pc := range m.frames() {
			var call svm.Call
			if builtIn != nil {
				call.Function = builtIn.name
			} else if at := m.origins[pc]; at.command != nil {
				call = machines.CallAt(at.function, at.file.List.File, at.command.Span)
			}
			if !yield(call) {
				return
			}
		}
	}
}

// pendingSysError finds the code given to a supplied Sys.error, which ends in a
// halt like any other. It follows the frames in the RAM to reach the argument.
func (m *machine) pendingSysError() (int16, bool) {
	frame, arguments := uint16(m.ram[lcl]), uint16(m.ram[arg])
	for builtIn, pc := range m.frames() {
		if builtIn != nil {
			continue
		}
		if m.origins[pc].function == "Sys.error" {
			return m.ram[arguments], true
		}
		frame, arguments = uint16(m.ram[frame-4]), uint16(m.ram[frame-3])
	}
	return 0, false
}
