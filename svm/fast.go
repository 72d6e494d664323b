package svm

// dispatch is the fast loop. It runs until an instruction needs help, and then
// returns true with pc at that instruction, or until attention is asked for.
//
// It calls no function that is not inlined. One call anywhere in the loop would
// make Go keep pc, the frame and the cells in memory instead of in registers.
// Go inlines only the very smallest functions into one as large as dispatchFused,
// which is generated from this; a test checks that they are.
func (f *fastLoop) dispatch() bool {
	cells, here := f.heap.Cells, f.windows[f.pc]
	var in *instr
	fr := f.frameAt(f.base)
	for {
		in = &here[0]
		switch in.op {
		case opTick:
			if f.host.Fuel < word(in.k) {
				goto help
			}
			f.host.Fuel -= word(in.k)
		case opMove:
			fr[in.a] = fr[in.b]
		case opConst:
			fr[in.a] = word(uint32(in.k)) | word(in.target)<<32
		case opGetGlobal:
			fr[in.a] = f.globals[in.k]
		case opPutGlobal:
			f.globals[in.k] = fr[in.b]

		case opAdd:
			fr[in.a] = word(int32(fr[in.b] + fr[in.c]))
		case opAddK:
			fr[in.a] = word(int32(fr[in.b]) + in.k)
		case opSub:
			fr[in.a] = word(int32(fr[in.b] - fr[in.c]))
		case opSubFromK:
			fr[in.a] = word(in.k - int32(fr[in.b]))
		case opMult:
			fr[in.a] = word(int32(fr[in.b] * fr[in.c]))
		case opMultK:
			fr[in.a] = word(int32(fr[in.b]) * in.k)
		case opDiv:
			if int32(fr[in.c]) == 0 {
				goto help
			}
			fr[in.a] = word(int32(fr[in.b]) / int32(fr[in.c]))
		case opDivK:
			fr[in.a] = word(int32(fr[in.b]) / in.k)
		case opRem:
			if int32(fr[in.c]) == 0 {
				goto help
			}
			fr[in.a] = word(int32(fr[in.b]) % int32(fr[in.c]))
		case opRemK:
			fr[in.a] = word(int32(fr[in.b]) % in.k)
		case opShl:
			fr[in.a] = word(int32(fr[in.b]) << (fr[in.c] & 31))
		case opShlK:
			fr[in.a] = word(int32(fr[in.b]) << (in.k & 31))
		case opShr:
			fr[in.a] = fr[in.b] >> (fr[in.c] & 31)
		case opUshr:
			fr[in.a] = word(int32(uint32(fr[in.b]) >> (fr[in.c] & 31)))
		case opUshrK:
			fr[in.a] = word(int32(uint32(fr[in.b]) >> (in.k & 31)))
		case opLongAdd:
			fr[in.a] = fr[in.b] + fr[in.c]
		case opLongAddK:
			fr[in.a] = fr[in.b] + word(in.k)
		case opLongSub:
			fr[in.a] = fr[in.b] - fr[in.c]
		case opLongMult:
			fr[in.a] = fr[in.b] * fr[in.c]
		case opLongMultK:
			fr[in.a] = fr[in.b] * word(in.k)
		case opLongDiv:
			if fr[in.c] == 0 {
				goto help
			}
			fr[in.a] = fr[in.b] / fr[in.c]
		case opLongDivK:
			fr[in.a] = fr[in.b] / word(in.k)
		case opLongRem:
			if fr[in.c] == 0 {
				goto help
			}
			fr[in.a] = fr[in.b] % fr[in.c]
		case opLongRemK:
			fr[in.a] = fr[in.b] % word(in.k)
		case opLongShl:
			fr[in.a] = fr[in.b] << (fr[in.c] & 63)
		case opLongShlK:
			fr[in.a] = fr[in.b] << (in.k & 63)
		case opLongShr:
			fr[in.a] = fr[in.b] >> (fr[in.c] & 63)
		case opShrK:
			fr[in.a] = fr[in.b] >> (in.k & 63)
		case opLongUshr:
			fr[in.a] = word(uint64(fr[in.b]) >> (fr[in.c] & 63))
		case opLongUshrK:
			fr[in.a] = word(uint64(fr[in.b]) >> (in.k & 63))
		case opNatAdd:
			fr[in.a] = word(uint32(fr[in.b] + fr[in.c]))
		case opNatAddK:
			fr[in.a] = word(uint32(fr[in.b] + word(in.k)))
		case opNatSub:
			fr[in.a] = max(fr[in.b]-fr[in.c], 0)
		case opNatSubK:
			fr[in.a] = max(fr[in.b]-word(in.k), 0)
		case opNatMult:
			fr[in.a] = word(uint32(fr[in.b] * fr[in.c]))
		case opNatMultK:
			fr[in.a] = word(uint32(fr[in.b] * word(in.k)))
		case opAnd:
			fr[in.a] = fr[in.b] & fr[in.c]
		case opAndK:
			fr[in.a] = fr[in.b] & word(in.k)
		case opOr:
			fr[in.a] = fr[in.b] | fr[in.c]
		case opOrK:
			fr[in.a] = fr[in.b] | word(in.k)
		case opXor:
			fr[in.a] = fr[in.b] ^ fr[in.c]
		case opXorK:
			fr[in.a] = fr[in.b] ^ word(in.k)
		case opToInt:
			fr[in.a] = word(int32(fr[in.b]))

		case opJump:
			goto jump
		case opIfEqual:
			if fr[in.b] == fr[in.c] {
				goto jump
			}
		case opIfEqualK:
			if fr[in.b] == word(in.k) {
				goto jump
			}
		case opIfNotEqual:
			if fr[in.b] != fr[in.c] {
				goto jump
			}
		case opIfNotEqualK:
			if fr[in.b] != word(in.k) {
				goto jump
			}
		case opIfLess:
			if fr[in.b] < fr[in.c] {
				goto jump
			}
		case opIfLessK:
			if fr[in.b] < word(in.k) {
				goto jump
			}
		case opIfLessOrEqual:
			if fr[in.b] <= fr[in.c] {
				goto jump
			}
		case opIfLessOrEqualK:
			if fr[in.b] <= word(in.k) {
				goto jump
			}
		case opIfGreaterK:
			if fr[in.b] > word(in.k) {
				goto jump
			}
		case opIfGreaterOrEqualK:
			if fr[in.b] >= word(in.k) {
				goto jump
			}

		case opCall:
			here = in.to
			goto call
		case opCallDirect:
			if fr[in.b] == 0 {
				goto help
			}
			here = in.to
			goto call
		case opCallVirtual:
			if fr[in.b] == 0 {
				goto help
			}
			here = f.methods[cells[fr[in.b]+headerCell]+in.target]
			goto call
		case opCallInterface:
			key := cacheKey{cells[fr[in.b]+headerCell], in.target}
			if f.cache[key.hash()].key != key {
				goto help
			}
			here = f.windows[f.cache[key.hash()].found]
			goto call
		case opTailCall:
			here = in.to
			goto tailCall
		case opTailCallVirtual:
			if fr[in.b] == 0 {
				goto help
			}
			here = f.methods[cells[fr[in.b]+headerCell]+in.target]
			goto tailCall
		case opCheckReceiver:
			if fr[in.b] == 0 {
				goto help
			}
		case opReturn:
			value := fr[in.b]
			next, distance, result := splitLink(fr[in.c])
			f.base -= distance
			fr, here = f.frameAt(f.base), f.windows[next]
			fr[result] = value
			continue

		case opNew:
			h := f.heap
			object := h.Next
			if object+int(in.target) > h.End {
				goto help
			}
			h.Next += int(in.target)
			cells[object+headerCell] = in.k
			fr[in.a] = word(object)
			f.stats.countAllocation(int(in.target))
		case opGetField:
			if fr[in.b] == 0 {
				goto help
			}
			fr[in.a] = word(cells[fr[in.b]+word(in.k)])
		case opGetLongField:
			if fr[in.b] == 0 {
				goto help
			}
			fr[in.a] = readLong(cells, fr[in.b]+word(in.k))
		case opPutField:
			if fr[in.b] == 0 {
				goto help
			}
			cells[fr[in.b]+word(in.k)] = int32(fr[in.c])
		case opPutFieldK:
			if fr[in.b] == 0 {
				goto help
			}
			cells[fr[in.b]+word(in.k)] = in.target
		case opPutLongField:
			if fr[in.b] == 0 {
				goto help
			}
			writeLong(cells, fr[in.b]+word(in.k), fr[in.c])
		case opCast:
			if header := cells[fr[in.b]+headerCell]; header != 0 && (header < in.k || header >= in.target) {
				if key := typeKey(header, in.k); f.cache[key.hash()] != (cached{key, 1}) {
					goto help
				}
			}
			fr[in.a] = fr[in.b]
		case opInstanceOf:
			fr[in.a] = truth(uint32(cells[fr[in.b]+headerCell]-in.k) < uint32(in.target-in.k))
		case opInstanceOfCached:
			key := typeKey(cells[fr[in.b]+headerCell], in.k)
			if f.cache[key.hash()].key != key {
				goto help
			}
			fr[in.a] = word(f.cache[key.hash()].found)
		case opLength:
			if fr[in.b] == 0 {
				goto help
			}
			fr[in.a] = word(cells[fr[in.b]+lengthCell])

		// Null has length 0, so the bounds check is the null check too.
		case opLoadCell:
			if !inBounds(cells, fr[in.b], fr[in.c]) {
				goto help
			}
			fr[in.a] = word(cells[fr[in.b]+firstElementCell+fr[in.c]])
		case opLoadLong:
			if !inBounds(cells, fr[in.b], fr[in.c]) {
				goto help
			}
			fr[in.a] = readLong(cells, valueAt(fr[in.b], fr[in.c]))
		case opLoadBit:
			if !inBounds(cells, fr[in.b], fr[in.c]) {
				goto help
			}
			fr[in.a] = readBit(cells, fr[in.b], fr[in.c])
		case opStoreCell:
			if !inBounds(cells, fr[in.b], fr[in.c]) {
				goto help
			}
			cells[fr[in.b]+firstElementCell+fr[in.c]] = int32(fr[in.a])
		case opStoreCellK:
			if !inBounds(cells, fr[in.b], fr[in.c]) {
				goto help
			}
			cells[fr[in.b]+firstElementCell+fr[in.c]] = in.k
		case opStoreLong:
			if !inBounds(cells, fr[in.b], fr[in.c]) {
				goto help
			}
			writeLong(cells, valueAt(fr[in.b], fr[in.c]), fr[in.a])
		case opStoreBit:
			if !inBounds(cells, fr[in.b], fr[in.c]) {
				goto help
			}
			setBit(bitCell(cells, fr[in.b], fr[in.c]), fr[in.c], fr[in.a])
		case opStoreBitK:
			if !inBounds(cells, fr[in.b], fr[in.c]) {
				goto help
			}
			setBit(bitCell(cells, fr[in.b], fr[in.c]), fr[in.c], word(in.k))
		case opStoreReference:
			if !inBounds(cells, fr[in.b], fr[in.c]) {
				goto help
			}
			// The array's table has a range of headers that are sure to fit. Null's is 0.
			header, fit := cells[fr[in.a]+headerCell], cells[fr[in.b]+headerCell]+firstSlotEntry
			if header != 0 && (header < f.tables[fit] || header >= f.tables[fit+1]) {
				if key := typeKey(header, f.tables[fit]); f.cache[key.hash()] != (cached{key, 1}) {
					goto help
				}
			}
			cells[fr[in.b]+firstElementCell+fr[in.c]] = int32(fr[in.a])

		case opBox:
			fr[in.a] = word(in.k)<<32 | word(uint32(fr[in.b]))
		case opTruth:
			if fr[in.b]>>32 != boolTag {
				goto help
			}
			fr[in.a] = word(int32(fr[in.b]))
		case opGetBound:
			if f.globals[in.k] == unbound {
				goto help
			}
			fr[in.a] = f.globals[in.k]
		case opApply:
			header := headerOf(cells, fr[in.b])
			if int32(f.arities[header]) != in.target {
				goto help
			}
			here = f.methods[header+firstSlotEntry]
			goto call
		case opNewRecord:
			record, size := f.heap.Next, recordCells+firstElementCell+2*int(in.k)
			if record+size > f.heap.End {
				goto help
			}
			f.heap.Next += size
			cells[record+headerCell], cells[record+namedCell] = recordHeader, int32(record+recordCells)
			cells[record+recordCells+headerCell], cells[record+recordCells+lengthCell] = valuesHeader, in.k
			fr[in.a] = word(record)
			f.stats.countAllocation(size)
		case opGetProperty:
			record, position := fr[in.b], word(in.c)
			if headerOf(cells, record) != recordHeader {
				goto help
			}
			if layout := cells[record+layoutCell]; layout != in.k {
				key := cacheKey{^layout, in.target}
				if f.cache[key.hash()].key != key {
					goto help
				}
				position = word(f.cache[key.hash()].found)
			}
			fr[in.a] = readLong(cells, valueAt(word(cells[record+namedCell]), position))
		case opPutProperty:
			record := fr[in.b]
			if headerOf(cells, record) != recordHeader || cells[record+layoutCell] != in.k {
				goto help
			}
			named := word(cells[record+namedCell])
			if in.target != in.k && (!inBounds(cells, named, word(in.a)) || cells[record+tableCell] != 0) {
				goto help
			}
			cells[record+layoutCell] = in.target
			writeLong(cells, valueAt(named, word(in.a)), fr[in.c])
		case opGetEntry:
			if headerOf(cells, fr[in.b]) != recordHeader {
				goto help
			}
			dense, index := word(cells[fr[in.b]+denseCell]), fr[in.c]-intTag<<32
			if uint64(index) >= uint64(cells[dense+lengthCell]) {
				goto help
			}
			value := readLong(cells, valueAt(dense, index))
			if value == unbound {
				value = none
			}
			fr[in.a] = value
		case opPutEntry:
			if headerOf(cells, fr[in.b]) != recordHeader {
				goto help
			}
			dense, index := word(cells[fr[in.b]+denseCell]), fr[in.c]-intTag<<32
			if uint64(index) >= uint64(cells[dense+lengthCell]) {
				goto help
			}
			if cells[valueAt(dense, index)+1] == unboundTag {
				cells[fr[in.b]+denseCountCell]++
			}
			writeLong(cells, valueAt(dense, index), fr[in.a])
		case opDynamicAdd:
			if !areInts(fr[in.b], fr[in.c]) {
				goto help
			}
			fr[in.a] = boxInt(int32(fr[in.b]) + int32(fr[in.c]))
		case opDynamicAddK:
			if !isInt(fr[in.b]) {
				goto help
			}
			fr[in.a] = boxInt(int32(fr[in.b]) + in.k)
		case opDynamicSub:
			if !areInts(fr[in.b], fr[in.c]) {
				goto help
			}
			fr[in.a] = boxInt(int32(fr[in.b]) - int32(fr[in.c]))
		case opDynamicSubK:
			if !isInt(fr[in.b]) {
				goto help
			}
			fr[in.a] = boxInt(int32(fr[in.b]) - in.k)
		case opDynamicMult:
			if !areInts(fr[in.b], fr[in.c]) {
				goto help
			}
			fr[in.a] = boxInt(int32(fr[in.b]) * int32(fr[in.c]))
		case opDynamicMultK:
			if !isInt(fr[in.b]) {
				goto help
			}
			fr[in.a] = boxInt(int32(fr[in.b]) * in.k)
		case opDynamicDiv:
			if !areInts(fr[in.b], fr[in.c]) || int32(fr[in.c]) == 0 {
				goto help
			}
			fr[in.a] = boxInt(int32(fr[in.b]) / int32(fr[in.c]))
		case opDynamicDivK:
			if !isInt(fr[in.b]) {
				goto help
			}
			fr[in.a] = boxInt(int32(fr[in.b]) / in.k)
		case opIfDynamicEqual:
			if fr[in.b] == fr[in.c] {
				goto jump
			} else if headerOf(cells, fr[in.b]) == stringHeader {
				goto help
			}
		case opIfDynamicNotEqual:
			if fr[in.b] != fr[in.c] {
				if headerOf(cells, fr[in.b]) == stringHeader {
					goto help
				}
				goto jump
			}
		case opIfDynamicEqualK:
			if fr[in.b] == boxInt(in.k) {
				goto jump
			}
		case opIfDynamicNotEqualK:
			if fr[in.b] != boxInt(in.k) {
				goto jump
			}
		case opIfDynamicLess:
			if !areInts(fr[in.b], fr[in.c]) {
				goto help
			} else if int32(fr[in.b]) < int32(fr[in.c]) {
				goto jump
			}
		case opIfDynamicLessK:
			if !isInt(fr[in.b]) {
				goto help
			} else if int32(fr[in.b]) < in.k {
				goto jump
			}
		case opIfDynamicLessOrEqual:
			if !areInts(fr[in.b], fr[in.c]) {
				goto help
			} else if int32(fr[in.b]) <= int32(fr[in.c]) {
				goto jump
			}
		case opIfDynamicLessOrEqualK:
			if !isInt(fr[in.b]) {
				goto help
			} else if int32(fr[in.b]) <= in.k {
				goto jump
			}
		case opIfDynamicGreater:
			if !areInts(fr[in.b], fr[in.c]) {
				goto help
			} else if int32(fr[in.b]) > int32(fr[in.c]) {
				goto jump
			}
		case opIfDynamicGreaterK:
			if !isInt(fr[in.b]) {
				goto help
			} else if int32(fr[in.b]) > in.k {
				goto jump
			}
		case opIfDynamicGreaterOrEqual:
			if !areInts(fr[in.b], fr[in.c]) {
				goto help
			} else if int32(fr[in.b]) >= int32(fr[in.c]) {
				goto jump
			}
		case opIfDynamicGreaterOrEqualK:
			if !isInt(fr[in.b]) {
				goto help
			} else if int32(fr[in.b]) >= in.k {
				goto jump
			}
		default:
			goto help
		}
		here = in.next
		continue

	tailCall:
		{
			link := fr[in.a]
			fr[0] = fr[in.b]
			for i := slot(1); i < slot(in.k); i++ {
				fr[i] = fr[in.c+i]
			}
			fr[slot(in.k)] = link
		}
		goto poll
	call:
		if f.base+int(in.c)+len(fr) > len(f.stack) {
			goto help
		}
		fr[in.c] = fr[in.b]
		fr[slot(in.k)] = makeLink(in)
		f.base += int(in.c)
		fr = f.frameAt(f.base)
		goto poll
	jump:
		here = in.to
	poll:
		if f.host.Attention.Load() {
			goto attend
		}
	}
attend:
	f.pc = int(here[0].pc)
	return false
help:
	f.pc = int(in.pc)
	return true
}

func (f *fastLoop) frameAt(base int) *frame { return (*frame)(f.stack[base : base+len(frame{})]) }

func inBounds(cells []int32, array, index word) bool {
	return uint32(index) < uint32(cells[array+lengthCell])
}
