package diag

// Problems with a file as a whole, in any language.
const (
	FileTooLarge Code = "E0001"
	FileNotText  Code = "E0002"
)
