// The run of the program. The server keeps it; this asks it to move and shows the result.
import { showConsole, showStatus } from "./console.js";
import { showPlaying } from "./controls.js";
import { byId } from "./dom.js";
import { showHeap } from "./heap.js";
import { Memory } from "./memory.js";
import { backlog, enqueue } from "./queue.js";
import { showScreen } from "./screen.js";
import { ask } from "./server.js";
import { pointAtReceiver, showTables } from "./tables.js";
import { Timeline } from "./timeline.js";

const maxBacklog = 3; // so that a held key does not pile up motions

const isUnderWay = (state) => state?.paused && !state.ended && !state.atBreakpoint && !state.wantsKeys;

export class Run {
  #program;
  #number = 0; // none while the source has errors
  #machine;
  #memory;
  #playing = null; // a token of the loop that is playing, if any
  #timeline = new Timeline((wanted) => {
    this.pause();
    enqueue(() => this.#move("seek", { step: wanted() }));
  });

  constructor(program) { this.#program = program; }

  // load compiles the text as it now stands, and starts again.
  async load() {
    this.pause();
    const { source, listing } = this.#program;
    const { edited } = this.#program;
    const loaded = await ask("load", edited).catch((error) => {
      this.#adopt(0);
      throw error;
    });
    if (source.texts.some((text, file) => text !== edited.sources[file])) return; // another edit is on its way
    this.#adopt(loaded.run);
    source.showProblems(loaded.report.diagnostics);
    if (!loaded.run) {
      this.#program.showPlace([]);
      showStatus("The program has errors", true);
      return;
    }
    this.#machine = loaded.machine;
    this.#memory = new Memory(loaded);
    this.#timeline.reset(loaded.preview);
    document.body.classList.remove("unstarted");
    choosePanes(loaded);
    listing.show(loaded.listing);
    showTables(loaded.classes);
    this.#show(loaded.state);
  }

  #adopt(number) {
    this.#number = number;
    document.body.classList.toggle("stale", !number);
    for (const control of document.querySelectorAll("#motions button, #position, .needs-run")) control.disabled = !number;
  }

  command(motion) {
    this.pause();
    if (backlog() < maxBacklog) enqueue(() => this.#move(motion));
  }

  async togglePlay() {
    const token = this.#playing ? null : {};
    this.#setPlaying(token);
    while (token && this.#playing === token) {
      const state = await enqueue(() => this.#move("stepi"));
      if (!state || state.ended || state.atBreakpoint) this.pause();
      await new Promise((resume) => setTimeout(resume, 1000 / byId("speed").value));
    }
  }

  // fromStart goes on until the run ends, reaches a breakpoint, wants a key or is paused. It returns the state there, if any.
  async fromStart() {
    await enqueue(() => this.#move("seek"));
    const token = {};
    this.#setPlaying(token);
    let state;
    do {
      state = await enqueue(async () => {
        if (this.#playing !== token) return null;
        const reached = await this.#move("continue", { isBrief: true });
        if (isUnderWay(reached)) showStatus(this.#playing === token ? "Running" : "Stopped", false);
        return reached;
      });
    } while (this.#playing === token && isUnderWay(state));
    if (this.#playing === token) this.pause();
    return state;
  }

  pause() { this.#setPlaying(null); }

  #setPlaying(token) {
    this.#playing = token;
    showPlaying(token !== null);
  }

  async #move(motion, details = {}) {
    if (!this.#number) return null;
    const { source, listing } = this.#program;
    const state = await ask("move", { run: this.#number, motion, ...details, lines: source.breakpoints, rows: listing.breakpoints });
    this.#show(state);
    return state;
  }

  #show(state) {
    document.body.classList.toggle("failed", Boolean(state.failure));
    this.#program.showPlace(state.frames);
    this.#timeline.show(state);
    showConsole(state);
    showHeap(state, this.#machine);
    showScreen(state.screen);
    pointAtReceiver(state);
    this.#memory.show(state);
  }
}

// choosePanes hides whatever a machine has no use for.
function choosePanes({ machine, classes, state }) {
  const hasTables = classes.some((table) => table.methods.length > 0);
  const hasScreen = state.screen.length > 0;
  const isWanted = {
    "tables-pane": hasTables,
    "screen-pane": hasScreen,
    "heap-pane": machine.heapUnit,
    dock: hasTables || hasScreen || machine.heapUnit,
    "stress-switch": machine.collects,
    collect: machine.collects,
  };
  for (const [id, wanted] of Object.entries(isWanted)) byId(id).hidden = !wanted;
  byId("machine").textContent = machine.name;
}
