package core

import "fool/svm/internal/repr"

// key names a field: an int, or a string that is not how any int is spelt.
type key struct {
	value repr.Word
	name  int64 // the string's index among the literals, or noName if it can be no named field
}

const noName = -1

// keyOf is the key that getentry or putentry names in a record.
func (m *State) keyOf(record, value repr.Word) (key, error) {
	if repr.IsInt(value) {
		return key{value, noName}, nil
	}
	t, err := m.textOf(value)
	if err == nil && t.record != 0 {
		value, err = m.newString(t)
		t = plain(m.bytesOf(value))
	}
	if err != nil {
		return key{}, err
	}
	if n, isNumber := parseCanonical(t.bytes); isNumber {
		return key{repr.BoxInt(n), noName}, nil
	}
	if t.length <= m.longestLiteral && m.layouts.namesOf(m.LayoutOf(record)) != nil {
		if name, isLiteral := m.Module.Strings.Find(string(t.bytes)); isLiteral {
			return key{m.Literals[name], name}, nil
		}
	}
	if !m.isString(value) {
		value, err = m.newString(t)
	}
	return key{value, noName}, err
}

// propertyKey is the key that getprop or putprop names.
func (m *State) propertyKey(name int64) key {
	if n, isNumber := parseCanonical(m.bytesOf(m.Literals[name])); isNumber {
		return key{repr.BoxInt(n), noName}
	}
	return key{m.Literals[name], name}
}

// parseCanonical reads a text that is just how an int is printed.
func parseCanonical(text []byte) (int32, bool) {
	const longest = len("-2147483648")
	sign, digits := int64(1), text
	if len(text) > 0 && text[0] == '-' {
		sign, digits = -1, text[1:]
	}
	if len(digits) == 0 || len(text) > longest || digits[0] == '0' && len(text) > 1 {
		return 0, false
	}
	n := int64(0)
	for _, digit := range digits {
		if digit-'0' > 9 {
			return 0, false
		}
		n = 10*n + sign*int64(digit-'0')
	}
	return int32(n), n == int64(int32(n))
}
