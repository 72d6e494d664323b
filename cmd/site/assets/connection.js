// Takes the place of the connection of `fool view`, and puts the page's questions to an engine.

export const keyboardAdvice = "“Play in a window” gives it yours";

// main.js fills this in. setup() returns what `fool view` would have had from its command line.
export const connection = { engine: null, setup: null };

export const send = (question, request) => connection.engine.ask(question, { setup: connection.setup(), request });
