// The choices in the bar: a language, an example of it, and how to compile.
import { byId, element } from "./dom.js";

export class Bar {
  #languages;

  // onExample is given a language and its example. onOption hears that the target or the optimiser has been changed.
  constructor(languages, { onExample, onOption }) {
    this.#languages = languages;
    const group = (label, isAssembly) => Object.assign(
      element("optgroup", "", languages.filter((language) => language.isAssembly === isAssembly).map(({ title, name }) => new Option(title, name))), { label });
    byId("language").append(group("Source", false), group("Assembly", true));
    byId("language").onchange = () => onExample(this.#language, this.#language.examples[0]);
    byId("example").onchange = () => onExample(this.#language, this.#language.examples.find(({ name }) => name === byId("example").value));
    byId("target").onchange = byId("optimise").onchange = onOption;
    // After a choice with the mouse, the next key should step the run and not choose again.
    let isMouse = false;
    for (const type of ["pointerdown", "keydown"]) byId("bar").addEventListener(type, () => { isMouse = type === "pointerdown"; });
    byId("bar").addEventListener("change", (event) => isMouse && event.target.blur());
  }

  get #language() { return this.#languages.find(({ name }) => name === byId("language").value); }
  get options() { return { target: byId("target").value, optimise: byId("optimise").checked }; }

  show({ language, example, target, optimise }) {
    byId("language").value = language;
    const { examples, targets, isAssembly, hasWindow } = this.#language;
    const own = Object.assign(new Option("your program", ""), { hidden: true, disabled: true });
    byId("example").replaceChildren(own, ...examples.map(({ name }) => new Option(name)));
    byId("example").value = example;
    byId("target").replaceChildren(...targets.map((name) => new Option(name, name, false, name === target)));
    byId("optimise").checked = optimise;
    byId("target-choice").hidden = targets.length < 2;
    byId("optimise").parentElement.hidden = isAssembly || hasWindow; // neither has an IR to optimise
    byId("open-window").hidden = !hasWindow;
  }

  // leaveExample lets the example be chosen again, now that the program differs from it.
  leaveExample() { byId("example").value = ""; }
}
