package ssa

// Optimize runs the passes. Afterwards the function is analysed, and holds only
// operations that a processor has.
func (f *Function) Optimize() {
	f.tidy()
	f.numberValues()
	f.threadJumps()
	f.tidy()
	if f.decideConditions() {
		f.tidy()
		f.numberValues()
	}
	f.removeDeadCode()
	f.makeSwitches()
	f.tidy()
	f.makeSelects()
	f.tidy()
	f.expandDivisions()
	f.hoistInvariants()
	f.numberValues()
	f.dropNarrowing()
	f.tidy()
	f.joinWhereRare()
	f.removeDeadCode()
	f.keepLoopsTogether()
}
