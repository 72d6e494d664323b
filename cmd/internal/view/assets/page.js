// Puts the page together. docs/page.md says what it does.
import { addControls } from "./controls.js";
import { byId } from "./dom.js";
import { Program } from "./program.js";
import { afterPause } from "./queue.js";
import { Run } from "./run.js";
import { addSplitters } from "./splitters.js";
import { Stages } from "./stages.js";

addSplitters();

export class Page {
  program = new Program();
  run = new Run(this.program);
  #onChange;
  #reloadSoon = afterPause(300, () => this.reload());

  // onChange hears of each change that the user makes to the program.
  constructor(stageNames, onChange = () => {}) {
    this.#onChange = onChange;
    this.stages = new Stages(stageNames, this.program);
    addControls(this);
    byId("input").oninput = byId("stress").onchange = () => this.noteChange();
  }

  // open shows a program, which reload then compiles.
  open({ names, sources, input, gcStress }) {
    this.program.open(names, sources, () => this.noteChange());
    document.body.classList.add("unstarted");
    [byId("input").value, byId("stress").checked] = [input, gcStress];
  }

  noteChange() {
    this.#reloadSoon();
    this.#onChange();
  }

  // catchUp does not wait for a pause in the typing, so that the next task finds the latest text compiled.
  catchUp() { this.#reloadSoon.hurry(); }

  async reload() {
    await this.run.load();
    await this.stages.refresh();
  }
}
