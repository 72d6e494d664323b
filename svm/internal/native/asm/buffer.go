package asm

import "encoding/binary"

// Label names a position in the code. It may be jumped to before it is placed.
type Label struct {
	Position int
	IsPlaced bool
}

// Buffer holds a piece of code that is being written. Positions count from the start of all code.
type Buffer struct {
	Start      int
	Code       []byte
	references []reference
}

type reference struct {
	at    int
	label *Label
}

// Position returns where the next instruction goes.
func (b *Buffer) Position() int { return b.Start + len(b.Code) }

// Place gives a label the position of the next instruction.
func (b *Buffer) Place(label *Label) { *label = Label{b.Position(), true} }

// Refer notes that the next four bytes depend on a label.
func (b *Buffer) Refer(label *Label) {
	b.references = append(b.references, reference{b.Position(), label})
}

// Bytes appends some.
func (b *Buffer) Bytes(bytes ...byte) { b.Code = append(b.Code, bytes...) }

// Word32 appends four bytes, the lowest first.
func (b *Buffer) Word32(word uint32) { b.Code = binary.LittleEndian.AppendUint32(b.Code, word) }

// Word64 appends eight.
func (b *Buffer) Word64(word uint64) { b.Code = binary.LittleEndian.AppendUint64(b.Code, word) }

// Or32 sets bits in the four bytes at a position.
func (b *Buffer) Or32(at int, bits uint32) {
	binary.LittleEndian.PutUint32(b.Code[at-b.Start:], b.Read32(at)|bits)
}

// Read32 returns the four bytes at a position.
func (b *Buffer) Read32(at int) uint32 { return binary.LittleEndian.Uint32(b.Code[at-b.Start:]) }

// Backpatch completes every reference, once all labels are placed.
func (b *Buffer) Backpatch(e Encoder) {
	for _, r := range b.references {
		e.Patch(r.at, r.label.Position)
	}
}
