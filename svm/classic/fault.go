package classic

import (
	"fmt"
	"sort"
	"strconv"
	"strings"

	"fool/internal/machine"
	"fool/internal/source"
)

const (
	jumpsShown = 6
	stackShown = 8
)

// jumpLog remembers the last few jumps taken. There is no call stack to show,
// since frames are the program's own business, so these say how control got here.
type jumpLog struct {
	recent [jumpsShown]struct{ from, to int32 }
	count  int
}

func (l *jumpLog) add(from, to int32) {
	last := &l.recent[l.count%jumpsShown]
	last.from, last.to = from, to
	l.count++
}

func (m *process) state() []string {
	lines := []string{
		fmt.Sprintf("registers: ip=%d sp=%d fp=%d hp=%d ra=%d rv=%d tm=%d", m.ip, m.sp, m.fp, m.hp, m.ra, m.rv, m.tm),
		"stack, top first: " + m.stackTop(),
	}
	if m.jumps.count > 0 {
		lines = append(lines, "last jumps, latest first:")
	}
	for back := range min(m.jumps.count, jumpsShown) {
		jump := m.jumps.recent[(m.jumps.count-1-back)%jumpsShown]
		lines = append(lines, fmt.Sprintf("    line %d: %s -> line %d (%s)",
			m.line(jump.from), m.instruction(jump.from), m.line(jump.to), m.labelOr(jump.to, "no label")))
	}
	return lines
}

func (m *process) stackTop() string {
	if m.depth() == 0 {
		return "empty"
	}
	var cells []string
	for below := range min(m.depth(), stackShown) {
		cells = append(cells, fmt.Sprintf("[%d]=%d", m.sp+below, m.peek(below)))
	}
	if m.depth() > stackShown {
		cells = append(cells, fmt.Sprintf("and %d more", m.depth()-stackShown))
	}
	return strings.Join(cells, " ")
}

// span of the address past the end is that of the last word.
func (p *Program) span(address int32) source.Span {
	if len(p.Code) == 0 {
		return source.Span{}
	}
	return p.Code[min(int(address), len(p.Code)-1)].Span
}

func (p *Program) line(address int32) int { return p.File.Position(p.span(address).Start).Line }

func (p *Program) instruction(address int32) string {
	if int(address) >= len(p.Code) {
		return "the end of the code"
	}
	return machine.Quote(p.File, p.Code[address].Span)
}

// labelOr returns the last label of an address, if it has any.
func (p *Program) labelOr(address int32, otherwise string) string {
	after := sort.Search(len(p.Labels), func(i int) bool { return p.Labels[i].Address > address })
	if after == 0 || p.Labels[after-1].Address != address {
		return otherwise
	}
	return p.Labels[after-1].Name
}

func (m *process) trace() {
	top := m.memory[m.sp:][:min(m.depth(), stackShown/2)]
	m.host.Trace(m.line(m.ip), strconv.Itoa(int(m.ip)), m.instruction(m.ip), fmt.Sprintf(" sp=%d fp=%d hp=%d top first %v", m.sp, m.fp, m.hp, top))
}
