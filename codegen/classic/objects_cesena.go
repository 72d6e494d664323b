package classic

import "fool/internal/nested"

// handmadeObjects is the cesena model. The program builds tables and objects itself, by
// moving hp. A reference addresses the table's address, and the fields lie below that.
type handmadeObjects struct {
	tables map[*nested.Class]int // their addresses
}

// start builds each table, and leaves its address in the global frame.
func (h handmadeObjects) start(g *generator) int {
	hp := 0
	for _, class := range g.program.Classes {
		if g.isFull() {
			break
		}
		g.at, h.tables[class] = class.Span, hp
		g.comment("the dispatch table of " + class.Name)
		g.emit("lhp")
		for _, method := range class.Table() {
			g.emitWith("push", g.entries[method])
			g.emit("lhp", "sw")
			advanceHeap(g)
			hp++
		}
	}
	return len(g.program.Classes)
}

func advanceHeap(g *generator) {
	g.emit("lhp")
	g.push(1)
	g.emit("add", "shp")
}

// create pushes the table's address as a constant. The course reads it from the global
// frame by an absolute address, which is wrong as soon as the memory has another size.
func (h handmadeObjects) create(g *generator, class *nested.Class, fields int) {
	g.checkRoom(fields + 1)
	g.comment("new " + class.Name)
	for range fields {
		g.emit("lhp", "sw")
		advanceHeap(g)
	}
	g.push(h.tables[class])
	g.emit("lhp", "sw", "lhp")
	advanceHeap(g)
}

func (handmadeObjects) readField(g *generator, field nested.Field) {
	g.pushThis()
	g.loadAt(-int(field))
}

// findMethod fails on null, since -1 is outside memory.
func (handmadeObjects) findMethod(g *generator, slot int) {
	g.emit(g.park, g.unpark, g.unpark, "lw")
	g.loadAt(slot)
}

func (handmadeObjects) finish(g *generator) { g.writeOutOfMemory() }
