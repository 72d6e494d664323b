// Joins the bar, the address and the engine to the page.
import { exampleFragment, firstProgram, programFragment, readFragment } from "./address.js";
import { Bar } from "./bar.js";
import { explainKeys } from "./commands.js";
import { connection } from "./connection.js";
import { byId } from "./dom.js";
import { Engine } from "./engine.js";
import { hideNotice, showFailure, showNotice } from "./notice.js";
import { Page } from "./page.js";
import { enqueue } from "./queue.js";
import { openWindow } from "./window.js";

const patience = 3000; // milliseconds, which is longer than a motion may take
const savingDelay = 400; // browsers limit how often the address may change

export class Site {
  #languages;
  #module;
  #page;
  #bar;
  #opened; // the program as it was before any change
  #unsaved = null; // the timer that will put the changes into the address
  #version = 0; // rises at each save or opening, so that a slow save cannot overwrite a later address

  constructor({ languages, stages }, module) {
    this.#languages = languages;
    this.#module = module;
    this.#page = new Page(stages, () => this.#noteChange());
    this.#bar = new Bar(languages, { onExample: (...choice) => this.#choose(...choice), onOption: () => this.#page.noteChange() });
    connection.engine = new Engine(module, (...loss) => this.#recover(...loss));
    connection.setup = () => this.#setup;
    byId("start").onclick = () => this.#run();
    byId("stop").onclick = () => this.#stop();
    byId("open-window").onclick = () => this.#play();
    byId("share").onclick = () => this.#share();
    addEventListener("hashchange", () => this.open());
    // It is caught on the way down, so that it works in the editor too.
    addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || byId("window").open) return;
      event.preventDefault();
      event.stopPropagation();
      byId("start").click();
    }, true);
    explainKeys(["Ctrl Enter"], "Run from the start");
  }

  get #setup() { return { language: this.#opened.language, names: this.#opened.names, ...this.#bar.options }; }
  get #program() { return { ...this.#setup, ...this.#page.program.edited }; }

  // open shows the program that the address names.
  open() {
    const fragment = location.hash;
    this.#forgetChanges();
    this.#stop();
    byId("window").close();
    enqueue(async () => {
      hideNotice();
      this.#opened = await readFragment(fragment, this.#languages).catch((error) => {
        showFailure(`This link cannot be opened: ${error.message}. An example is shown in its place.`);
        return firstProgram(this.#languages);
      });
      this.#bar.show(this.#opened);
      this.#page.open(this.#opened);
      await this.#page.reload();
    });
  }

  // choose adds to the history, so that the browser's Back button returns to what was being edited.
  async #choose(language, example) {
    if (this.#unsaved) await this.#save();
    history.pushState(null, "", exampleFragment(language, example));
    this.open();
  }

  #noteChange() {
    hideNotice(); // which was about the program as it stood
    this.#bar.leaveExample();
    clearTimeout(this.#unsaved);
    this.#unsaved = setTimeout(() => this.#save(), savingDelay);
  }

  #forgetChanges() {
    this.#version++;
    clearTimeout(this.#unsaved);
    this.#unsaved = null;
  }

  // save puts the program into the address, and reports whether it could.
  async #save() {
    this.#forgetChanges();
    try {
      const version = this.#version;
      const fragment = await programFragment(this.#program);
      if (version === this.#version) history.replaceState(null, "", fragment);
      return version === this.#version;
    } catch (error) {
      showFailure(`This program cannot be shared, and a reload would lose it: ${error.message}.`);
      return false;
    }
  }

  async #share() {
    if (!await this.#save()) return;
    const link = location.href;
    const isCopied = await navigator.clipboard?.writeText(link).then(() => true, () => false);
    showNotice(isCopied ? "This link is copied. It holds the whole program." : "Copy this link. It holds the whole program.", { link });
    if (!isCopied) byId("link").select();
  }

  async #run() {
    hideNotice();
    this.#page.stages.tabs.select(0);
    this.#page.catchUp();
    const state = await this.#page.run.fromStart();
    if (state?.wantsKeys && !state.atBreakpoint) this.#play();
  }

  #stop() {
    this.#page.run.pause();
    connection.engine.abandonAfter(patience, "The program did not stop when asked");
  }

  #play() {
    this.#page.run.pause();
    openWindow(this.#module, this.#setup, this.#page.program.source.texts);
  }

  // recover starts the run again in a new worker, unless starting it is what has lost the old one.
  #recover(reason, unanswered) {
    showFailure(`${reason}, so the compiler and its machines were restarted. Your text is kept.`);
    if (!unanswered.includes("load")) enqueue(() => this.#page.run.load());
  }
}
