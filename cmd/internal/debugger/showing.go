package debugger

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fool/internal/diag"
	"fool/internal/inspect"
	"fool/visitor/query"
)

// How much of something large is shown.
const (
	maxFrames  = 50
	maxObjects = 100
	maxSlots   = 100
	briefSlots = 6
	around     = 5 // lines or instructions on each side
)

func (d *Debugger) frame() (inspect.Frame, error) {
	frames := d.session.Frames(d.selected + 1)
	if d.selected >= len(frames) {
		return inspect.Frame{}, errors.New("no call is in progress")
	}
	return frames[d.selected], nil
}

func (d *Debugger) showPlace(withFunction, withInstruction bool) {
	frame, err := d.frame()
	if err != nil || frame.Row < 0 {
		return
	}
	if withFunction {
		d.showFrame(d.selected, frame)
	}
	if d.showLine(d.session.Place(frame.Row), ""); withInstruction {
		d.showRow(frame.Row, "=>")
	}
}

func (d *Debugger) showFrame(number int, frame inspect.Frame) {
	place := d.describe(frame.Row)
	if !strings.HasPrefix(place, frame.Function) {
		place = frame.Function + " " + place
	}
	d.printf("#%d  %s", number, place)
}

func (d *Debugger) showLine(at inspect.Place, mark string) {
	if file := d.files[at.File]; at.Line > 0 && at.Line <= file.LineCount() {
		d.printf("%-2s%4d  %s", mark, at.Line, file.Line(at.Line))
	}
}

func (d *Debugger) showRow(row int, mark string) {
	d.printf("%-2s%4d      %s", mark, d.session.Listing[row].Address, d.session.Listing[row].Text)
}

func markIf(current bool) string {
	if current {
		return "=>"
	}
	return ""
}

func (d *Debugger) list(argument string) error {
	frame, _ := d.frame()
	current := d.session.Place(frame.Row)
	file, argument, err := d.cutFile(argument)
	if err != nil {
		return err
	}
	centre, err := numberIn(argument, current.Line)
	for line := centre - around; err == nil && line <= centre+around; line++ {
		at := inspect.Place{File: file, Line: line}
		d.showLine(at, markIf(at == current))
	}
	return err
}

func (d *Debugger) disassemble(string) error {
	frame, err := d.frame()
	listing := d.session.Listing
	for row := max(frame.Row-around, 0); err == nil && frame.Row >= 0 && row <= frame.Row+around && row < len(listing); row++ {
		if listing[row].Function == listing[frame.Row].Function {
			for _, label := range listing[row].Labels {
				d.printf("        %s:", label)
			}
			d.showRow(row, markIf(row == frame.Row))
		}
	}
	return err
}

func (d *Debugger) eachFrame(show func(inspect.Frame)) error {
	depth := d.session.Where().Depth
	for number, frame := range d.session.Frames(maxFrames) {
		d.showFrame(number, frame)
		show(frame)
	}
	if depth > maxFrames {
		d.printf("... and %d more", depth-maxFrames)
	}
	_, err := d.frame()
	return err
}

func (d *Debugger) backtrace(string) error { return d.eachFrame(func(inspect.Frame) {}) }

func (d *Debugger) stack(string) error {
	return d.eachFrame(func(frame inspect.Frame) {
		d.showSlots("    ", slices.Concat(frame.Variables, frame.Saved))
		for _, operand := range frame.Operands {
			d.printf("    operand %s", operand.Value)
		}
	})
}

func (d *Debugger) selectFrame(argument string) error {
	number, err := numberIn(argument, d.selected)
	if err != nil {
		return err
	}
	if number >= d.session.Where().Depth {
		return fmt.Errorf("there is no frame %d", number)
	}
	d.selected = number
	d.showPlace(true, false)
	return nil
}

func shifting(by int) func(*Debugger, context.Context, string) error {
	return plain(func(d *Debugger, _ string) error { return d.selectFrame(strconv.Itoa(max(d.selected+by, 0))) })
}

func (d *Debugger) showSlots(indent string, slots []inspect.Slot) {
	for _, slot := range slots {
		if slot.Note == "" {
			d.printf("%s%s = %s", indent, slot.Name, slot.Value)
		} else {
			d.printf("%s%s = %s  (%s)", indent, slot.Name, slot.Value, slot.Note)
		}
	}
}

func (d *Debugger) showSlotsOrNone(slots []inspect.Slot) {
	if d.showSlots("", slots); len(slots) == 0 {
		d.printf("None.")
	}
}

func (d *Debugger) locals(string) error {
	frame, err := d.frame()
	if err == nil {
		d.showSlotsOrNone(frame.Variables)
	}
	return err
}

func (d *Debugger) globals(string) error {
	d.showSlotsOrNone(d.session.Globals())
	return nil
}

