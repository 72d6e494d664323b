// Shows the page of `fool run --window` over this one. A game has a worker of its own, which ends when the window closes.
import { byId, element } from "./dom.js";
import { Engine } from "./engine.js";
import { showFailure } from "./notice.js";

const dialog = byId("window");

export async function openWindow(module, setup, sources) {
  if (dialog.open) return;
  const fail = (reason) => {
    if (dialog.open) showFailure(`The program cannot be played: ${reason}.`);
    dialog.close();
  };
  const engine = new Engine(module, fail);
  const frame = Object.assign(element("iframe"), { src: "play/index.html", title: "The screen and its controls", engine });
  frame.onload = () => frame.contentWindow.focus();
  dialog.onclose = () => {
    frame.remove();
    engine.close("the window was closed");
  };
  dialog.showModal();
  await engine.ask("play", { setup, request: sources }).then(() => dialog.append(frame), (error) => fail(error.message));
}

// Keys are for the game, and must not step the run behind it.
dialog.addEventListener("keydown", (event) => event.stopPropagation());
