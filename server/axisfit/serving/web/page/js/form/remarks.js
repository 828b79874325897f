// What a list says about a paste. It stays in view while any part of the list is.

import { button, byId, fill, h } from "../common/dom.js";
import { notify } from "../common/notices.js";

export class Remarks {
  #said = h("div", { role: "status" });
  element = h("div.remarks");

  constructor() {
    const close = () => {
      this.element.closest("[tabindex]").focus({ preventScroll: true });
      this.show([]);
    };
    const dismiss = button("×", close, { look: "remove", "aria-label": "Close the remarks" });
    this.element.append(this.#said, dismiss);
  }

  /** Shows and announces some sentences. The tone is "", "warn" or "bad". */
  show(sentences, tone = "") {
    const isShown = sentences.length > 0;
    if (!this.element.isConnected) {
      // The form has been drawn anew, as after a change of the rules.
      if (tone === "bad") notify(sentences.join(" "));
      return;
    }
    this.element.className = isShown ? `remarks shown ${tone}` : "remarks";
    fill(
      this.#said,
      sentences.map((each) => h("p", each)),
    );
    if (isShown) this.#bringIntoView();
  }

  #bringIntoView() {
    const list = this.element.parentElement;
    const top = byId("notice").offsetHeight;
    list.style.setProperty("--above-remarks", `${top}px`);
    list.style.setProperty("--below-remarks", `${top + this.element.offsetHeight}px`);
    if (list.contains(document.activeElement) && document.activeElement !== list) {
      document.activeElement.scrollIntoView({ block: "nearest" });
    }
    this.element.scrollIntoView({ block: "nearest" });
  }
}
