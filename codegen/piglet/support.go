package piglet

import machine "fool/machines/piglet"

// supportProcedures returns the procedures that every program gets for recurring jobs.
func supportProcedures() []*procedure {
	first, second, third, scratch, cursor := temp(0), temp(1), temp(2), temp(3), temp(4)
	ok, again, done := form("ok"), form("again"), form("done")
	word, nothing := number(machine.WordBytes), number(0)
	define := func(name string, params int, result *node, stmts ...*node) *procedure {
		return &procedure{name: name, params: params, temps: 5, body: begin(stmts, result)}
	}
	// CJUMP jumps unless its condition is 1, so this goes on only if bad is false.
	failIf := func(bad *node) *node { return form("CJUMP", bad, ok) }
	checked := func(procedure string, args ...*node) *node { return form("MOVE", scratch, call(procedure, args...)) }
	wordAt := func(base, index *node) *node { return form("PLUS", base, form("TIMES", index, word)) }
	// More than this many words would overflow the count of bytes.
	const maxLength = 1<<29 - 2
	outside := func(index, limit *node) *node {
		return form("PLUS", form("LT", index, nothing), form("LT", limit, index))
	}
	return []*procedure{
		define("ObjNullCheck", 1, first, failIf(form("LT", first, number(1))), form("ERROR"), place(ok)),
		define("ArrayAlloc", 1, scratch,
			failIf(outside(first, number(maxLength))), form("ERROR"), place(ok),
			form("MOVE", scratch, form("HALLOCATE", wordAt(word, first))),
			form("HSTORE", scratch, nothing, first),
			form("MOVE", cursor, first),
			place(again), form("CJUMP", form("LT", nothing, cursor), done),
			form("HSTORE", wordAt(scratch, cursor), nothing, nothing),
			form("MOVE", cursor, form("MINUS", cursor, number(1))),
			form("JUMP", again), place(done)),
		define("ArrayLength", 1, scratch, form("HLOAD", scratch, call("ObjNullCheck", first), nothing)),
		define("ArrayBoundsCheck", 2, second,
			checked("ArrayLength", first),
			failIf(form("LT", nothing, outside(second, form("MINUS", scratch, number(1))))), form("ERROR"), place(ok)),
		define("ArrayLookup", 2, scratch, checked("ArrayBoundsCheck", first, second), form("HLOAD", scratch, wordAt(first, second), word)),
		define("ObjectAlloc", 3, scratch,
			checked("ArrayAlloc", third), // the same words, but for the first
			form("HLOAD", cursor, wordAt(first, second), nothing),
			form("HSTORE", scratch, nothing, cursor)),
		define("ObjectFieldAccess", 2, scratch, form("HLOAD", scratch, form("PLUS", first, second), nothing)),
		define("MethodAddress", 2, scratch,
			form("HLOAD", cursor, call("ObjNullCheck", first), nothing),
			form("HLOAD", scratch, wordAt(cursor, second), nothing)),
	}
}
