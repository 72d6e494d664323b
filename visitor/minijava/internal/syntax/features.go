package syntax

import "fool/internal/parse"

// feature is a part of Java that MiniJava does not have.
type feature struct{ name, help string }

const moveToTopLevel = "declare a class at the top level of the file"

var (
	annotations      = feature{"annotations", "leave it out"}
	anonymousClasses = feature{"anonymous classes", moveToTopLevel}
	assertions       = feature{`"assert" statements`, `test the condition with "if"`}
	classLiterals    = feature{"class literals", ""}
	enums            = feature{"enums", "use static final int fields"}
	floatingPoint    = feature{"floating-point numbers (double and float)", "use int or long"}
	generics         = feature{"generics", "use a class or an array for one type, or Object and casts"}
	gotos            = feature{`"goto" statements`, "use a loop"}
	imports          = feature{`"import" declarations`, "a program is one file, and has no library beyond String and System"}
	inferredTypes    = feature{`"var" declarations`, "write the variable's type"}
	labels           = feature{"labels", `use a boolean variable, or "return" from a method`}
	lambdas          = feature{"lambdas", "declare a class that implements the interface"}
	localClasses     = feature{"local classes", moveToTopLevel}
	loneSurrogates   = feature{"strings with half of a surrogate pair", ""}
	methodReferences = feature{"method references", "declare a class that implements the interface"}
	nestedClasses    = feature{"nested classes", moveToTopLevel}
	packages         = feature{`"package" declarations`, "leave it out"}
	patterns         = feature{`"instanceof" patterns`, "test the type, and then cast"}
	qualifiedThis    = feature{`qualified "this" and "super"`, ""}
	qualifiedTypes   = feature{"qualified class names", "a program is one file, and has no library beyond String and System"}
	records          = feature{"records", "declare a class with fields and a constructor"}
	sealedClasses    = feature{"sealed classes", "leave the word out"}
	smallIntegers    = feature{"the types byte and short", "use int"}
	switchValues     = feature{"switch expressions", "assign to a variable in a switch statement"}
	synchronization  = feature{`"synchronized" blocks and methods`, "a program has one thread, so leave the word out"}
	textBlocks       = feature{"text blocks", `write \n in an ordinary string`}
	throwing         = feature{`exceptions ("throw")`, "return a value that stands for failure"}
	trying           = feature{`exceptions ("try" and "catch")`, "a failure at run time always ends the program"}
	varargs          = feature{"varargs", "pass an array"}
)

func (f feature) message() string { return "MiniJava does not support " + f.name }

// upTo describes a use of the feature that ends before a token, and what to parse instead.
func (f feature) upTo(end int, instead ...string) *parse.Foreign {
	return &parse.Foreign{Message: f.message(), Help: f.help, End: end, Instead: instead}
}
