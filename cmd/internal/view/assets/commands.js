// A command is declared once, and that gives it its key, its line in the list of keys, and any button.
import { byId, element, svgElement } from "./dom.js";

const actions = new Map(); // by key
const keyNames = { ArrowUp: "↑", ArrowDown: "↓", ArrowLeft: "←", ArrowRight: "→", " ": "Space" };
const nameOf = (key) => keyNames[key] ?? key.replace(/^[A-Z]$/, (letter) => "Shift " + letter.toLowerCase());

// explainKeys only adds to the list, for keys that something else handles.
export function explainKeys(keys, help) {
  byId("keys").append(element("div", "", element("dt", "", keys.map((key) => element("kbd", "", nameOf(key)))), element("dd", "", help)));
}

// bindKeys tells the action which of its keys was pressed, by index.
export function bindKeys(keys, help, action, listed = keys) {
  keys.forEach((key, index) => actions.set(key, () => action(index)));
  explainKeys(listed, help);
}

// button makes one that does what its keys do. Its icon is a path in a square of 16 units.
export function button({ keys, help, caption, icon }, action) {
  const picture = svgElement("svg", { viewBox: "0 0 16 16", "aria-hidden": true }, svgElement("path", { d: icon }));
  const node = Object.assign(element("button", "", picture, element("span", "", caption)), { title: `${help} (${nameOf(keys[0])})`, onclick: action });
  bindKeys(keys, help, () => node.click());
  return node;
}

// isTaken reports whether the focused control has its own use for a key.
function isTaken(event) {
  const [target] = event.composedPath();
  if (target.matches('textarea, select, input[readonly], [contenteditable]:not([aria-readonly="true"])')) return true;
  if (target.matches('[type="range"]')) return /^(Arrow|Home|End)/.test(event.key);
  return target.matches('button, [type="checkbox"]') && event.key === " ";
}

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && event.target.matches("textarea")) event.target.blur();
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || byId("help").open || isTaken(event) || !actions.has(event.key)) return;
  event.preventDefault();
  actions.get(event.key)();
});

// A control that the mouse has used gives up the focus, so that the next key steps the run.
document.addEventListener("click", (event) => {
  if (event.detail > 0 && document.activeElement.matches("input, .splitter, button:not(dialog *)")) document.activeElement.blur();
});
