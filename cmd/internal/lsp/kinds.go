package lsp

import (
	protocol "github.com/tliron/glsp/protocol_3_16"

	"fool/internal/index"
)

// kinds gives the protocol's three names for each kind of symbol.
var kinds = [...]struct {
	inOutline    protocol.SymbolKind
	inCompletion protocol.CompletionItemKind
	colour       string
}{
	index.Class:       {protocol.SymbolKindClass, protocol.CompletionItemKindClass, "class"},
	index.Interface:   {protocol.SymbolKindInterface, protocol.CompletionItemKindInterface, "interface"},
	index.Field:       {protocol.SymbolKindField, protocol.CompletionItemKindField, "property"},
	index.Method:      {protocol.SymbolKindMethod, protocol.CompletionItemKindMethod, "method"},
	index.Constructor: {protocol.SymbolKindConstructor, protocol.CompletionItemKindConstructor, "class"},
	index.Function:    {protocol.SymbolKindFunction, protocol.CompletionItemKindFunction, "function"},
	index.Variable:    {protocol.SymbolKindVariable, protocol.CompletionItemKindVariable, "variable"},
	index.Parameter:   {protocol.SymbolKindVariable, protocol.CompletionItemKindVariable, "parameter"},
	index.Constant:    {protocol.SymbolKindConstant, protocol.CompletionItemKindConstant, ""},
	index.Label:       {protocol.SymbolKindKey, protocol.CompletionItemKindReference, "function"},
	index.Instruction: {protocol.SymbolKindOperator, protocol.CompletionItemKindKeyword, "keyword"},
}
