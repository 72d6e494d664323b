// Package memory takes address space straight from the system, outside Go's own heap.
//
// Reserving a range costs nothing, and any access to it is a crash. Committing makes a part
// of it usable. So an array can grow in place, without ever being held twice, and
// Release gives it all back at once. Machine code needs such memory too.
//
// It is the SVM's only use of unsafe.
package memory

import "unsafe"

// Granule is a multiple of every system's page size. Regions are split at its multiples.
const Granule = 64 << 10

// RoundUp returns the first multiple of Granule that is not below bytes.
func RoundUp(bytes int) int { return (bytes + Granule - 1) &^ (Granule - 1) }

// Region is a range of addresses that Reserve has returned, or a part of one.
type Region []byte

// Address returns where the region starts.
func (r Region) Address() uintptr { return uintptr(unsafe.Pointer(unsafe.SliceData(r))) }

// ReserveShare reserves up to bytes, and no less than least. Where address space is
// rationed (ulimit -v), it leaves as much as it takes, or Go's own heap would starve.
func ReserveShare(bytes, least int) (Region, error) {
	for bytes = RoundUp(bytes); ; bytes = RoundUp(bytes / 2) {
		region, err := Reserve(2 * bytes)
		if err == nil {
			region.Release()
			region, err = Reserve(bytes) // which another run may just have taken
		}
		if err == nil || bytes/2 < max(least, Granule) {
			return region, err
		}
	}
}

// Plain is the types that hold no Go pointer, and so may live where Go's collector does not look.
type Plain interface {
	byte | int32 | int64 | uint64
}

// View returns the same memory as elements of another type.
func View[To, From Plain](items []From) []To {
	bytes := uintptr(len(items)) * unsafe.Sizeof(*new(From))
	return unsafe.Slice((*To)(unsafe.Pointer(unsafe.SliceData(items))), bytes/unsafe.Sizeof(*new(To)))
}
