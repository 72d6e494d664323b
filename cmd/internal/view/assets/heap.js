// The dispatch tables, and the heap as its allocator sees it.
import { byId, element, list, markOnly, reveal } from "./dom.js";

let tableNodes = new Map();

export function showTables(classes) {
  tableNodes = new Map(list(classes).map((table) => [table.name, element("div", "box",
    element("div", "title", table.name, element("small", "", "table " + table.address)),
    list(table.methods).map((method, slot) => element("div", "slot", element("span", "name", String(slot)), element("span", "value", method))))]));
  byId("tables").replaceChildren(...tableNodes.values());
}

function pointAtTable(name) {
  markOnly(byId("tables"), "pointed", [tableNodes.get(name)]);
  reveal(byId("tables"), tableNodes.get(name));
}

byId("objects").addEventListener("mouseover", (event) => pointAtTable(event.target.closest(".box")?.dataset.table));

const spell = (block) => `@${block.address}+${block.size}`;

// bar draws blocks to scale, each group in the colour of its class.
function bar(heap, groups) {
  return element("div", "bar", Object.entries(groups).flatMap(([className, blocks]) => list(blocks).map((block) => {
    const node = element("span", className);
    node.style.left = (100 * (block.address - heap.address)) / heap.size + "%";
    node.style.width = (100 * block.size) / heap.size + "%";
    node.title = `${className} ${spell(block)}`;
    return node;
  })));
}

function chips(label, className, blocks, count = list(blocks).length) {
  const shown = list(blocks).slice(0, 12);
  return element("div", "chips", element("span", "caption", label),
    shown.map((block) => element("span", "chip " + className, spell(block))),
    count > shown.length ? `and ${count - shown.length} more` : count ? null : "none");
}

export function showHeap(state) {
  const receiver = list(list(state.frames)[0]?.variables).find((slot) => slot.name === "this");
  pointAtTable(list(state.objects).find((object) => object.address === receiver?.target)?.table);
  byId("heap-size").textContent = `${state.objectCount} objects in ${state.heap.size} cells; a block is @address+size`;
  byId("allocator").replaceChildren(
    bar(state.heap, { used: state.allocated, free: state.free }),
    chips("free list", "free", state.free),
    ...list(state.collections).reverse().map((collection) => element("div", "collection",
      element("b", "", "Collection " + collection.number),
      bar(state.heap, { marked: collection.marked, freed: collection.freed }),
      chips("marked", "marked", collection.marked, collection.markedCount),
      chips("freed", "freed", collection.freed, collection.freedCount))));
}
