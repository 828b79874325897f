// The options of one part of an assembly, under its title.

import { h } from "../common/dom.js";
import { titleOf } from "../common/format.js";
import { isStated } from "../state/choices.js";
import { product } from "../state/session.js";
import { Fold } from "./fold.js";
import { basis } from "./picking.js";

const PIECE = /^(.+)\[(\d+)\]/;

export class Part {
  #name;
  #options;
  #rows;
  #fold;
  #isInProduct;

  constructor(definition, options, rows) {
    const id = `part-${definition.name}`;
    const content = h(
      "div",
      rows.map((row) => row.element),
    );
    this.#name = definition.name;
    this.#options = options;
    this.#rows = rows;
    this.#fold = new Fold(options, titleOf(definition), content);
    this.#isInProduct = !this.#fold.isAbsent;
    this.element = h(
      "div.part",
      { role: "group", "aria-labelledby": id },
      h("h3", { id }, titleOf(definition)),
      this.#fold.element,
    );
  }

  paint(taken) {
    this.#fold.update();
    for (const row of this.#rows) row.paint(taken, !this.#fold.isAbsent);
    this.element.hidden = this.#isBeyondCount();
  }

  /** Whether this is, or is in, a piece that the product lacks and the user has not touched. */
  #isBeyondCount() {
    const [piece, counted, number] = PIECE.exec(this.#name) ?? [];
    if (!piece) return false;
    const parts = product()?.configuration.parts;
    const count = basis().choices[`${counted}.count`];
    // When nothing fits there may be no product to go by.
    if (count) this.#isInProduct = Number(number) <= Number(count);
    else if (parts) this.#isInProduct = parts.some(({ name }) => name === piece);
    const isTouched =
      this.#options.some(({ name }) => isStated(basis(), name)) ||
      this.element.contains(document.activeElement);
    return !this.#isInProduct && !isTouched;
  }
}