func (d *Debugger) registers(string) error {
	d.showSlots("", append(d.session.Registers(), inspect.Number("steps", int(d.session.Steps))))
	return nil
}

func (d *Debugger) memory(string) error {
	regions := d.session.Regions()
	for _, region := range regions {
		d.showRegion(region)
	}
	if len(regions) == 0 {
		d.printf(`There is nothing but what "stack", "globals" and "heap" show.`)
	}
	return nil
}

func (d *Debugger) showRegion(region inspect.Region) {
	if d.printf("%s:", region.Name); len(region.Slots) == 0 {
		d.printf("    Nothing is in use.")
	}
	if d.showSlots("    ", region.Slots); region.Omitted > 0 {
		d.printf("    ... and %d more", region.Omitted)
	}
}

// screen draws one in Braille, whose characters have two dots by four. Each dot stands for four pixels by four.
func (d *Debugger) screen(string) error {
	const width, height, scale, blank = 512, 256, 4, '\u2800'
	pixels := d.session.Screen()
	if pixels == nil {
		return errors.New("only Jack's machine has a screen")
	}
	dots := [4][2]rune{{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}}
	for top := 0; top < height; top += len(dots) * scale {
		line := slices.Repeat([]rune{blank}, width/8)
		for y := range len(dots) * scale {
			for column, eight := range pixels[(top+y)*width/8:][:width/8] {
				for half, four := range []byte{eight >> scale, eight << scale} {
					if four != 0 {
						line[column] |= dots[y/scale][half]
					}
				}
			}
		}
		d.printf("|%s|", string(line))
	}
	return nil
}

func (d *Debugger) heap(string) error {
	for _, region := range d.session.Regions() {
		if strings.HasPrefix(region.Name, "heap") {
			d.showRegion(region)
		}
	}
	heap := d.session.Heap()
	if heap.Size == 0 {
		d.printf(`There are no objects; "memory" shows any other cells.`)
		return nil
	}
	d.printf("%s in a heap of %d cells", diag.Count(len(heap.Allocated), "object"), heap.Size)
	for _, block := range heap.Allocated[max(len(heap.Allocated)-maxObjects, 0):] {
		object, _ := d.session.Object(block.Address, briefSlots)
		var slots []string
		for _, slot := range object.Slots {
			slots = append(slots, slot.Name+" = "+slot.Value)
		}
		if object.Omitted > 0 {
			slots = append(slots, "...")
		}
		d.printf("    @%-6d %s {%s}", block.Address, object.Type, strings.Join(slots, ", "))
	}
	d.printf("free blocks: %s", spellBlocks(heap.Free))
	d.showCollection(heap)
	return nil
}

func (d *Debugger) showCollection(heap inspect.Heap) {
	if len(heap.Collections) > 0 {
		last := heap.Collections[len(heap.Collections)-1]
		d.printf("collection %d marked: %s", last.Number, spellBlocks(last.Marked))
		d.printf("collection %d freed: %s", last.Number, spellBlocks(last.Freed))
	}
}

// spellBlocks writes each as @address+size.
func spellBlocks(blocks []inspect.Block) string {
	const maxBlocks = 24
	var words []string
	for _, block := range blocks[:min(len(blocks), maxBlocks)] {
		words = append(words, fmt.Sprintf("@%d+%d", block.Address, block.Size))
	}
	if len(blocks) > maxBlocks {
		words = append(words, fmt.Sprintf("and %d more", len(blocks)-maxBlocks))
	}
	return cmp.Or(strings.Join(words, " "), "none")
}

var errNoExpression = errors.New("this command needs a name or an expression")

// evaluate reads an expression, and works it out in the selected call.
func (d *Debugger) evaluate(text string) (*query.Query, inspect.Slot, error) {
	if text == "" {
		return nil, inspect.Slot{}, errNoExpression
	}
	read, err := query.Parse(text)
	if err != nil {
		return nil, inspect.Slot{}, err
	}
	value, err := read.Evaluate(d.session, d.selected)
	return read, value, err
}

func (d *Debugger) print(path string) error {
	path = strings.TrimLeft(path, "*$") // which gdb's users type before a pointer or a register
	if path == "" {
		return errNoExpression
	}
	slot, err := query.Show(d.session, d.selected, path)
	if err != nil {
		return err
	}
	d.printf("%s = %s", path, slot.Value)
	object, isObject := d.session.Object(slot.Target, maxSlots)
	if !isObject {
		return nil
	}
	if d.showSlots("    ", object.Slots); object.Omitted > 0 {
		d.printf("    ... and %d more", object.Omitted)
	}
	if class := slices.IndexFunc(d.session.Classes, func(c inspect.Class) bool { return c.Name == object.Table }); class >= 0 {
		d.printf("    dispatch table of %s", object.Table)
		for number, method := range d.session.Classes[class].Methods {
			d.printf("        %d  %s", number, method)
		}
	}
	return nil
}
