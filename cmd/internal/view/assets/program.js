// The source and the listing side by side, linked line by line.
import { byId } from "./dom.js";
import { Listing } from "./listing.js";
import { Source } from "./source.js";

export class Program {
  source;
  listing = new Listing({
    onPoint: (place) => this.#link(place),
    onPick: (place) => {
      this.#link(place);
      this.source.reveal(place);
    },
  });
  #linked;

  // open takes the place of any files that were there.
  open(paths, texts, onEdit) {
    this.source?.close();
    this.source = new Source(paths, texts, {
      onEdit,
      onPoint: (place) => this.#link(place),
      onPick: (place) => {
        this.#link(place);
        this.listing.reveal(this.listing.rowsOf(place)[0]);
      },
    });
  }

  // edited is all that the user can change.
  get edited() { return { sources: this.source.texts, input: byId("input").value, gcStress: byId("stress").checked }; }

  #link(place) {
    if (place?.file === this.#linked?.file && place?.line === this.#linked?.line) return;
    this.#linked = place;
    this.source?.mark("linked", place);
    this.listing.mark("linked", this.listing.rowsOf(place));
  }

  // showPlace marks the instruction that runs next. In code that has no row or no line, it marks the call of that code.
  showPlace(frames) {
    const row = frames.find((frame) => frame.row >= 0)?.row;
    const place = frames.map((frame) => this.listing.rows[frame.row]).find((at) => at?.line);
    this.source.mark("current", place);
    if (!this.source.isBeingEdited) this.source.reveal(place);
    this.listing.mark("same-line", this.listing.rowsOf(place));
    this.listing.mark("current", [row]);
    this.listing.reveal(row);
  }
}
