// The tabs that show a stage of the compiler in place of the run.
import { colourByPattern, numberPattern, stringPattern } from "./code-marks.js";
import { CodeView } from "./code-view.js";
import { byId } from "./dom.js";
import { enqueue } from "./queue.js";
import { ask } from "./server.js";
import { Tabs } from "./tabs.js";

const colouring = colourByPattern({
  string: new RegExp(stringPattern.source + /|'.+?'(?=\s|$)/.source),
  comment: /; line \d+$|^\d+:\d+/, // a place in the source
  keyword: /\b(?:class|field|function|global|local|parameter)(?= )|\b[A-Z_]{2,}\b/,
  number: new RegExp(/\b0x[\da-f]+|(?<= {2})[\da-f]+(?= {2})|/.source + numberPattern.source),
});

export class Stages {
  #names;
  #program;
  #shown; // the name of the stage whose text is in the view
  #view = new CodeView({ label: "Stage", colouring });

  constructor(names, program) {
    this.#names = names;
    this.#program = program;
    byId("stage").append(this.#view.node);
    this.tabs = new Tabs(byId("stages"), ["run", ...names], (tab) => {
      [byId("run").hidden, byId("stage").hidden] = [tab > 0, tab === 0];
      enqueue(() => this.refresh());
    });
  }

  async refresh() {
    const stage = this.#names[this.tabs.selected - 1];
    if (!stage) return;
    const { text, caption } = await ask("dump", { sources: this.#program.source.texts, stage });
    byId("caption").textContent = caption;
    this.#view.text = text;
    if (stage !== this.#shown) this.#view.reveal(1); // after an edit, the reader's place is kept
    this.#shown = stage;
  }
}
