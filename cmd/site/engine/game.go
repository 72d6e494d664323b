//go:build js && wasm

package main

import (
	"context"
	"errors"
	"time"

	"fool/cmd/internal/play"
	"fool/internal/host"
	"fool/internal/machine"
)

// game answers the page of `fool run --window`. It has a worker to itself, and ends with that.
type game struct{ player *play.Player }

var errNoGame = errors.New("no program is being played")

func (g *game) play(ctx context.Context, q question[[]string]) (done struct{}, err error) {
	b, err := q.Setup.backend()
	if err != nil {
		return done, err
	}
	unit, err := b.Build(q.Request, b.Settings.Build)
	if err != nil {
		return done, err
	}
	if unit.HasErrors() {
		return done, errors.New("the program has errors")
	}
	ram, err := unit.Language.NewRAM("")
	if err != nil {
		return done, err
	}
	g.player = play.New(func(ctx context.Context, settings machine.Settings) error {
		settings.Window = &yieldingWindow{Window: settings.Window}
		_, err := unit.Run(ctx, settings)
		return err
	}, machine.Settings{RAM: ram})
	go func() { _ = g.player.Play(ctx) }() // the page shows how each run ends
	return done, nil
}

func (g *game) watch(ctx context.Context, seen int) (play.View, error) {
	if g.player == nil {
		return play.View{}, errNoGame
	}
	return g.player.Watch(ctx, seen), nil
}

func (g *game) control(_ context.Context, commands []play.Command) (done struct{}, err error) {
	if g.player == nil {
		return done, errNoGame
	}
	return done, g.player.Control(commands...)
}

// yieldingWindow lets the worker take its messages, which it does only while every goroutine
// waits. A program that cannot keep up with the clock would never wait, and so never get a key.
type yieldingWindow struct {
	host.Window
	yielded time.Time
}

func (w *yieldingWindow) Pass(duration time.Duration) ([]host.KeyEvent, error) {
	const betweenYields = 20 * time.Millisecond
	if time.Since(w.yielded) > betweenYields {
		time.Sleep(time.Millisecond)
		w.yielded = time.Now()
	}
	return w.Window.Pass(duration)
}
