// The row of one option, or of all the members of a list.

import { button, h } from "../common/dom.js";
import { titleOf, within, valueInWords } from "../common/format.js";
import { ABSENT, YES, isMember } from "../state/choices.js";
import { Chip } from "./chip.js";
import { Fold } from "./fold.js";
import { basis, takeBack } from "./picking.js";

const MANY_VALUES = 30;

/** The name of an option's row: its own, or that of its list. */
export function rowName(option) {
  const { name, part } = option;
  // A member's name is its part's, its list's and its own, which may hold dots too.
  return isMember(option) ? name.slice(0, name.indexOf(".", part.length + 1)) : name;
}

export class Row {
  #options;
  #chips;
  #fold;
  #excluder;
  #without;

  /** `heading` is the title of the part that the row stands under, if any. */
  constructor(options, heading = "") {
    const [first] = options;
    const id = `option-${rowName(first)}`;
    const title = first.list_title || titleOf(first);
    const chip = (option, definition, label) =>
      new Chip(option, definition, label, () => this.#isExcluding());
    const box = (member) =>
      chip(
        member,
        member.values.find(({ value }) => value === YES),
        within(within(titleOf(member), heading), within(title, heading)),
      );
    this.#options = options;
    this.#chips = isMember(first)
      ? options.map(box)
      : first.values.map((definition) => chip(first, definition, valueInWords(definition.value)));
    // No stop for the Tab key: from the keyboard, Delete excludes a value.
    this.#excluder = button("Exclude…", () => this.#setExcluding(!this.#isExcluding()), {
      look: "excluder",
      tabindex: "-1",
      "aria-label": `Exclude values of ${title}`,
      "aria-pressed": "false",
    });
    const restore = () => takeBack(this.#leftOut());
    this.#without = h(
      "p.hint",
      "You chose to go without this. ",
      button("Take that back", restore, { look: "link" }),
    );
    const own = this.#chips.map((each) => each.element);
    this.#fold = new Fold(options, title, toolbar(id, own));
    this.element = h(
      own.length > MANY_VALUES ? "div.option.many" : "div.option",
      h("div.label", h(heading ? "h4" : "h3", { id }, within(title, heading)), this.#excluder),
      h("div", this.#fold.element, this.#without),
    );
  }

  /** `taken` has the recommended values. A row in a part that is absent has no fold of its own. */
  paint(taken, mayFold = true) {
    for (const chip of this.#chips) chip.paint(taken);
    this.#fold.update(mayFold);
    this.#without.hidden = !this.#leftOut();
  }

  #leftOut() {
    return this.#options.find(({ name }) => basis().choices[name] === ABSENT);
  }

  #isExcluding() {
    return this.#excluder.ariaPressed === "true";
  }

  #setExcluding(isOn) {
    this.#excluder.ariaPressed = String(isOn);
    this.#excluder.textContent = isOn ? "Done" : "Exclude…";
  }
}

/** Makes a group of chips one stop for the Tab key. The arrow keys move within the group. */
function toolbar(labelId, own) {
  const onkeydown = (event) => {
    const at = own.indexOf(event.target);
    const steps = { ArrowLeft: at - 1, ArrowUp: at - 1, ArrowRight: at + 1, ArrowDown: at + 1 };
    const next = { ...steps, Home: 0, End: -1 }[event.key];
    if (at < 0 || next === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    own.at(next % own.length).focus();
  };
  const onfocusin = ({ target }) => {
    if (own.includes(target)) own.forEach((chip) => (chip.tabIndex = chip === target ? 0 : -1));
  };
  own[0].tabIndex = 0;
  return h("div.chips", { role: "toolbar", "aria-labelledby": labelId, onkeydown, onfocusin }, own);
}
