package classic

import "fool/internal/nested"

// machineObjects is the 2017 model. The instruction new makes an object, which is the
// address of a table and then the fields. The tables are data words in the code.
type machineObjects struct{ tables map[*nested.Class]string }

func (m machineObjects) start(g *generator) int {
	for _, class := range g.program.Classes {
		m.tables[class] = g.newLabel("class" + shortened(class.Name))
	}
	return 0
}

func (m machineObjects) create(g *generator, class *nested.Class, fields int) {
	g.push(fields)
	g.emitWith("push", m.tables[class])
	g.emit("new")
}

// readField needs hoff because the course's machine may scatter the words of an object.
func (machineObjects) readField(g *generator, field nested.Field) {
	g.push(int(field))
	g.pushThis()
	g.emit("hoff", "add", "lw")
}

func (machineObjects) findMethod(g *generator, slot int) {
	g.emit("copy", "lw")
	g.push(slot)
	g.emit("add", "lc")
}

func (m machineObjects) finish(g *generator) {
	for _, class := range g.program.Classes {
		if g.isFull() {
			return
		}
		g.at = class.Span
		g.startSection(m.tables[class])
		for _, method := range class.Table() {
			g.emit(g.entries[method])
		}
	}
}
