package main

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fool/svm/internal/slot"
	"fool/svm/internal/switchloop"
)

// straight is the profile of code that runs from end to end so many times.
func straight(times int, ops ...slot.Op) profile {
	var code profile
	for _, op := range ops {
		code = append(code, switchloop.Execution{Op: op, WentOn: times})
	}
	code[len(code)-1].WentOn = 0
	return code
}

func TestChoosingRule(t *testing.T) {
	const often = 1_000_000
	for name, test := range map[string]struct {
		profiles       []profile
		required, want []sequence
	}{
		"two programs outvote one that runs longer": {
			profiles: []profile{straight(1000*often, slot.Add, slot.Sub), straight(often, slot.Mult, slot.Div), straight(often, slot.Mult, slot.Div)},
			want:     []sequence{{slot.Mult, slot.Div}},
		},
		"very short programs count for little": {
			profiles: []profile{straight(often, slot.Mult, slot.Div), straight(1, slot.Add, slot.Sub), straight(1, slot.Add, slot.Sub)},
			want:     []sequence{{slot.Mult, slot.Div}},
		},
		"two pairs predict a triple": {
			profiles: []profile{straight(often, slot.Add, slot.Sub), straight(often, slot.Sub, slot.Mult)},
			required: []sequence{{slot.Add, slot.Mult}, {slot.Sub, slot.Sub}}, // the pairs that they predict
			want:     []sequence{{slot.Add, slot.Mult}, {slot.Sub, slot.Sub}, {slot.Add, slot.Sub}, {slot.Sub, slot.Mult}, {slot.Add, slot.Sub, slot.Mult}},
		},
		"a required sequence comes first, and once": {
			profiles: []profile{straight(often, slot.Add, slot.Sub), straight(often/1000, slot.Mult, slot.Div)},
			required: []sequence{{slot.Or, slot.Xor}, {slot.Add, slot.Sub}},
			want:     []sequence{{slot.Or, slot.Xor}, {slot.Add, slot.Sub}, {slot.Mult, slot.Div}},
		},
	} {
		if got := choose(test.profiles, test.required, len(test.want)); !slices.Equal(got, test.want) {
			t.Errorf("%s: got %v, want %v", name, got, test.want)
		}
	}
}

func TestOnlyAConditionalJumpMayStandInside(t *testing.T) {
	code := straight(100, slot.Add, slot.IfLess, slot.Call, slot.Move, slot.Perform, slot.Move, slot.Return, slot.Move, slot.Jump, slot.Move)
	chosen := choose([]profile{code}, nil, listLength)
	if !slices.Contains(chosen, sequence{slot.Add, slot.IfLess, slot.Call}) {
		t.Errorf("%v lacks the sequence that ends in the call", chosen)
	}
	for _, s := range chosen {
		ops := s.ops()
		for i, op := range ops {
			if op == slot.Perform || i < len(ops)-1 && (op == slot.Call || op == slot.Return || op == slot.Jump) {
				t.Errorf("%v cannot be one case", s)
			}
		}
	}
}

func TestHeadlineProgramsAreHeldOut(t *testing.T) {
	const root = "../../../.."
	if headline, _ := filepath.Glob(filepath.Join(root, heldOut, "*.java")); len(headline) == 0 {
		t.Errorf("the headline programs are no longer in %s", heldOut)
	}
	paths, err := trainingPaths(root)
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range paths {
		if strings.Contains(filepath.ToSlash(path), heldOut) {
			t.Errorf("%s is trained on", path)
		}
	}
}

func TestOpNames(t *testing.T) {
	if names, err := readOpNames("../../slot"); err != nil || names[slot.AddK] != "AddK" {
		t.Errorf("got %v, %v", names, err)
	}
}
