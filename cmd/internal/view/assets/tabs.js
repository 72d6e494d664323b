// A row of tabs. The Tab key stops only at the selected one, and the arrow keys go along the row.
import { element, reveal } from "./dom.js";

export class Tabs {
  selected;
  #onSelect;

  constructor(list, names, onSelect) {
    this.#onSelect = onSelect;
    this.nodes = names.map((name, index) => Object.assign(element("button", "", name), { role: "tab", onclick: () => this.select(index) }));
    list.replaceChildren(...this.nodes);
    list.onkeydown = (event) => {
      const distance = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!distance) return;
      event.preventDefault();
      this.advance(distance);
      this.nodes[this.selected].focus();
    };
    this.select(0);
  }

  select(index) {
    if (index === this.selected) return;
    this.selected = index;
    this.nodes.forEach((node, i) => Object.assign(node, { ariaSelected: String(i === index), tabIndex: i === index ? 0 : -1 }));
    reveal(this.nodes[index].parentElement, this.nodes[index]);
    this.#onSelect(index);
  }

  advance(distance) { this.select((this.selected + distance + this.nodes.length) % this.nodes.length); }
}
