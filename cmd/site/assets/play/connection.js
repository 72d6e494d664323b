// Takes the place of the connection of `fool run --window`. The page is in a frame, on which window.js has left the engine.
const { engine } = frameElement;

export const watch = (seen) => engine.ask("watch", seen);

// A worker's messages keep their order. watch reports a lost worker.
export const control = (...commands) => engine.ask("control", commands).catch(() => {});
