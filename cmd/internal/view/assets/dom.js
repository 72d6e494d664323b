export const byId = (id) => document.getElementById(id);

// element builds a node. Strings among the children become text, never markup.
export function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children.flat().filter((child) => child !== null));
  return node;
}

// Go sends an empty list as null.
export const list = (items) => items ?? [];

export function markOnly(container, className, nodes) {
  for (const node of container.querySelectorAll("." + className)) node.classList.remove(className);
  for (const node of nodes) node?.classList.add(className);
}

// reveal scrolls a pane, and nothing else, so that a node is well inside it.
export function reveal(pane, node) {
  if (!node) return;
  const top = node.getBoundingClientRect().top - pane.getBoundingClientRect().top;
  const margin = Math.min(40, pane.clientHeight / 4);
  if (top < margin || top > pane.clientHeight - 2 * margin) pane.scrollTop += top - pane.clientHeight / 3;
}
