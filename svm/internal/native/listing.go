package native

import (
	"encoding/binary"
	"fmt"
	"slices"

	"fool/internal/bytecode"
	"fool/internal/inspect"
	"fool/internal/machine"
	"fool/svm/internal/core"
	"fool/svm/internal/loader"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

// List compiles every function and runs none. rowAt describes a stack instruction.
func List(state *core.State, rowAt func(*loader.Function, int) inspect.Row) ([]machine.Routine, error) {
	if !IsSupported() {
		return nil, errUnsupported()
	}
	c := newCompiler(state, processor, 0)
	c.stubs()
	var routines []machine.Routine
	for _, f := range state.Functions {
		u, err := c.compile(f, loader.Entry)
		if err != nil {
			return nil, fmt.Errorf("cannot compile %s to machine code: %w", f.Name, err)
		}
		c.entries[f.Index] = u.entry
		routines = append(routines, machine.Routine{Name: f.Name, Pieces: u.pieces(rowAt)})
	}
	return routines, nil
}

func (u *unit) pieces(rowAt func(*loader.Function, int) inspect.Row) []machine.Piece {
	between := func(start, end int) machine.Piece {
		return machine.Piece{Position: start, Code: u.Code[start-u.Start : end-u.Start]}
	}
	var pieces []machine.Piece
	for i, m := range u.marks {
		end := u.exitsAt
		if i+1 < len(u.marks) {
			end = u.marks[i+1].position
		}
		piece := between(m.position, end)
		if i == 0 {
			piece.Purpose = "the frame"
		} else {
			piece.Rows = rowsUpTo(m.Place, rowAt)
		}
		pieces = append(pieces, piece)
	}
	exits, table := between(u.exitsAt, u.tableAt), machine.Piece{Position: u.tableAt, Purpose: "jump tables"}
	exits.Purpose = "ways out to Go"
	for word := range slices.Chunk(between(u.tableAt, u.Position()).Code, repr.WordBytes) {
		table.Table = append(table.Table, int(binary.LittleEndian.Uint64(word)))
	}
	return slices.DeleteFunc(append(pieces, exits, table), func(p machine.Piece) bool { return len(p.Code)+len(p.Table) == 0 })
}

// rowsUpTo adds the instructions before a place that only move values about, and so have no code of their own.
func rowsUpTo(place ssa.Place, rowAt func(*loader.Function, int) inspect.Row) (rows []inspect.Row) {
	f, first := place.Site.Function, place.Address
	for first > 0 && !f.Facts[first].IsTarget && f.Code[first-1].Op <= bytecode.Store {
		first--
	}
	for address := first; address <= place.Address; address++ {
		rows = append(rows, rowAt(f, address))
	}
	return rows
}
