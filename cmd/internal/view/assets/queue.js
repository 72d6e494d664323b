// Work for the server is done one task at a time, so that what is shown is the answer to the last question.
import { showStatus } from "./console.js";

let last = Promise.resolve();
let unfinished = 0;

function count(change) {
  unfinished += change;
  document.body.ariaBusy = String(unfinished > 0);
}

export const backlog = () => unfinished;

export function enqueue(task) {
  count(+1);
  last = last.then(task)
    .catch((error) => showStatus(error.message, true))
    .finally(() => count(-1));
  return last;
}

// afterPause makes a function that enqueues a task once it has not been called for a while. Its hurry() cuts the wait short.
export function afterPause(milliseconds, task) {
  let timer = null;
  function hurry() {
    if (timer === null) return;
    clearTimeout(timer);
    timer = null;
    enqueue(task);
    count(-1);
  }
  function wait() {
    if (timer === null) count(+1);
    clearTimeout(timer);
    timer = setTimeout(hurry, milliseconds);
  }
  return Object.assign(wait, { hurry });
}
