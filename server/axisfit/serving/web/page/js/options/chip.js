// The button for one value of an option, or the tick box for one member of a list.

import { h } from "../common/dom.js";
import { named, titleOf, valueInWords } from "../common/format.js";
import { conflictList } from "../result/reasons.js";
import { NO, isMember } from "../state/choices.js";
import { session } from "../state/session.js";
import { basis, isUnwanted, pick, stateOf, toggleExclusion } from "./picking.js";
import { hasTooltip, hideTooltip, showTooltip } from "./tooltip.js";

const FEW_VALUES = 4;

export class Chip {
  #option;
  #definition;
  #status = h("span.unseen");

  /** `isExcluding` tells whether a click excludes the value instead of choosing it. */
  constructor(option, definition, label, isExcluding) {
    const { value } = definition;
    const exclude = () => toggleExclusion(option, value);
    const meaning = this.#meaning(option, definition);
    const dates = datesOf(option, definition);
    this.#option = option;
    this.#definition = definition;
    this.element = h(
      "button.chip",
      {
        type: "button",
        role: isMember(option) && "checkbox",
        tabindex: "-1",
        "data-key": `value ${option.name} ${value}`,
        "aria-keyshortcuts": "Delete",
        onclick: () => (isExcluding() ? exclude() : pick(this.element, option, value)),
        onkeydown: ({ key, repeat }) =>
          ["Delete", "Backspace"].includes(key) && !repeat && exclude(),
        // Not pointerenter, which scrolling and touch fire too.
        onpointermove: (event) => event.pointerType !== "touch" && this.#explain(),
        onfocus: () => this.#explain(),
        onpointerleave: hideTooltip,
        onblur: hideTooltip,
      },
      h("span.value", label),
      meaning && [" ", h("span.meaning", meaning)],
      dates && [" ", h("span.meaning.dates", dates)],
      this.#status,
    );
  }

  /** Shows the value's state. `taken` has the values of the selected recommendation. */
  paint(taken) {
    const [chip, option, { value }] = [this.element, this.#option, this.#definition];
    const isChosen = basis().choices[option.name] === value;
    const isOut = isUnwanted(option, value);
    const looks = {
      excluded: isOut,
      rejected: !isOut && stateOf(option, value)?.available === false,
      needed: !isOut && !isChosen && this.#isNeeded(),
      taken: !isOut && !isChosen && taken[option.name] === value,
    };
    const look = Object.keys(looks).find((each) => looks[each]);
    chip.className = ["chip", isChosen && "chosen", look].filter(Boolean).join(" ");
    if (!isMember(option)) chip.ariaPressed = String(isChosen);
    else chip.ariaChecked = looks.needed ? "mixed" : String(isChosen);
    this.#status.textContent = look ? `(${look === "taken" ? "recommended" : look})` : "";
    this.#status.className = looks.needed || isOut ? "meaning status" : "unseen";
    if (!looks.rejected || isChosen) chip.ariaExpanded = null;
    else chip.ariaExpanded ??= "false";
  }

  /** Whether this is a member of a list that the rules do not let the product go without. */
  #isNeeded() {
    const isAvailable = (value) => stateOf(this.#option, value)?.available === true;
    return isMember(this.#option) && isAvailable(this.#definition.value) && !isAvailable(NO);
  }

  #meaning(option, { value, description }) {
    if (isMember(option) || option.values.length > FEW_VALUES) return "";
    return `${description} `.startsWith(`${value} `)
      ? description.slice(value.length + 1)
      : description;
  }

  #explain() {
    const [chip, option, { value, description }] = [this.element, this.#option, this.#definition];
    if (chip.ariaExpanded === "true" || hasTooltip(chip)) return;
    const ruledOut = this.#isNeeded() ? NO : value;
    const isExplained = session.fresh && !isUnwanted(option, value);
    const conflicts = isExplained ? stateOf(option, ruledOut).conflicts : [];
    showTooltip(chip, [
      description &&
        option.values.length > FEW_VALUES &&
        h("p", h("b", valueInWords(value)), ` ${description}`),
      conflicts.length > 0 && conflictList(conflicts, basis(), { withSources: false }),
    ]);
  }
}

function datesOf(option, { valid_from, valid_until, successor }) {
  const member = isMember(option) && named(session.family.options, successor);
  const days = [valid_from && `from ${valid_from}`, valid_until && `until ${valid_until}`];
  const heir = successor && `then ${member ? titleOf(member) : successor}`;
  return [days.filter(Boolean).join(" "), heir].filter(Boolean).join(", ");
}
