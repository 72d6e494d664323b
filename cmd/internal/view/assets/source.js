// The program's files, each with a tab and an editor, and their problems.
import { remark, styled } from "./code-marks.js";
import { CodeView } from "./code-view.js";
import { byId, element } from "./dom.js";
import { afterPause } from "./queue.js";
import { ask } from "./server.js";
import { Tabs } from "./tabs.js";

const baseName = (path) => path.split(/[\\/]/).pop();
const pageName = document.title;

// A place is a file's index and a line's number, as in a row of the listing.
export class Source {
  #paths;
  #editors;

  constructor(paths, texts, { onEdit, onPoint, onPick }) {
    this.#paths = paths;
    this.#editors = paths.map((path, file) => {
      const recolour = afterPause(40, () => this.#colour(file));
      const editor = new CodeView({
        label: baseName(path),
        gutter: String,
        onEdit: () => { recolour(); onEdit(); },
        onPoint: (line) => onPoint({ file, line }),
        onPick: (line) => onPick({ file, line }),
      });
      editor.text = texts[file];
      recolour();
      return editor;
    });
    byId("sources").append(...this.#editors.map((editor) => editor.node));
    this.tabs = new Tabs(byId("files"), paths.map(baseName), (shown) => {
      this.#editors.forEach((editor, file) => { editor.node.hidden = file !== shown; });
    });
    this.showProblems([]);
    document.title = baseName(paths[0]) + " – " + pageName;
  }

  get texts() { return this.#editors.map((editor) => editor.text); }
  get breakpoints() { return this.#editors.flatMap((editor, file) => editor.breakpoints.map((line) => ({ file, line }))); }
  get isBeingEdited() { return this.#editors.some((editor) => editor.hasCursor); }

  enter() { this.#editors[this.tabs.selected].enter(); }

  close() { for (const editor of this.#editors.splice(0)) editor.close(); }

  mark(className, place) {
    this.#editors.forEach((editor, file) => editor.markLines(className, file === place?.file ? [place.line] : []));
  }

  reveal(place) {
    if (!place?.line) return;
    this.tabs.select(place.file);
    this.#editors[place.file].reveal(place.line);
  }

  async #colour(file) {
    const [editor, sources] = [this.#editors[file], this.texts];
    if (!editor) return; // it has been closed
    const stretches = await ask("colour", { sources, file });
    if (editor.text === sources[file]) editor.decorate("colours", stretches.map(({ role, from, to }) => styled(role, from, to)));
  }

  showProblems(problems) {
    this.#editors.forEach((editor, file) => {
      const own = problems.filter((problem) => problem.file === this.#paths[file]);
      editor.decorate("problems", own.flatMap((problem) => underline(editor.line(problem.line), problem)));
      this.tabs.nodes[file].classList.toggle("has-errors", own.some((problem) => problem.severity === "error"));
    });
    byId("problems").replaceChildren(...problems.map((problem) => this.#listEntry(problem)));
  }

  #listEntry({ file, line, column, severity, code, message, help }) {
    const where = `${this.#paths.length > 1 ? baseName(file) + ":" : ""}${line}:${column}`;
    const entry = element("button", severity, element("b", "", `${where} ${severity} ${code} `), message, help && element("small", "", help));
    entry.addEventListener("click", () => {
      this.reveal({ file: this.#paths.indexOf(file), line });
      this.enter();
    });
    return entry;
  }
}

function underline(line, { line: first, column, endLine, endColumn, severity, message }) {
  if (!line) return [];
  // A column counts characters, some of which are two units of a string.
  const offset = (of) => line.from + [...line.text].slice(0, of - 1).join("").length;
  const [from, to] = [offset(column), endLine === first ? offset(Math.max(endColumn, column + 1)) : line.to];
  const words = remark("remark " + severity, message, line.to);
  return from < to ? [styled("squiggle " + severity, from, to), words] : [words];
}
