package diag

// Errors in names and declarations.
const (
	UndefinedName         Code = "E0201"
	UndefinedClass        Code = "E0202"
	UndefinedMember       Code = "E0203"
	DuplicateName         Code = "E0204"
	BadAncestry           Code = "E0205"
	BadSupertype          Code = "E0206"
	BadOverride           Code = "E0207"
	MissingImplementation Code = "E0208"
	BadModifier           Code = "E0209"
	MalformedMethod       Code = "E0210"
	PrivateMember         Code = "E0211"
	NoCurrentObject       Code = "E0212"
	AmbiguousName         Code = "E0213"
	UsedBeforeDeclared    Code = "E0214"
	BadConstructorCall    Code = "E0215"
	AbstractUse           Code = "E0216"
	MissingMain           Code = "E0217"
	BeyondSubset          Code = "E0218"
)

// Errors in types.
const (
	TypeMismatch       Code = "E0301"
	OperandMismatch    Code = "E0302"
	ArgumentCount      Code = "E0303"
	NoMatchingOverload Code = "E0304"
	AmbiguousCall      Code = "E0305"
	NotAssignable      Code = "E0306"
	ImpossibleCast     Code = "E0307"
	NotAnArray         Code = "E0308"
	NotAnObject        Code = "E0309"
	NoValue            Code = "E0310"
	BadReturn          Code = "E0311"
	BadCaseLabel       Code = "E0312"
	BadType            Code = "E0313"
)

// Errors and warnings about the flow of control.
const (
	MissingReturn      Code = "E0401"
	MisplacedJump      Code = "E0402"
	FinalReassigned    Code = "E0403"
	FinalUnassigned    Code = "E0404"
	EndlessInitializer Code = "E0405"
	UnassignedLocal    Code = "W0401"
	UnreachableCode    Code = "W0402"
)
