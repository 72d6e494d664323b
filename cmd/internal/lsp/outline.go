package lsp

import (
	"slices"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"fool/internal/index"
	"fool/internal/source"
)

// outliner answers with a tree, or with a flat list if the editor knows no trees.
func (s *server) outliner() handler {
	if s.client.TextDocument.DocumentSymbol.HierarchicalDocumentSymbolSupport {
		return on(s.outline)
	}
	return on(func(params protocol.DocumentSymbolParams) ([]protocol.SymbolInformation, error) {
		tree, err := s.outline(params)
		return flatten([]protocol.SymbolInformation{}, params.TextDocument.URI, tree, nil), err
	})
}

func flatten(list []protocol.SymbolInformation, uri string, tree []protocol.DocumentSymbol, container *string) []protocol.SymbolInformation {
	for _, node := range tree {
		list = append(list, protocol.SymbolInformation{Name: node.Name, Kind: node.Kind, ContainerName: container, Location: protocol.Location{URI: uri, Range: node.Range}})
		list = flatten(list, uri, node.Children, &node.Name)
	}
	return list
}

// isOutlined leaves out what is local to a function, but for functions and labels.
func isOutlined(s *index.Symbol) bool {
	switch s.Kind {
	case index.Parameter, index.Constant:
		return false
	case index.Variable:
		return s.Owner == nil && (s.IsGlobal || int(s.Scope.End) == len(s.Place.File.Text))
	case index.Field:
		return s.Owner.Kind != 0 // or it is a record's
	default:
		return true
	}
}

func (s *server) outline(params protocol.DocumentSymbolParams) ([]protocol.DocumentSymbol, error) {
	p, err := s.indexOf(params.TextDocument)
	if err != nil {
		return nil, err
	}
	symbols := slices.DeleteFunc(slices.Clone(p.Symbols), func(s *index.Symbol) bool { return s.Place.File != p.file || !isOutlined(s) })
	slices.SortStableFunc(symbols, func(a, b *index.Symbol) int { return int(extentOf(a).Start - extentOf(b).Start) })
	tree, _ := nest(symbols, source.Offset(len(p.file.Text)))
	return tree, nil
}

func extentOf(s *index.Symbol) source.Span {
	if s.Extent.End == 0 {
		return s.Place.Span
	}
	return source.Span{Start: min(s.Extent.Start, s.Place.Start), End: max(s.Extent.End, s.Place.End)}
}

// nest takes the symbols that end by an offset, each with those that lie in it, and returns the rest.
func nest(symbols []*index.Symbol, end source.Offset) ([]protocol.DocumentSymbol, []*index.Symbol) {
	nodes := []protocol.DocumentSymbol{}
	for len(symbols) > 0 && extentOf(symbols[0]).End <= end {
		s := symbols[0]
		node := protocol.DocumentSymbol{
			Name: s.Name, Detail: &s.Detail, Kind: kinds[s.Kind].inOutline,
			Range: rangeOf(s.Place.File, extentOf(s)), SelectionRange: rangeOf(s.Place.File, s.Place.Span),
		}
		node.Children, symbols = nest(symbols[1:], extentOf(s).End)
		nodes = append(nodes, node)
	}
	return nodes, symbols
}
