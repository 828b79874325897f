// Folds away options that no fitting product has, behind the condition under which they exist.

import { button, h } from "../common/dom.js";
import { isStated } from "../state/choices.js";
import { answered, basis } from "./picking.js";

export class Fold {
  #options;
  #content;
  #toggle;
  #note;
  /** Whether every product that fits goes without these options. */
  isAbsent;

  constructor(options, title, content) {
    const [condition] = options.map(({ when }) => when).sort((a, b) => a.length - b.length);
    this.#options = options;
    this.#content = content;
    this.isAbsent = condition !== "";
    this.#toggle = button("Show", () => this.#open(content.hidden), {
      look: "link",
      "aria-label": `Show ${title}`,
    });
    this.#note = h("p.condition", { hidden: true }, `Only when ${condition}. `, this.#toggle);
    this.element = h("div.fold", this.#note, content);
  }

  /** Follows the last answer. What the user has chosen or excluded is never folded away. */
  update(mayFold = true) {
    const states = this.#options.map(answered);
    const isSilent = (state) => !state?.absent && !state?.values.some((v) => v.available);
    // When nothing fits, the answer does not say what is absent.
    if (!states.every(isSilent)) this.isAbsent = states.every((state) => state.absent);
    const isNoted = mayFold && this.isAbsent;
    const isSpokenFor = this.#options.some(({ name }) => isStated(basis(), name));
    const isFoldable = isNoted && !isSpokenFor;
    const wasFoldable = !this.#note.hidden && !this.#toggle.hidden;
    this.#note.hidden = !isNoted;
    this.#toggle.hidden = !isFoldable;
    if (isFoldable === wasFoldable) return;
    this.#open(!isFoldable || this.#content.contains(document.activeElement));
  }

  #open(isOpen) {
    this.#content.hidden = !isOpen;
    this.#toggle.textContent = isOpen ? "Hide" : "Show";
    this.#toggle.ariaExpanded = String(isOpen);
  }
}
