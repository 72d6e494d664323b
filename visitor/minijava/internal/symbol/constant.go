package symbol

import "strings"

// Constant is the value of a constant expression, whose type says how to read it.
type Constant struct {
	Number int64 // a number or a char; 0 or 1 for a boolean
	text   *rope
}

// rope is a string, or two ropes end to end. Joining copies nothing, which keeps a
// long concatenation linear.
type rope struct {
	text        string
	left, right *rope
	size        int
}

// maxJoinedBytes is the most that javac allows in a constant. Without a bound, a few
// dozen constants that each double the last would fill the memory.
const maxJoinedBytes = 65535

// NewText returns a constant string.
func NewText(text string) *Constant { return &Constant{text: &rope{text: text, size: len(text)}} }

// NewBool returns a constant boolean.
func NewBool(value bool) *Constant {
	if value {
		return &Constant{Number: 1}
	}
	return &Constant{}
}

// Concat joins two constant strings. It returns nil if the result is too long to be one.
func (c *Constant) Concat(right *Constant) *Constant {
	switch size := c.text.size + right.text.size; {
	case c.text.size == 0:
		return right
	case right.text.size == 0:
		return c
	case size > maxJoinedBytes:
		return nil
	default:
		return &Constant{text: &rope{left: c.text, right: right.text, size: size}}
	}
}

// Text returns the value of a constant string.
func (c *Constant) Text() string {
	if c.text.left != nil {
		var flat strings.Builder
		c.text.writeTo(&flat)
		*c.text = rope{text: flat.String(), size: flat.Len()}
	}
	return c.text.text
}

func (r *rope) writeTo(out *strings.Builder) {
	for ; r.left != nil; r = r.right {
		r.left.writeTo(out)
	}
	out.WriteString(r.text)
}
