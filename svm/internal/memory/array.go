package memory

import (
	"slices"
	"unsafe"
)

// hugePage is the size at which the system can map memory with one page in place of 512.
const hugePage = 2 << 20

// Array is a slice of zeros that only grows. The zero value lives in Go's heap, and
// moves when it grows. One that is made by Over or ReserveArray stays where it is.
type Array[T Plain] struct {
	Items     []T
	room      Region
	committed int // bytes
}

// Over returns an empty array that can grow to fill room.
func Over[T Plain](room Region) Array[T] { return Array[T]{room: room} }

// ReserveArray returns an empty array that grows in place up to limit items, if the system allows that.
func ReserveArray[T Plain](limit int) Array[T] {
	room, _ := Reserve(RoundUp(limit * int(unsafe.Sizeof(*new(T))))) // nil will do
	return Over[T](room)
}

// Grow makes the array at least length long, and reports whether the system has allowed it.
func (a *Array[T]) Grow(length int) bool {
	bytes := length * int(unsafe.Sizeof(*new(T)))
	switch {
	case length <= len(a.Items):
		return true
	case a.room == nil:
		a.Items = append(a.Items, make([]T, length-len(a.Items))...)
		return true
	case bytes > len(a.room) || bytes > a.committed && !a.commit(bytes):
		return false
	}
	a.Items = View[T](a.room[:bytes])
	return true
}

func (a *Array[T]) commit(bytes int) bool {
	end := RoundUp(bytes)
	if end > hugePage {
		end = min(end+int(-(a.room.Address()+uintptr(end))%hugePage), len(a.room))
		a.room[a.committed:end].preferHugePages()
	}
	if a.room[a.committed:end].Commit() != nil {
		return false
	}
	a.committed = end
	return true
}

// Clone returns a copy in Go's heap.
func (a *Array[T]) Clone() Array[T] { return Array[T]{Items: slices.Clone(a.Items)} }

// Release gives back an array that ReserveArray has made.
func (a *Array[T]) Release() {
	a.room.Release()
	*a = Array[T]{}
}
