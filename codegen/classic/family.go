package classic

import "fool/internal/nested"

// family is what one family of the course's machines does in its own way.
type family struct {
	// The instructions that pop into the scratch register, and push it.
	park, unpark  string
	readsComments bool
	codeWords     int
	// functionWords is 2 where a function is a value, and so must carry its frame.
	functionWords int
	objects       objectModel
}

// objectModel is how a family lays out objects and dispatch tables.
type objectModel interface {
	// start writes what comes before the globals, and returns how many words that leaves on the stack.
	start(g *generator) int
	// create replaces the fields on the stack by an object.
	create(g *generator, class *nested.Class, fields int)
	// readField pushes a field of the current object.
	readField(g *generator, field nested.Field)
	// findMethod pushes the code address of a method of the object that is on top.
	findMethod(g *generator, slot int)
	// finish writes what comes after the last function.
	finish(g *generator)
}

const (
	cesenaCodeWords = 10_000
	// The 2017 machine sets no limit. This one keeps the output to a size that fool exec reads.
	maxCodeWords = 1_000_000
)

func familyOf(dialect nested.Dialect) family {
	switch dialect {
	case nested.Dialect2017:
		return family{
			park: "srv", unpark: "lrv", codeWords: maxCodeWords, functionWords: 1,
			objects: machineObjects{tables: map[*nested.Class]string{}},
		}
	case nested.DialectCesena:
		return family{
			park: "stm", unpark: "ltm", readsComments: true, codeWords: cesenaCodeWords, functionWords: 2,
			objects: handmadeObjects{tables: map[*nested.Class]int{}},
		}
	default:
		// A lone expression may be meant for either machine, so it uses what both have.
		// It has no classes and no frames, which leaves fp free to be the scratch register.
		return family{park: "sfp", unpark: "lfp", codeWords: cesenaCodeWords, objects: machineObjects{}}
	}
}
