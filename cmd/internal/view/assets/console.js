// What the program has printed, and how its run stands.
import { keyboardAdvice } from "./connection.js";
import { byId } from "./dom.js";

export function showStatus(text, isFailure) {
  byId("status").textContent = text;
  byId("status").classList.toggle("failure", isFailure);
}

function describe(state) {
  if (state.failure) return "Failed: " + state.failure;
  if (state.ended) return "Finished";
  if (state.wantsKeys && !state.atBreakpoint) return "The program watches the keyboard; " + keyboardAdvice;
  if (state.paused) return "Paused by the time limit";
  return state.atBreakpoint ? "At a breakpoint" : "";
}

export function showConsole(state) {
  showStatus(describe(state), Boolean(state.failure));
  const output = byId("output");
  output.textContent = state.output;
  output.scrollTop = output.scrollHeight;
}
