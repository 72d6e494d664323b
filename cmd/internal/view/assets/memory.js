// Frames and objects, with an arrow for each reference.
import { byId, element, list } from "./dom.js";
import { lineOfRow } from "./code.js";

const memory = byId("memory");
const svg = (tag) => document.createElementNS("http://www.w3.org/2000/svg", tag);
let references = []; // a slot's node, and the address that it points at
let boxes = new Map(); // by address
let previous = new Map(); // each slot's value a moment ago, to show what changed
let current = new Map();

function slotRow(owner, slot, name = slot.name) {
  const key = owner + "/" + name + slot.address;
  current.set(key, slot.value);
  const changed = previous.size > 0 && previous.get(key) !== slot.value;
  const value = element("span", changed ? "value changed" : "value", slot.value);
  if (slot.target) {
    value.classList.add("reference");
    references.push([value, slot.target]);
  }
  return element("div", "slot", element("span", "name", name), value);
}

function frameBox(frame, depth, innermost) {
  const line = lineOfRow(frame.row);
  const operands = list(frame.operands).map((slot) => slotRow(depth, slot, ""));
  return element("div", innermost ? "box frame innermost" : "box frame",
    element("div", "title", frame.function, element("small", "", line ? "line " + line : "")),
    list(frame.variables).map((slot) => slotRow(depth, slot)),
    operands.length ? element("div", "operands", element("span", "caption", "operands"), operands) : null);
}

function objectBox(object, className) {
  const box = element("div", "box " + className,
    element("div", "title", object.type, element("small", "", "@" + object.address)),
    object.table ? element("div", "slot table", element("span", "name", "table"), element("span", "value", object.table)) : null,
    list(object.slots).map((slot) => slotRow("@" + object.address, slot)),
    object.omitted ? element("div", "more", `${object.omitted} more`) : null);
  box.dataset.table = object.table;
  boxes.set(object.address, box);
  return box;
}

export function showMemory(state) {
  [references, boxes, previous, current] = [[], new Map(), current, new Map()];
  const frames = list(state.frames);
  const globals = list(state.globals);
  byId("frames").replaceChildren(
    ...(globals.length ? [element("div", "box frame", element("div", "title", "globals"), globals.map((slot) => slotRow("globals", slot)))] : []),
    ...(state.depth > frames.length ? [element("div", "more", `${state.depth - frames.length} earlier calls`)] : []),
    ...frames.map((frame, index) => frameBox(frame, state.depth - index, index === 0)).reverse());
  const others = list(state.others);
  byId("objects").replaceChildren(
    ...list(state.objects).map((object) => objectBox(object, "object")),
    ...(others.length ? [element("div", "divider", "Not reached from the slots shown")] : []),
    ...others.map((object) => objectBox(object, "object unreached")));
  byId("registers").textContent = list(state.registers).map((r) => `${r.name}=${r.value}`).join("  ");
  drawArrows();
}

// route leaves a slot to the right. It enters a box from the left if that is in the
// next column, and otherwise from above, by way of the gap between two rows.
function route(from, to, origin) {
  const [x1, y1] = [from.right - origin.left - 7, from.top + from.height / 2 - origin.top];
  const [left, top] = [to.left - origin.left, to.top - origin.top];
  if (left > x1 + 12 && left < x1 + 90) {
    const bend = Math.max(18, (left - x1) / 2);
    return `M${x1},${y1} C${x1 + bend},${y1} ${left - bend},${top + 11} ${left - 1},${top + 11}`;
  }
  const [side, lane, x2] = [x1 + 22, top - 14, left + 22];
  const [down, across] = [lane > y1 ? 6 : -6, x2 > side ? 6 : -6];
  return `M${x1},${y1} H${side - 6} q6,0 6,${down} V${lane - down} q0,${down} ${across},${down} H${x2 - across} q${across},0 ${across},6 V${top - 1}`;
}

function drawArrows() {
  const origin = memory.getBoundingClientRect();
  const head = svg("marker");
  for (const [name, value] of Object.entries({ id: "head", viewBox: "0 0 8 8", refX: 7, refY: 4, markerWidth: 6, markerHeight: 6, orient: "auto" })) {
    head.setAttribute(name, value);
  }
  head.appendChild(svg("path")).setAttribute("d", "M0,0 L8,4 L0,8 z");
  const arrows = references.filter(([, target]) => boxes.has(target)).map(([slot, target]) => {
    const arrow = svg("path");
    arrow.setAttribute("d", route(slot.getBoundingClientRect(), boxes.get(target).getBoundingClientRect(), origin));
    arrow.classList.add("arrow");
    if (slot.closest(".unreached, .frame:not(.innermost)")) arrow.classList.add("faint");
    slot.onmouseenter = slot.onmouseleave = (event) => {
      for (const node of [arrow, boxes.get(target)]) node.classList.toggle("pointed", event.type === "mouseenter");
    };
    return arrow;
  });
  byId("arrows").replaceChildren(head, ...arrows);
}

new ResizeObserver(drawArrows).observe(memory);
