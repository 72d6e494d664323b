// The source and assembly panes, which are linked by line.
import { byId, element, list, markOnly, reveal } from "./dom.js";

export const breakpoints = { lines: new Set(), rows: new Set() };

const text = byId("text");
const lines = byId("lines");
const assembly = byId("assembly");
let listing = [];
let rowNodes = [];

function toggle(set, key, node) {
  if (!set.delete(key)) set.add(key);
  node.classList.toggle("breakpoint", set.has(key));
}

function gutter(label, set, key) {
  const node = element("span", set.has(key) ? "gutter breakpoint" : "gutter", String(label));
  node.addEventListener("click", () => toggle(set, key, node));
  return node;
}

function underlined(line, problem) {
  const characters = [...line];
  const end = problem.endLine === problem.line ? Math.max(problem.endColumn, problem.column + 1) : characters.length + 1;
  const piece = (from, to) => characters.slice(from - 1, to - 1).join("");
  return [
    piece(1, problem.column),
    element("span", "squiggle " + problem.severity, piece(problem.column, end) || " "),
    piece(end, characters.length + 1),
    element("span", "remark " + problem.severity, problem.message),
  ];
}

// showSource draws the lines under the text area, whose own letters are invisible.
export function showSource(problems = []) {
  lines.replaceChildren(...text.value.split("\n").map((line, index) => {
    const problem = problems.find((p) => p.line === index + 1);
    return element("div", "line", gutter(index + 1, breakpoints.lines, index + 1), problem ? underlined(line, problem) : line);
  }));
  byId("problems").replaceChildren(...problems.map((p) => {
    const item = element("li", p.severity, `${p.line}:${p.column} ${p.severity} ${p.code}: ${p.message}`,
      p.help ? element("div", "help", p.help) : null);
    item.addEventListener("click", () => reveal(byId("source"), lines.children[p.line - 1]));
    return item;
  }));
}

export function showListing(rows) {
  listing = list(rows);
  breakpoints.rows.clear();
  const nodes = document.createDocumentFragment();
  rowNodes = listing.map((row, index) => {
    if (row.address === 0 && row.function) nodes.append(element("div", "function", row.function));
    for (const label of list(row.labels)) nodes.append(element("div", "label", label + ":"));
    const [mnemonic, ...operands] = row.text.split(" ");
    const node = element("div", "line", gutter(row.address, breakpoints.rows, index), element("b", "", mnemonic), " " + operands.join(" "));
    node.addEventListener("mouseenter", () => link(row.line));
    node.addEventListener("click", () => reveal(byId("source"), lines.children[row.line - 1]));
    return nodes.appendChild(node);
  });
  assembly.replaceChildren(nodes);
}

const rowsOfLine = (line) => rowNodes.filter((_, index) => line > 0 && listing[index].line === line);

function link(line) {
  markOnly(lines, "linked", [lines.children[line - 1]]);
  markOnly(assembly, "linked", rowsOfLine(line));
}

export const lineOfRow = (row) => listing[row]?.line ?? 0;

export function showPlace(row, failed) {
  const line = lineOfRow(row);
  markOnly(lines, "current", [lines.children[line - 1]]);
  markOnly(assembly, "current", [rowNodes[row]]);
  markOnly(assembly, "same-line", rowsOfLine(line));
  document.body.classList.toggle("failed", failed);
  if (document.activeElement !== text) reveal(byId("source"), lines.children[line - 1]);
  reveal(assembly, rowNodes[row]);
}

const lineUnder = (event) => Math.floor((event.clientY - lines.getBoundingClientRect().top) / lines.firstChild.getBoundingClientRect().height) + 1;

text.addEventListener("mousemove", (event) => link(lineUnder(event)));
text.addEventListener("click", (event) => reveal(assembly, rowsOfLine(lineUnder(event))[0]));
for (const pane of [text, assembly]) pane.addEventListener("mouseleave", () => link(0));
