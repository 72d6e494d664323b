package hack

// dispatch runs at most budget commands, and returns how many are left of it. It
// stops early, with pc at the command, if that needs help. Like the SVM's fast
// loop it calls nothing, so that its state stays in registers; RAM[0] is brought
// up to date when it returns, and any command that could see it needs help.
func (m *machine) dispatch(budget int) int {
	ram, code := m.ram, m.code
	pc, top := m.pc, uint16(ram[sp])
loop:
	for ; budget > 0; budget-- {
		in := code[pc]
		switch in.op {
		case opPushConstant:
			ram[top] = int16(in.number)
			top++
		case opPushFixed:
			ram[top] = ram[in.number]
			top++
		case opPushLocal:
			ram[top] = ram[uint16(ram[lcl])+in.number]
			top++
		case opPushArgument:
			ram[top] = ram[uint16(ram[arg])+in.number]
			top++
		case opPushThis, opPushThat:
			address := uint16(ram[this+in.op-opPushThis]) + in.number
			if address-1 >= keyboard || in.op == opPushThis && ram[this] == 0 {
				break loop
			}
			ram[top] = ram[address]
			top++
		case opPopFixed:
			top--
			ram[in.number] = ram[top]
		case opPopLocal:
			top--
			ram[uint16(ram[lcl])+in.number] = ram[top]
		case opPopArgument:
			top--
			ram[uint16(ram[arg])+in.number] = ram[top]
		case opPopThis, opPopThat:
			address := uint16(ram[this+in.op-opPopThis]) + in.number
			if address-heapBase > keyboard-heapBase {
				break loop
			}
			top--
			ram[address] = ram[top]
		case opAdd:
			top--
			ram[top-1] += ram[top]
		case opSub:
			top--
			ram[top-1] -= ram[top]
		case opMultiply:
			top--
			ram[top-1] *= ram[top]
		case opDivide:
			if ram[top-1] == 0 {
				break loop
			}
			top--
			ram[top-1] /= ram[top]
		case opAnd:
			top--
			ram[top-1] &= ram[top]
		case opOr:
			top--
			ram[top-1] |= ram[top]
		case opEq:
			top--
			ram[top-1] = truth(ram[top-1] == ram[top])
		case opGt:
			top--
			ram[top-1] = truth(ram[top-1] > ram[top])
		case opLt:
			top--
			ram[top-1] = truth(ram[top-1] < ram[top])
		case opNeg:
			ram[top-1] = -ram[top-1]
		case opNot:
			ram[top-1] = ^ram[top-1]
		case opGoto:
			if top > heapBase {
				break loop
			}
			pc = in.target - 1
		case opIfGoto:
			if top > heapBase {
				break loop
			}
			if top--; ram[top] != 0 {
				pc = in.target - 1
			}
		case opFunction:
			if int(top)+int(in.number) > heapBase {
				break loop
			}
			for range in.number {
				ram[top] = 0
				top++
			}
		case opCall:
			if top > heapBase-frameWords || m.depth == len(m.calls) {
				break loop
			}
			m.calls[m.depth] = activeCall{site: pc}
			m.depth++
			top = pushFrame(ram, top, in.number, pc)
			pc = in.target - 1
		case opReturn:
			if m.depth == 0 || m.calls[m.depth-1].site == fromBuiltIn || returnAddress(ram) != int16(m.calls[m.depth-1].site) {
				break loop
			}
			m.depth--
			top, pc = popFrame(ram, top), m.calls[m.depth].site
		default:
			break loop
		}
		pc++
	}
	m.pc, ram[sp] = pc, int16(top)
	return budget
}

func truth(holds bool) int16 {
	if holds {
		return -1
	}
	return 0
}

// frameWords counts the return address and the four saved pointers.
const frameWords = 5

// pushFrame does a call's work on the RAM. A word cannot hold every code address,
// so the frame gets the low bits of the call's, and machine.calls has them all.
func pushFrame(ram *RAM, top, arguments uint16, site int32) uint16 {
	ram[top], ram[top+1], ram[top+2], ram[top+3], ram[top+4] = int16(site), ram[lcl], ram[arg], ram[this], ram[that]
	ram[arg], ram[lcl] = int16(top-arguments), int16(top+frameWords)
	return top + frameWords
}

func returnAddress(ram *RAM) int16 { return ram[uint16(ram[lcl])-frameWords] }

func popFrame(ram *RAM, top uint16) uint16 {
	frame, result := uint16(ram[lcl]), uint16(ram[arg])
	ram[result] = ram[top-1]
	ram[that], ram[this], ram[arg], ram[lcl] = ram[frame-1], ram[frame-2], ram[frame-3], ram[frame-4]
	return result + 1
}
