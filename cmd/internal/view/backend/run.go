package backend

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"fool/internal/diag"
	"fool/internal/host"
	"fool/internal/inspect"
)

// The limits of a run in the page, unless flags set others.
const (
	defaultMaxHeap  = 64 << 20
	defaultMaxSteps = 200_000_000
	defaultMoveTime = 2 * time.Second
	briefMoveTime   = 250 * time.Millisecond
	maxRuns         = 4 // one for each tab of the browser
)

// How far a new run is tried out, so that the timeline has a length from the start.
const (
	previewSteps = 200_000
	previewTime  = 500 * time.Millisecond
)

// Loaded is a program that has been compiled. If it has errors, there is only the Report.
type Loaded struct {
	Report  json.RawMessage `json:"report"` // as `fool check --format json` prints it
	Run     int             `json:"run"`
	Machine machine         `json:"machine"`
	Listing []row           `json:"listing"`
	Classes []inspect.Class `json:"classes"`
	Preview preview         `json:"preview"`
	State   *State          `json:"state"`
}

type row struct {
	inspect.Row
	StartsFunction bool `json:"startsFunction"`
}

type preview struct {
	Steps int64 `json:"steps"`
	Ended bool  `json:"ended"`
}

// Load compiles a program and starts a run of it.
func (b *Backend) Load(ctx context.Context, p Program) (Loaded, error) {
	unit, err := b.Build(p.Sources, b.Settings.Build)
	if err != nil {
		return Loaded{}, err
	}
	var report bytes.Buffer
	if err := diag.WriteJSON(&report, unit.Files...); err != nil || unit.HasErrors() {
		return Loaded{Report: report.Bytes()}, err
	}
	options := b.Settings.Run
	options.GCStress = p.GCStress
	options.MaxHeap, options.MaxSteps = cmp.Or(options.MaxHeap, defaultMaxHeap), cmp.Or(options.MaxSteps, defaultMaxSteps)
	session, err := unit.NewSession(&host.Tape{Input: []byte(p.Input)}, options)
	if err != nil {
		return Loaded{}, err
	}
	loaded := Loaded{
		Report: report.Bytes(), Machine: machineOf(unit, b.Settings.Build.Target, session.Listing),
		Classes: session.Classes, Preview: tryOut(ctx, session),
	}
	for i, r := range session.Listing {
		loaded.Listing = append(loaded.Listing, row{r, inspect.StartsFunction(session.Listing, i)})
	}
	loaded.State = stateOf(session)
	loaded.Run = b.keep(session)
	return loaded, nil
}

func tryOut(ctx context.Context, session *inspect.Session) preview {
	ctx = within(ctx, previewTime)
	session.Seek(ctx, previewSteps)
	reached := preview{session.Steps, session.Ended}
	session.Seek(ctx, 0)
	return reached
}

// keep gives a run its number, and forgets the oldest.
func (b *Backend) keep(session *inspect.Session) int {
	b.lock.Lock()
	defer b.lock.Unlock()
	if b.runs == nil {
		b.runs = map[int]*inspect.Session{}
	}
	b.started++
	b.runs[b.started] = session
	delete(b.runs, b.started-maxRuns)
	return b.started
}

// Movement is a motion to make, with the breakpoints that may stop it.
type Movement struct {
	Run    int             `json:"run"`
	Motion inspect.Motion  `json:"motion"` // or "seek"
	Step   int64           `json:"step"`   // to seek to
	Lines  []inspect.Place `json:"lines"`  // breakpoints
	Rows   []int           `json:"rows"`   // likewise
	// IsBrief is set by a page that will ask again, and shows how the run stands in between.
	IsBrief bool `json:"isBrief"`
}

// Move takes a run forwards or backwards.
func (b *Backend) Move(ctx context.Context, m Movement) (*State, error) {
	b.lock.Lock()
	defer b.lock.Unlock()
	session := b.runs[m.Run]
	if session == nil {
		return nil, errors.New("this run has expired; edit the program or reload the page")
	}
	clear(session.Breakpoints)
	for _, line := range m.Lines {
		m.Rows = append(m.Rows, session.RowsOfLine(line)...)
	}
	for _, row := range m.Rows {
		session.Breakpoints[row] = true
	}
	limit := cmp.Or(b.Settings.Timeout, defaultMoveTime)
	if m.IsBrief {
		limit = briefMoveTime
	}
	ctx = within(ctx, limit)
	if m.Motion == "seek" {
		session.Seek(ctx, m.Step)
	} else if !session.Move(ctx, m.Motion) {
		return nil, fmt.Errorf("there is no motion %q", m.Motion)
	}
	reached := stateOf(session)
	reached.Paused = ctx.Err() != nil
	return reached, nil
}
