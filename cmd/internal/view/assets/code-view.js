// A pane of code: a source file, the listing or a stage. It is the page's wrapper around CodeMirror,
// which draws only the lines in sight, so a text may be very long.
import { breakpointLines, breakpoints, toggleBreakpoint } from "./code-breakpoints.js";
import { hangingIndent, layers, setLayer } from "./code-marks.js";
import { element } from "./dom.js";
import {
  Decoration, EditorState, EditorView, highlightActiveLine, highlightSpecialChars, history, historyKeymap,
  indentUnit, indentWithTab, insertNewlineKeepIndent, keymap, lineNumbers, standardKeymap,
} from "./third-party/codemirror.js";

export class CodeView {
  node = element("div", "code");
  #view;
  #extensions;
  #unrevealed; // the line that was wanted while the pane was hidden

  // Each option may be left out, apart from the label.
  //   onEdit()        makes the text editable, and hears of each change
  //   gutter(line)    adds a gutter for breakpoints, and gives the text beside a line; none means no breakpoint there
  //   onPoint(line)   hears which line the pointer is on, or 0
  //   onPick(line)    hears that the user has put the cursor on a line
  //   colouring       is an extension that colours the text
  constructor({ label, onEdit, gutter, onPoint, onPick, colouring = [] }) {
    this.#extensions = [
      layers, hangingIndent, colouring, EditorView.lineWrapping, highlightActiveLine(), highlightSpecialChars(),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "-1" }),
      onEdit ? editing(onEdit) : reading,
      gutter ? breakpointGutter(gutter) : [],
      onPoint ? pointing(onPoint, onPick) : [],
      keymap.of([{ key: "Escape", run: () => (this.node.focus(), true) }, ...standardKeymap]),
    ];
    // The page's security policy forbids the style element that CodeMirror would add. In a shadow root it needs none.
    const root = this.node.attachShadow({ mode: "open" });
    root.append(Object.assign(element("link"), { rel: "stylesheet", href: "code.css", onload: () => this.#view.requestMeasure() }));
    this.#view = new EditorView({ parent: root, root, extensions: this.#extensions });
    new ResizeObserver(() => this.reveal(this.#unrevealed)).observe(this.node);

    // Tab stops at the pane and Enter goes into it, so that an editor's own use of Tab traps nobody.
    Object.assign(this.node, { tabIndex: 0, role: "group", ariaLabel: label + ": press Enter to go in, and Escape to come out" });
    this.node.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || root.activeElement) return;
      event.preventDefault();
      this.enter();
    });
  }

  get text() { return this.#view.state.doc.toString(); }
  set text(doc) { this.#view.setState(EditorState.create({ doc, extensions: this.#extensions })); }
  get hasCursor() { return this.#view.hasFocus; }
  get breakpoints() { return breakpointLines(this.#view.state); }

  enter() { this.#view.focus(); }

  close() {
    this.#view.destroy();
    this.node.remove();
  }

  // line returns the text of a line and its ends, unless an edit has left no such line.
  line(number) {
    const { doc } = this.#view.state;
    return number >= 1 && number <= doc.lines ? doc.line(number) : undefined;
  }

  // decorate replaces the decorations of one layer.
  decorate(layer, ranges) { this.#view.dispatch({ effects: setLayer.of({ layer, ranges }) }); }

  // markLines gives a class to some lines, and takes it from all others.
  markLines(className, numbers) {
    const mark = Decoration.line({ class: className });
    this.decorate(className, numbers.map((number) => this.line(number)).filter(Boolean).map((line) => mark.range(line.from)));
  }

  // reveal shows a line with some room around it, and leaves the cursor there.
  reveal(number) {
    const line = this.line(number);
    this.#unrevealed = this.node.clientHeight === 0 ? number : undefined;
    if (!line || this.#unrevealed) return;
    const yMargin = this.node.clientHeight / 4;
    this.#view.dispatch({ selection: { anchor: line.from }, effects: EditorView.scrollIntoView(line.from, { yMargin }) });
  }
}

const editing = (onEdit) => [
  history(), indentUnit.of("    "),
  keymap.of([{ key: "Enter", run: insertNewlineKeepIndent }, indentWithTab, ...historyKeymap]),
  EditorView.updateListener.of((update) => update.docChanged && onEdit()),
  EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
];

// Left to do this, Chromium would copy the styles of the old text into attributes, against the security policy.
function typeOverSelection({ inputType, data }, view) {
  if (inputType !== "insertText" || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
  return true;
}

// After a click in text that cannot be edited, the arrow keys are wanted for stepping.
const reading = [
  EditorState.readOnly.of(true),
  EditorView.domEventHandlers({ click: (_, view) => view.state.selection.main.empty && view.contentDOM.blur() }),
];

function breakpointGutter(gutter) {
  function toggleAt(view, position) {
    const line = view.state.doc.lineAt(position);
    if (gutter(line.number)) view.dispatch({ effects: toggleBreakpoint.of(line) });
    return true;
  }
  return [
    breakpoints,
    lineNumbers({ formatNumber: gutter, domEventHandlers: { mousedown: (view, block) => toggleAt(view, block.from) } }),
    keymap.of(["F9", "Mod-b"].map((key) => ({ key, run: (view) => toggleAt(view, view.state.selection.main.head) }))),
  ];
}

const pointing = (onPoint, onPick) => [
  EditorView.domEventHandlers({
    mousemove: (event, view) => onPoint(view.state.doc.lineAt(view.lineBlockAtHeight(event.clientY - view.documentTop).from).number),
    mouseleave: () => onPoint(0),
  }),
  EditorView.updateListener.of(({ state, transactions }) => {
    if (transactions.some((t) => t.isUserEvent("select"))) onPick(state.doc.lineAt(state.selection.main.head).number);
  }),
];
