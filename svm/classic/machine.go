package classic

import (
	"context"
	"slices"
	"strconv"

	"fool/internal/diag"
	"fool/internal/host"
	"fool/internal/machine"
)

// DefaultMemory is the number of words that the stack and the hp heap share.
// Compiled programs hold absolute addresses that depend on it.
const DefaultMemory = 10000

// MaxMemory leaves room above it for the addresses of objects.
const MaxMemory = 1 << 28

type registers struct{ ip, sp, fp, hp, ra, rv, tm int32 }

type process struct {
	*Program
	registers
	host    host.Host
	memory  []int32
	objects objectSpace
	halted  bool
	jumps   jumpLog
}

func (p *Program) newProcess(options machine.Settings, isInspected bool) *process {
	size := int32(DefaultMemory)
	if options.Memory > 0 {
		size = int32(min(options.Memory, MaxMemory))
	}
	m := &process{Program: p, memory: make([]int32, size), registers: registers{sp: size, fp: size}}
	m.objects.open(size, options.Options, isInspected)
	return m
}

// Run executes the program. Its errors are those of svm.Program.Run.
func (p *Program) Run(ctx context.Context, options machine.Settings) (machine.Stats, error) {
	m := p.newProcess(options, false)
	err := options.Drive(ctx, &m.host, m.trace, func() (bool, error) {
		err := m.step()
		return m.halted, err
	})
	call := machine.CallAt(m.instruction(m.ip), m.File, m.span(m.ip))
	err = machine.Explain(err, slices.Values([]machine.Call{call}), m.state())
	stats := m.objects.close()
	stats.Steps = m.host.Steps()
	return stats, err
}

// step executes one instruction. If that fails it changes nothing, so that the
// fault shows the state in which the instruction began.
func (m *process) step() error {
	if m.ip >= int32(len(m.Code)) {
		return host.Failf("control ran past the last instruction without meeting a halt")
	}
	op := m.Code[m.ip].Op
	if err := m.checkStack(op); err != nil {
		return err
	}
	switch op {
	case Data:
		return host.Failf("control reached a data word; a name on its own is a table entry, not an instruction")
	case Branch, BranchEqual, BranchLessOrEqual, JumpSubroutine:
		return m.branch(op)
	case Halt:
		m.halted = true
		return nil
	case Push:
		m.ip++
		m.push(m.Code[m.ip].Value)
	case Pop:
		m.pop()
	case Copy:
		m.push(m.peek(0))
	case CopyFP:
		m.fp = m.sp
	case LoadRA, LoadRV, LoadTM, LoadFP, LoadHP:
		m.push(*m.register(op))
	case StoreRA, StoreRV, StoreTM, StoreFP:
		*m.register(op) = m.pop()
	case HeapOffset: // objects are contiguous, so a field's distance is its number
	default:
		if err := m.checked(op); err != nil {
			return err
		}
	}
	m.ip++
	return nil
}

func (m *process) checkStack(op Op) error {
	effect := opcodes[op]
	switch depth := m.depth(); {
	case depth < effect.pops:
		return host.Failf("stack underflow: %s needs %s, but the stack holds %d", effect.mnemonic, diag.Count(int(effect.pops), "value"), depth)
	case m.sp+effect.pops-effect.pushes < m.hp:
		return host.Failf("stack overflow: the stack has met the heap at address %d (--memory sets the size)", m.hp)
	default:
		return nil
	}
}

func (m *process) depth() int32 { return int32(len(m.memory)) - m.sp }

func (m *process) peek(below int32) int32 { return m.memory[m.sp+below] }

func (m *process) push(value int32) {
	m.sp--
	m.memory[m.sp] = value
}

func (m *process) pop() int32 {
	m.sp++
	return m.memory[m.sp-1]
}

// replace pops count values and pushes one.
func (m *process) replace(count, value int32) {
	m.sp += count
	m.push(value)
}

func (m *process) register(op Op) *int32 {
	switch op {
	case LoadRA, StoreRA:
		return &m.ra
	case LoadRV, StoreRV:
		return &m.rv
	case LoadTM, StoreTM:
		return &m.tm
	case LoadFP, StoreFP:
		return &m.fp
	default:
		return &m.hp
	}
}

// checked executes the instructions that can go wrong on the values they are given.
func (m *process) checked(op Op) error {
	switch op {
	case Add:
		m.replace(2, m.peek(1)+m.peek(0))
	case Sub:
		m.replace(2, m.peek(1)-m.peek(0))
	case Mult:
		m.replace(2, m.peek(1)*m.peek(0))
	case Div:
		if m.peek(0) == 0 {
			return host.Failf("division by zero")
		}
		m.replace(2, m.peek(1)/m.peek(0))
	case LoadWord, StoreWord:
		return m.access(op)
	case LoadCode:
		address := m.peek(0)
		if uint32(address) >= uint32(len(m.Code)) || m.Code[address].Op != Data {
			return host.Failf("lc of code address %d, which is not a data word", address)
		}
		m.replace(1, m.Code[address].Value)
	case StoreHP:
		if hp := m.peek(0); hp < 0 {
			return host.Failf("hp cannot be %d, which is outside memory", hp)
		} else if hp > m.sp+1 {
			return host.Failf("out of memory: the heap has met the stack at address %d (--memory sets the size)", m.sp+1)
		}
		m.hp = m.pop()
	case New:
		return m.newObject()
	case Print:
		if m.depth() == 0 {
			return m.host.Print([]byte("Empty stack!\n"))
		}
		return m.host.Print(append(strconv.AppendInt(nil, int64(m.peek(0)), 10), '\n'))
	}
	return nil
}

func (m *process) access(op Op) error {
	address := m.peek(0)
	cell := m.objects.cell(address)
	if uint32(address) < uint32(len(m.memory)) {
		cell = &m.memory[address]
	}
	switch {
	case cell == nil && address == -1:
		return host.Failf("%s of address -1, which is outside memory; is it a null object?", opcodes[op].mnemonic)
	case cell == nil:
		return host.Failf("%s of address %d, which is outside memory (0 to %d) and in no live object",
			opcodes[op].mnemonic, address, len(m.memory)-1)
	case op == LoadWord:
		m.replace(1, *cell)
	default:
		*cell = m.peek(1)
		m.sp += 2
	}
	return nil
}

func (m *process) branch(op Op) error {
	next := m.ip + 2
	switch {
	case op == JumpSubroutine:
		next = m.peek(0)
		if uint32(next) >= uint32(len(m.Code)) {
			return host.Failf("js to address %d, which is outside the code (0 to %d)", next, len(m.Code)-1)
		} else if m.Code[next].Op == Operand {
			return host.Failf("js to address %d, which is in the middle of an instruction", next)
		}
		m.ra = m.ip + 1
		m.jumps.add(m.ip, next)
	case op == Branch, op == BranchEqual && m.peek(1) == m.peek(0), op == BranchLessOrEqual && m.peek(1) <= m.peek(0):
		next = m.Code[m.ip+1].Value
		m.jumps.add(m.ip, next)
	}
	m.sp += opcodes[op].pops
	m.ip = next
	return nil
}
