// The line under the bar, for what concerns the site and not the program.
import { byId } from "./dom.js";

// showNotice may add a fraction for a progress bar, or a link to copy.
export function showNotice(text, { isFailure = false, progress, link } = {}) {
  Object.assign(byId("notice"), { hidden: false, className: isFailure ? "failure" : "" });
  byId("notice-text").textContent = text;
  Object.assign(byId("progress"), { hidden: progress === undefined, value: progress ?? 0 });
  Object.assign(byId("link"), { hidden: !link, value: link ?? "" });
  byId("dismiss").hidden = progress !== undefined;
}

export const showFailure = (text) => showNotice(text, { isFailure: true });

export function hideNotice() { byId("notice").hidden = true; }

byId("dismiss").onclick = hideNotice;
