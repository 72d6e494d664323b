// Package annex lays out the words that machine code shares with Go. They lie just below
// cell 0 of the heap, so one register reaches both, and no reference can reach them.
//
// Every place is given in bytes from cell 0, and so is negative. The package holds no state.
package annex

import (
	"fool/svm/internal/loader"
	"fool/svm/internal/repr"
)

// The single words.
const (
	// Next is where the next object goes. Its upper half counts objects, so that one addition serves both.
	Next     = -repr.WordBytes * (1 + iota)
	End      // of the run that objects are taken from
	Fuel     // the steps left
	Budget   // how much machine code may do before it lets Go run
	Point    // the number of the point at which machine code has left
	Resume   // the address at which it goes on
	Stack    // its stack pointer
	Target   // the address of the function that Go wants called
	Wanted   // the index of a function that was called, but has no machine code
	GoStack  // Go's own stack pointer, while machine code runs
	GoFrame  // and its frame pointer, or on arm64 its return address
	lastWord = GoFrame
)

// The arrays of words.
const (
	// MostRegisters is as many as any processor lets the allocator use.
	MostRegisters = 24
	// ArgumentRegisters is how many arguments travel in registers 0, 1 and so on. A result comes back in 0.
	ArgumentRegisters = 8
	// CacheEntries is the size of the cache, which remembers what Go has looked up.
	CacheEntries = 4096

	Registers = lastWord - repr.WordBytes*MostRegisters // as they were when machine code left
	// DigitsEnd is where the digits of a number end, when machine code has spelt one.
	DigitsEnd    = Registers - repr.WordBytes
	digitBytes   = 16
	Routines     = DigitsEnd - digitBytes - repr.WordBytes*RoutineCount // the address of each
	CacheKeys    = Routines - repr.WordBytes*CacheEntries
	CacheAnswers = CacheKeys - repr.WordBytes*CacheEntries
	// Arguments holds those that have no register, from the call to the start of the callee.
	Arguments = CacheAnswers - repr.WordBytes*loader.MaxFrameSize
)

// Routine is a piece of machine code that does the usual cases of an instruction which is too long to repeat at every use.
// It finds its operands in Arguments, and leaves its result in place of the first. So its caller keeps all its
// registers. The result is unbound, and nothing has changed, if Go must do the instruction after all.
type Routine int64

// The routines.
const (
	NoRoutine Routine = iota
	GetProperty
	PutProperty
	GetEntry
	PutEntry
	Equal
	Join
	SpellInt
	SpellChar
	Substring
	RoutineCount = iota
)

// Layout places the arrays whose length depends on the program.
type Layout struct {
	Globals int64
	Entries int64 // the address of each function
	// Tables has a word for each entry of the program's tables. A class's are its arity for apply,
	// and then the address of each method. An array's second and third are the first of the
	// headers that are sure to fit in it, and their number.
	Tables int64
}

// LayoutFor returns the layout of a program.
func LayoutFor(p *loader.Program) Layout {
	var l Layout
	l.Globals = Arguments - repr.WordBytes*int64(len(p.Module.Globals))
	l.Entries = l.Globals - repr.WordBytes*int64(len(p.Functions))
	l.Tables = l.Entries - repr.WordBytes*int64(len(p.Tables))
	return l
}

// Question is a kind of thing that the cache remembers. Each is asked of an owner and a member.
type Question int64

// The questions.
const (
	WhichSlot  Question = 1 + iota // of a header and an interface's method: where in the table it is
	Belongs                        // of a header and the header of a type: 1 or 0
	IsCast                         // the same, but it is there only if a cast succeeds
	MayStore                       // of a header and the header of an array: it is there only if so
	WhereIs                        // of a record's layout and a name: the place of the field
	WhereToPut                     // the same, with the layout afterwards in the upper half
	// Questions is above them all.
	Questions = 8
)

// Subject joins a question and its member. A key is an owner in the lower half, and this in the upper.
func (q Question) Subject(member int64) int64 { return member*Questions + int64(q) }

// CacheSpread is the factor of the subject in a key's hash, to which the owner is added.
const CacheSpread = 97
