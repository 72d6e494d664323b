package main

import (
	"reflect"

	"github.com/antlr4-go/antlr/v4"

	"fool/internal/automaton"
)

// row is a state, with a column for every character.
type row struct {
	moves   [automaton.Alphabet]automaton.State
	accepts int16
}

// explore finds every state, breadth first. It knows a text that leads to each, and runs ANTLR's
// lexer on that text and one more character, which makes the lexer work out the move.
// ANTLR does not export its states, so they are read by reflection.
func explore(network *antlr.ATN) []row {
	cache := antlr.NewDFA(network.DecisionToState[0], 0)
	match := func(text string) (accepted int) {
		lexer := antlr.NewBaseLexer(antlr.NewInputStream(text))
		lexer.Interpreter = antlr.NewLexerATNSimulator(lexer, network, []*antlr.DFA{cache}, antlr.NewPredictionContextCache())
		return matchWhole(lexer)
	}
	match("")

	type visit struct {
		state reflect.Value // a *antlr.DFAState
		text  string
	}
	start := reflect.ValueOf(cache).Elem().FieldByName("s0")
	numbers := map[uintptr]automaton.State{reflect.ValueOf(antlr.ATNSimulatorError).Pointer(): automaton.Stuck, start.Pointer(): automaton.Start}
	rows := []row{automaton.Stuck: {}}
	for waiting := []visit{{start, ""}}; len(waiting) > 0; waiting = waiting[1:] {
		from := waiting[0]
		r := row{accepts: int16(match(from.text))}
		for character := range automaton.Alphabet {
			text := from.text + string(rune(character))
			match(text)
			to := from.state.Elem().FieldByName("edges").Index(character)
			if _, isKnown := numbers[to.Pointer()]; !isKnown {
				numbers[to.Pointer()] = automaton.State(len(numbers))
				waiting = append(waiting, visit{to, text})
			}
			r.moves[character] = numbers[to.Pointer()]
		}
		rows = append(rows, r)
	}
	return rows
}

// matchWhole returns what the whole of a lexer's input is, as one token.
func matchWhole(lexer *antlr.BaseLexer) (accepted int) {
	defer func() {
		if cause := recover(); cause != nil {
			if _, isNoToken := cause.(*antlr.LexerNoViableAltException); !isNoToken {
				panic(cause)
			}
			accepted = automaton.Nothing
		}
	}()
	input := lexer.GetInputStream()
	tokenType := lexer.Interpreter.Match(input, antlr.LexerDefaultMode)
	switch {
	case tokenType == antlr.TokenEOF || input.Index() < input.Size():
		return automaton.Nothing
	case lexer.GetType() == antlr.LexerSkip:
		return automaton.Skipped
	}
	return tokenType
}
