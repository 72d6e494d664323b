package diag

// Errors of spelling and grammar, in any language.
const (
	StrayCharacter       Code = "E0101"
	UnclosedText         Code = "E0102"
	BadEscape            Code = "E0103"
	BadLiteral           Code = "E0104"
	MissingToken         Code = "E0105"
	UnexpectedToken      Code = "E0106"
	UnpairedBracket      Code = "E0107"
	MisspeltKeyword      Code = "E0108"
	ReservedWord         Code = "E0109"
	NestedTooDeeply      Code = "E0110"
	NotAStatement        Code = "E0111"
	MisplacedDeclaration Code = "E0112"
	UnsupportedFeature   Code = "E0113"
	NotAtThisLevel       Code = "E0114"
)
