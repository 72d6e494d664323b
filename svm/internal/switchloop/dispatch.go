package switchloop

import (
	"fool/svm/internal/repr"
	"fool/svm/internal/slot"
)

// dispatch is the loop itself. It runs until an instruction needs help, and then
// returns true with pc at that instruction, or until attention is asked for.
//
// It calls no function that is not inlined. One call anywhere in the loop would
// make Go keep pc, the frame and the cells in memory instead of in registers.
// Go inlines only the very smallest functions into one as large as dispatchFused,
// which is generated from this; a test checks that they are.
func (f *Loop) dispatch() bool {
	cells, here := f.Heap.Cells, f.windows[f.pc]
	var in *slot.Instr
	fr := f.frameAt(f.base)
	for {
		in = &here[0]
		switch in.Op {
		case slot.Tick:
			if f.Host.Fuel < repr.Word(in.K) {
				goto help
			}
			f.Host.Fuel -= repr.Word(in.K)
		case slot.CountDown:
			if in.K--; in.K < 0 {
				goto help
			}
		case slot.Move:
			fr[in.A] = fr[in.B]
		case slot.Const:
			fr[in.A] = repr.Word(uint32(in.K)) | repr.Word(in.Target)<<32
		case slot.GetGlobal:
			fr[in.A] = f.Globals[in.K]
		case slot.PutGlobal:
			f.Globals[in.K] = fr[in.B]

		case slot.Add:
			fr[in.A] = repr.Word(int32(fr[in.B] + fr[in.C]))
		case slot.AddK:
			fr[in.A] = repr.Word(int32(fr[in.B]) + in.K)
		case slot.Sub:
			fr[in.A] = repr.Word(int32(fr[in.B] - fr[in.C]))
		case slot.SubFromK:
			fr[in.A] = repr.Word(in.K - int32(fr[in.B]))
		case slot.Mult:
			fr[in.A] = repr.Word(int32(fr[in.B] * fr[in.C]))
		case slot.MultK:
			fr[in.A] = repr.Word(int32(fr[in.B]) * in.K)
		case slot.Div:
			if int32(fr[in.C]) == 0 {
				goto help
			}
			fr[in.A] = repr.Word(int32(fr[in.B]) / int32(fr[in.C]))
		case slot.DivK:
			fr[in.A] = repr.Word(int32(fr[in.B]) / in.K)
		case slot.Rem:
			if int32(fr[in.C]) == 0 {
				goto help
			}
			fr[in.A] = repr.Word(int32(fr[in.B]) % int32(fr[in.C]))
		case slot.RemK:
			fr[in.A] = repr.Word(int32(fr[in.B]) % in.K)
		case slot.Shl:
			fr[in.A] = repr.Word(int32(fr[in.B]) << (fr[in.C] & 31))
		case slot.ShlK:
			fr[in.A] = repr.Word(int32(fr[in.B]) << (in.K & 31))
		case slot.Shr:
			fr[in.A] = fr[in.B] >> (fr[in.C] & 31)
		case slot.Ushr:
			fr[in.A] = repr.Word(int32(uint32(fr[in.B]) >> (fr[in.C] & 31)))
		case slot.UshrK:
			fr[in.A] = repr.Word(int32(uint32(fr[in.B]) >> (in.K & 31)))
		case slot.LongAdd:
			fr[in.A] = fr[in.B] + fr[in.C]
		case slot.LongAddK:
			fr[in.A] = fr[in.B] + repr.Word(in.K)
		case slot.LongSub:
			fr[in.A] = fr[in.B] - fr[in.C]
		case slot.LongMult:
			fr[in.A] = fr[in.B] * fr[in.C]
		case slot.LongMultK:
			fr[in.A] = fr[in.B] * repr.Word(in.K)
		case slot.LongDiv:
			if fr[in.C] == 0 {
				goto help
			}
			fr[in.A] = fr[in.B] / fr[in.C]
		case slot.LongDivK:
			fr[in.A] = fr[in.B] / repr.Word(in.K)
		case slot.LongRem:
			if fr[in.C] == 0 {
				goto help
			}
			fr[in.A] = fr[in.B] % fr[in.C]
		case slot.LongRemK:
			fr[in.A] = fr[in.B] % repr.Word(in.K)
		case slot.LongShl:
			fr[in.A] = fr[in.B] << (fr[in.C] & 63)
		case slot.LongShlK:
			fr[in.A] = fr[in.B] << (in.K & 63)
		case slot.LongShr:
			fr[in.A] = fr[in.B] >> (fr[in.C] & 63)
		case slot.ShrK:
			fr[in.A] = fr[in.B] >> (in.K & 63)
		case slot.LongUshr:
			fr[in.A] = repr.Word(uint64(fr[in.B]) >> (fr[in.C] & 63))
		case slot.LongUshrK:
			fr[in.A] = repr.Word(uint64(fr[in.B]) >> (in.K & 63))
		case slot.NatAdd:
			fr[in.A] = repr.Word(uint32(fr[in.B] + fr[in.C]))
		case slot.NatAddK:
			fr[in.A] = repr.Word(uint32(fr[in.B] + repr.Word(in.K)))
		case slot.NatSub:
			fr[in.A] = max(fr[in.B]-fr[in.C], 0)
		case slot.NatSubK:
			fr[in.A] = max(fr[in.B]-repr.Word(in.K), 0)
		case slot.NatMult:
			fr[in.A] = repr.Word(uint32(fr[in.B] * fr[in.C]))
		case slot.NatMultK:
			fr[in.A] = repr.Word(uint32(fr[in.B] * repr.Word(in.K)))
		case slot.And:
			fr[in.A] = fr[in.B] & fr[in.C]
		case slot.AndK:
			fr[in.A] = fr[in.B] & repr.Word(in.K)
		case slot.Or:
			fr[in.A] = fr[in.B] | fr[in.C]
		case slot.OrK:
			fr[in.A] = fr[in.B] | repr.Word(in.K)
		case slot.Xor:
			fr[in.A] = fr[in.B] ^ fr[in.C]
		case slot.XorK:
			fr[in.A] = fr[in.B] ^ repr.Word(in.K)
		case slot.ToBool:
			fr[in.A] = repr.Truth(fr[in.B] != 0)
		case slot.ToInt:
			fr[in.A] = repr.Word(int32(fr[in.B]))

		case slot.Jump:
			goto jump
		case slot.IfEqual:
			if fr[in.B] == fr[in.C] {
				goto jump
			}
		case slot.IfEqualK:
			if fr[in.B] == repr.Word(in.K) {
				goto jump
			}
		case slot.IfNotEqual:
			if fr[in.B] != fr[in.C] {
				goto jump
			}
		case slot.IfNotEqualK:
			if fr[in.B] != repr.Word(in.K) {
				goto jump
			}
		case slot.IfLess:
			if fr[in.B] < fr[in.C] {
				goto jump
			}
		case slot.IfLessK:
			if fr[in.B] < repr.Word(in.K) {
				goto jump
			}
		case slot.IfLessOrEqual:
			if fr[in.B] <= fr[in.C] {
				goto jump
			}
		case slot.IfLessOrEqualK:
			if fr[in.B] <= repr.Word(in.K) {
				goto jump
			}
		case slot.IfGreaterK:
			if fr[in.B] > repr.Word(in.K) {
				goto jump
			}
		case slot.IfGreaterOrEqualK:
			if fr[in.B] >= repr.Word(in.K) {
				goto jump
			}

		case slot.Call:
			here = in.To
			goto call
		case slot.CallDirect:
			if fr[in.B] == 0 {
				goto help
			}
			here = in.To
			goto call
		case slot.CallVirtual:
			if fr[in.B] == 0 {
				goto help
			}
			here = f.methods[cells[fr[in.B]+repr.HeaderCell]+in.Target]
			goto call
		case slot.CallInterface:
			key := cacheKey{cells[fr[in.B]+repr.HeaderCell], in.Target}
			if f.cache[key.hash()].key != key {
				goto help
			}
			here = f.windows[f.cache[key.hash()].found]
			goto call
		case slot.TailCall:
			here = in.To
			goto tailCall
		case slot.TailCallVirtual:
			if fr[in.B] == 0 {
				goto help
			}
			here = f.methods[cells[fr[in.B]+repr.HeaderCell]+in.Target]
			goto tailCall
		case slot.CheckReceiver:
			if fr[in.B] == 0 {
				goto help
			}
		case slot.Return:
			value := fr[in.B]
			next, distance, result := slot.SplitLink(fr[in.C])
			f.base -= distance
			fr, here = f.frameAt(f.base), f.windows[next]
			fr[result] = value
			continue

		case slot.New:
			h := f.Heap
			object := h.Next
			if object+int(in.Target) > h.End {
				goto help
			}
			h.Next += int(in.Target)
			cells[object+repr.HeaderCell] = in.K
			fr[in.A] = repr.Word(object)
			f.CountAllocation(int(in.Target))
		case slot.GetField:
			if fr[in.B] == 0 {
				goto help
			}
			fr[in.A] = repr.Word(cells[fr[in.B]+repr.Word(in.K)])
		case slot.GetLongField:
			if fr[in.B] == 0 {
				goto help
			}
			fr[in.A] = repr.ReadLong(cells, fr[in.B]+repr.Word(in.K))
		case slot.PutField:
			if fr[in.B] == 0 {
				goto help
			}
			cells[fr[in.B]+repr.Word(in.K)] = int32(fr[in.C])
		case slot.PutFieldK:
			if fr[in.B] == 0 {
				goto help
			}
			cells[fr[in.B]+repr.Word(in.K)] = in.Target
		case slot.PutLongField:
			if fr[in.B] == 0 {
				goto help
			}
			repr.WriteLong(cells, fr[in.B]+repr.Word(in.K), fr[in.C])
		case slot.Cast:
			if header := cells[fr[in.B]+repr.HeaderCell]; header != 0 && (header < in.K || header >= in.Target) {
				if key := typeKey(header, in.K); f.cache[key.hash()] != (cached{key, 1}) {
					goto help
				}
			}
			fr[in.A] = fr[in.B]
		case slot.InstanceOf:
			fr[in.A] = repr.Truth(uint32(cells[fr[in.B]+repr.HeaderCell]-in.K) < uint32(in.Target-in.K))
		case slot.InstanceOfCached:
			key := typeKey(cells[fr[in.B]+repr.HeaderCell], in.K)
			if f.cache[key.hash()].key != key {
				goto help
			}
			fr[in.A] = repr.Word(f.cache[key.hash()].found)
		case slot.Length:
			if fr[in.B] == 0 {
				goto help
			}
			fr[in.A] = repr.Word(cells[fr[in.B]+repr.LengthCell])

		// Null has length 0, so the bounds check is the null check too.
		case slot.LoadCell:
			if !repr.InBounds(cells, fr[in.B], fr[in.C]) {
				goto help
			}
			fr[in.A] = repr.Word(cells[fr[in.B]+repr.FirstElementCell+fr[in.C]])
		case slot.LoadLong:
			if !repr.InBounds(cells, fr[in.B], fr[in.C]) {
				goto help
			}
			fr[in.A] = repr.ReadLong(cells, repr.ValueAt(fr[in.B], fr[in.C]))
		case slot.LoadBit:
			if !repr.InBounds(cells, fr[in.B], fr[in.C]) {
				goto help
			}
			fr[in.A] = repr.ReadBit(cells, fr[in.B], fr[in.C])
		case slot.StoreCell:
			if !repr.InBounds(cells, fr[in.B], fr[in.C]) {
				goto help
			}
			cells[fr[in.B]+repr.FirstElementCell+fr[in.C]] = int32(fr[in.A])
		case slot.StoreCellK:
			if !repr.InBounds(cells, fr[in.B], fr[in.C]) {
				goto help
			}
			cells[fr[in.B]+repr.FirstElementCell+fr[in.C]] = in.K
		case slot.StoreLong:
			if !repr.InBounds(cells, fr[in.B], fr[in.C]) {
				goto help
			}
			repr.WriteLong(cells, repr.ValueAt(fr[in.B], fr[in.C]), fr[in.A])
		case slot.StoreBit:
			if !repr.InBounds(cells, fr[in.B], fr[in.C]) {
				goto help
			}
			repr.SetBit(repr.BitCell(cells, fr[in.B], fr[in.C]), fr[in.C], fr[in.A])
		case slot.StoreBitK:
			if !repr.InBounds(cells, fr[in.B], fr[in.C]) {
				goto help
			}
			repr.SetBit(repr.BitCell(cells, fr[in.B], fr[in.C]), fr[in.C], repr.Word(in.K))
		case slot.StoreReference:
			if !repr.InBounds(cells, fr[in.B], fr[in.C]) {
				goto help
			}
			// The array's table has a range of headers that are sure to fit. Null's is 0.
			header, fit := cells[fr[in.A]+repr.HeaderCell], cells[fr[in.B]+repr.HeaderCell]+repr.FirstSlotEntry
			if header != 0 && (header < f.Tables[fit] || header >= f.Tables[fit+1]) {
				if key := typeKey(header, f.Tables[fit]); f.cache[key.hash()] != (cached{key, 1}) {
					goto help
				}
			}
			cells[fr[in.B]+repr.FirstElementCell+fr[in.C]] = int32(fr[in.A])
		case slot.StringLength:
			if fr[in.B] == 0 {
				goto help
			}
			fr[in.A] = repr.Word(cells[fr[in.B]+repr.UnitCountCell])
		case slot.CharAt:
			s, index := fr[in.B], fr[in.C]
			if !repr.InBounds(cells, s, index) || cells[s+repr.UnitCountCell] != cells[s+repr.LengthCell] {
				goto help
			}
			at := s + repr.CountedBodyCell
			if cells[s+repr.LengthCell] >= repr.LongString {
				at, index = repr.Word(cells[at+repr.BufferCell])+repr.BufferCells, index+repr.Word(cells[at+repr.StartCell])
			}
			fr[in.A] = repr.ReadByte(cells, at, index)

		case slot.Box:
			fr[in.A] = repr.Word(in.K)<<32 | repr.Word(uint32(fr[in.B]))
		case slot.Truth:
			if fr[in.B]>>32 != repr.BoolTag {
				goto help
			}
			fr[in.A] = repr.Word(int32(fr[in.B]))
		case slot.Unbox:
			if uint32(repr.HeaderOf(cells, fr[in.B])-in.K) >= uint32(in.Target-in.K) {
				goto help
			}
			fr[in.A] = fr[in.B]
		case slot.GetBound:
			if f.Globals[in.K] == repr.Unbound {
				goto help
			}
			fr[in.A] = f.Globals[in.K]
		case slot.Apply:
			header := repr.HeaderOf(cells, fr[in.B])
			if int32(f.Arities[header]) != in.Target {
				goto help
			}
			if here = f.methods[header+repr.FirstSlotEntry]; in.To != nil && in.To != here {
				goto help
			}
			goto call
		case slot.NewRecord:
			record, size := f.Heap.Next, repr.RecordCells+2*int(in.K)
			if record+size > f.Heap.End {
				goto help
			}
			f.Heap.Next += size
			cells[record+repr.HeaderCell], cells[record+repr.LayoutCell] = repr.RecordHeader, in.K
			fr[in.A] = repr.Word(record)
			f.CountAllocation(size)
		case slot.GetProperty:
			holder, place := fr[in.B], repr.Word(in.C)
			if repr.HeaderOf(cells, holder) != repr.RecordHeader {
				goto help
			}
			if layout := cells[holder+repr.LayoutCell]; layout != in.K {
				key := cacheKey{^layout, in.PC}
				if f.cache[key.hash()].key != key {
					goto help
				}
				place = repr.Word(f.cache[key.hash()].found)
			}
			if place >= repr.Spilt {
				holder, place = repr.Word(cells[holder+repr.SpillCell]), place-repr.Spilt
			}
			fr[in.A] = repr.ReadLong(cells, holder+place)
		case slot.PutProperty:
			holder, place := fr[in.B], repr.Word(in.A)
			if repr.HeaderOf(cells, holder) != repr.RecordHeader || cells[holder+repr.LayoutCell] != in.K ||
				in.Target != in.K && cells[holder+repr.TableCell] != 0 {
				goto help
			}
			if cells[holder+repr.LayoutCell] = in.Target; place >= repr.Spilt {
				holder, place = repr.Word(cells[holder+repr.SpillCell]), place-repr.Spilt
			}
			repr.WriteLong(cells, holder+place, fr[in.C])
		case slot.GetEntry:
			if repr.HeaderOf(cells, fr[in.B]) != repr.RecordHeader {
				goto help
			}
			dense, index := repr.Word(cells[fr[in.B]+repr.DenseCell]), fr[in.C]-repr.IntTag<<32
			if uint64(index) >= uint64(cells[dense+repr.LengthCell]) {
				goto help
			}
			value := repr.ReadLong(cells, repr.ValueAt(dense, index))
			if value == repr.Unbound {
				value = repr.None
			}
			fr[in.A] = value
		case slot.PutEntry:
			if repr.HeaderOf(cells, fr[in.B]) != repr.RecordHeader {
				goto help
			}
			dense, index := repr.Word(cells[fr[in.B]+repr.DenseCell]), fr[in.C]-repr.IntTag<<32
			if uint64(index) >= uint64(cells[dense+repr.LengthCell]) {
				goto help
			}
			repr.WriteLong(cells, repr.ValueAt(dense, index), fr[in.A])
		case slot.DynamicAdd:
			if !repr.AreInts(fr[in.B], fr[in.C]) {
				goto help
			}
			fr[in.A] = repr.BoxInt(int32(fr[in.B]) + int32(fr[in.C]))
		case slot.DynamicAddK:
			if !repr.IsInt(fr[in.B]) {
				goto help
			}
			fr[in.A] = repr.BoxInt(int32(fr[in.B]) + in.K)
		case slot.DynamicSub:
			if !repr.AreInts(fr[in.B], fr[in.C]) {
				goto help
			}
			fr[in.A] = repr.BoxInt(int32(fr[in.B]) - int32(fr[in.C]))
		case slot.DynamicSubK:
			if !repr.IsInt(fr[in.B]) {
				goto help
			}
			fr[in.A] = repr.BoxInt(int32(fr[in.B]) - in.K)
		case slot.DynamicMult:
			if !repr.AreInts(fr[in.B], fr[in.C]) {
				goto help
			}
			fr[in.A] = repr.BoxInt(int32(fr[in.B]) * int32(fr[in.C]))
		case slot.DynamicMultK:
			if !repr.IsInt(fr[in.B]) {
				goto help
			}
			fr[in.A] = repr.BoxInt(int32(fr[in.B]) * in.K)
		case slot.DynamicDiv:
			if !repr.AreInts(fr[in.B], fr[in.C]) || int32(fr[in.C]) == 0 {
				goto help
			}
			fr[in.A] = repr.BoxInt(int32(fr[in.B]) / int32(fr[in.C]))
		case slot.DynamicDivK:
			if !repr.IsInt(fr[in.B]) {
				goto help
			}
			fr[in.A] = repr.BoxInt(int32(fr[in.B]) / in.K)
		case slot.IfDynamicEqual:
			if fr[in.B] == fr[in.C] {
				goto jump
			} else if repr.HeaderOf(cells, fr[in.B]) == repr.StringHeader {
				goto help
			}
		case slot.IfDynamicNotEqual:
			if fr[in.B] != fr[in.C] {
				if repr.HeaderOf(cells, fr[in.B]) == repr.StringHeader {
					goto help
				}
				goto jump
			}
		case slot.IfDynamicEqualK:
			if fr[in.B] == repr.BoxInt(in.K) {
				goto jump
			}
		case slot.IfDynamicNotEqualK:
			if fr[in.B] != repr.BoxInt(in.K) {
				goto jump
			}
		case slot.IfDynamicLess:
			if !repr.AreInts(fr[in.B], fr[in.C]) {
				goto help
			} else if int32(fr[in.B]) < int32(fr[in.C]) {
				goto jump
			}
		case slot.IfDynamicLessK:
			if !repr.IsInt(fr[in.B]) {
				goto help
			} else if int32(fr[in.B]) < in.K {
				goto jump
			}
		case slot.IfDynamicLessOrEqual:
			if !repr.AreInts(fr[in.B], fr[in.C]) {
				goto help
			} else if int32(fr[in.B]) <= int32(fr[in.C]) {
				goto jump
			}
		case slot.IfDynamicLessOrEqualK:
			if !repr.IsInt(fr[in.B]) {
				goto help
			} else if int32(fr[in.B]) <= in.K {
				goto jump
			}
		case slot.IfDynamicGreater:
			if !repr.AreInts(fr[in.B], fr[in.C]) {
				goto help
			} else if int32(fr[in.B]) > int32(fr[in.C]) {
				goto jump
			}
		case slot.IfDynamicGreaterK:
			if !repr.IsInt(fr[in.B]) {
				goto help
			} else if int32(fr[in.B]) > in.K {
				goto jump
			}
		case slot.IfDynamicGreaterOrEqual:
			if !repr.AreInts(fr[in.B], fr[in.C]) {
				goto help
			} else if int32(fr[in.B]) >= int32(fr[in.C]) {
				goto jump
			}
		case slot.IfDynamicGreaterOrEqualK:
			if !repr.IsInt(fr[in.B]) {
				goto help
			} else if int32(fr[in.B]) >= in.K {
				goto jump
			}
		default:
			goto help
		}
		here = in.Next
		continue

	tailCall:
		{
			link := fr[in.A]
			fr[0] = fr[in.B]
			for i := slot.Index(1); i < slot.Index(in.K); i++ {
				fr[i] = fr[in.C+i]
			}
			fr[slot.Index(in.K)] = link
		}
		goto poll
	call:
		if f.base+int(in.C)+len(fr) > len(f.Stack) {
			goto help
		}
		fr[in.C] = fr[in.B]
		fr[slot.Index(in.K)] = slot.MakeLink(in)
		f.base += int(in.C)
		fr = f.frameAt(f.base)
		goto poll
	jump:
		here = in.To
	poll:
		if f.Host.Attention.Load() {
			goto attend
		}
	}
attend:
	f.pc = int(here[0].PC)
	return false
help:
	f.pc = int(in.PC)
	return true
}

func (f *Loop) frameAt(base int) *slot.Frame {
	return (*slot.Frame)(f.Stack[base : base+len(slot.Frame{})])
}
