package dap

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/google/go-dap"

	"fool/internal/inspect"
	"fool/visitor/query"
)

const (
	maxNamed     = 100     // the editor is told to fetch a larger object in pages, as it does an array
	maxVariables = 10_000  // in one response
	maxReachable = 1 << 20 // a slot is reached by describing all those before it
)

// container is a scope or an object, which the editor can open.
type container struct {
	slots   func(limit int) []inspect.Slot
	count   int
	isPaged bool
	// spell returns an expression for one of the slots, or "" if there is none.
	spell func(name string) string
}

func (r *debuggedRun) reference(c container) int {
	r.containers = append(r.containers, c)
	return len(r.containers)
}

func (r *debuggedRun) frameNumber(id int) (int, error) {
	if id < 1 || id > r.Where().Depth {
		return 0, fmt.Errorf("there is no frame %d", id)
	}
	return id - 1, nil
}

func (a *adapter) scopes(arguments dap.ScopesArguments) (body dap.ScopesResponseBody, err error) {
	run := a.debugged
	number, err := run.frameNumber(arguments.FrameId)
	if err != nil {
		return body, err
	}
	add := func(name, hint string, slots []inspect.Slot, spell func(string) string) {
		if len(slots) > 0 || hint == "locals" {
			opened := container{slots: func(int) []inspect.Slot { return slots }, count: len(slots), spell: spell}
			body.Scopes = append(body.Scopes, dap.Scope{Name: name, PresentationHint: hint, VariablesReference: run.reference(opened)})
		}
	}
	frame := run.Frame(number)
	for i := range frame.Operands {
		frame.Operands[i].Name = fmt.Sprintf("[%d]", i)
	}
	add("Locals", "locals", frame.Variables, spellVariable)
	add("Globals", "", run.Globals(), spellVariable)
	add("Operands", "", frame.Operands, spellNothing)
	add("Saved", "", frame.Saved, spellNothing)
	add("Registers", "registers", run.Registers(), spellVariable)
	for _, region := range run.Regions() {
		if region.Omitted > 0 {
			region.Slots = append(region.Slots, ellipsis(region.Omitted))
		}
		add(region.Name, "", region.Slots, spellVariable)
	}
	return body, nil
}

func ellipsis(omitted int) inspect.Slot {
	return inspect.Slot{Name: "...", Value: fmt.Sprintf("and %d more", omitted)}
}

func (a *adapter) variables(arguments dap.VariablesArguments) (dap.VariablesResponseBody, error) {
	run, body := a.debugged, dap.VariablesResponseBody{Variables: []dap.Variable{}}
	if arguments.VariablesReference < 1 || arguments.VariablesReference > len(run.containers) {
		return body, errors.New("these variables are not of this stop")
	}
	opened := run.containers[arguments.VariablesReference-1]
	if arguments.Filter == "named" && opened.isPaged || arguments.Filter == "indexed" && !opened.isPaged {
		return body, nil
	}
	first, end := page(arguments.Start, arguments.Count, maxVariables, min(opened.count, maxReachable))
	for _, slot := range opened.slots(end)[first:end] {
		body.Variables = append(body.Variables, run.variable(slot, opened.spell(slot.Name)))
	}
	if arguments.Count == 0 && end < opened.count {
		body.Variables = append(body.Variables, run.variable(ellipsis(opened.count-end), ""))
	}
	return body, nil
}

// variable describes a slot, which an expression may lead to, and lets the editor open its object.
func (r *debuggedRun) variable(slot inspect.Slot, expression string) dap.Variable {
	shown := dap.Variable{Name: slot.Name, Value: slot.Value, Type: slot.Note, EvaluateName: expression}
	if slot.Target == 0 {
		return shown
	}
	object, _ := r.Object(slot.Target, 1)
	if len(object.Slots) == 0 {
		return shown
	}
	opened := container{
		count: len(object.Slots) + object.Omitted,
		slots: func(limit int) []inspect.Slot {
			described, _ := r.Object(slot.Target, limit)
			return described.Slots
		},
		spell: func(name string) string { return spellMember(expression, name) },
	}
	if opened.isPaged = opened.count > maxNamed || strings.HasPrefix(object.Slots[0].Name, "["); opened.isPaged {
		shown.IndexedVariables = min(opened.count, maxReachable)
	}
	shown.Type, shown.VariablesReference = object.Type, r.reference(opened)
	return shown
}

func spellNothing(string) string { return "" }

func spellVariable(name string) string {
	if _, err := query.Parse(name); err != nil {
		return ""
	}
	return name
}

func isIdentifier(name string) bool {
	return name != "" && !unicode.IsDigit(rune(name[0])) &&
		!strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' })
}

func spellMember(holder, name string) string {
	switch {
	case holder == "":
		return ""
	case strings.HasPrefix(name, "["):
		return holder + name
	case isIdentifier(name):
		return holder + "." + name
	default:
		return holder + "[" + strconv.Quote(name) + "]"
	}
}

// evaluate also takes the lines of the debug console that are the program's input.
func (a *adapter) evaluate(arguments dap.EvaluateArguments) (body dap.EvaluateResponseBody, err error) {
	switch isTyped := arguments.Context == "repl"; {
	case isTyped && a.free != nil && a.free.keyboard != nil:
		return body, a.free.keyboard.typeLine(arguments.Expression)
	case isTyped && a.debugged != nil && a.debugged.awaitsInput:
		a.debugged.typed, a.debugged.awaitsInput = arguments.Expression, false
		return body, nil
	}
	if err := a.checkStopped(); err != nil {
		return body, err
	}
	run, frame := a.debugged, query.NoFrame
	if arguments.FrameId != 0 {
		if frame, err = run.frameNumber(arguments.FrameId); err != nil {
			return body, err
		}
	}
	value, err := query.Show(run.Session, frame, arguments.Expression)
	if err != nil {
		return body, err
	}
	shown := run.variable(value, arguments.Expression)
	return dap.EvaluateResponseBody{Result: shown.Value, Type: shown.Type, VariablesReference: shown.VariablesReference, IndexedVariables: shown.IndexedVariables}, nil
}
