package diag

// Errors in assembly files.
const (
	UnknownInstruction Code = "E0501"
	BadOperand         Code = "E0502"
	UndefinedSymbol    Code = "E0503"
	DuplicateSymbol    Code = "E0504"
	MisplacedDirective Code = "E0505"
	UnknownFormat      Code = "E0506"
	UnsoundCode        Code = "E0507"
	UnsoundClass       Code = "E0508"
	TooLargeToLoad     Code = "E0509"
)

// Warnings about assembly that the course's own tools accept.
const (
	Redefinition Code = "W0501"
	WillFail     Code = "W0502"
	NotFlat      Code = "W0503"
)
