// A chip for every value of every option. Chips are built once per family, to keep the focus.

import { byId, fill, h } from "../common/dom.js";
import { named, titleOf } from "../common/format.js";
import { conflictList } from "../result/reasons.js";
import { edit, on, product, session } from "../state/session.js";
import { record } from "../state/state.js";
import { toggleRejection } from "./rejection.js";
import { hasTooltip, hideTooltip, showTooltip } from "./tooltip.js";

const FEW_VALUES = 4;
const MANY_VALUES = 30;

let chips = [];

/** The choices that a click changes. An order code is first replaced by its choices. */
const basis = () => (session.state.code && session.answer ? session.answer.implied : session.state);

function stateOf(option, value) {
  const options = session.answer?.configured.options ?? [];
  return named(options, option.name)?.values.find((each) => each.value === value);
}

function pick(chip, option, value) {
  // An order code's choices are known only from a fresh answer.
  if (session.state.code && !session.fresh) return;
  const { application, choices: before } = basis();
  const choices = record(before);
  const state = stateOf(option, value);
  hideTooltip();
  if (choices[option.name] === value) delete choices[option.name];
  else if (session.fresh && !state.available) return toggleRejection(chip, option, state);
  else choices[option.name] = value;
  edit({ code: "", application, choices });
}

function explain(chip, option, { value, description }) {
  if (chip.ariaExpanded === "true" || hasTooltip(chip)) return;
  const conflicts = (session.fresh && stateOf(option, value).conflicts) || [];
  showTooltip(chip, [
    description && option.values.length > FEW_VALUES && h("p", h("b", value), ` ${description}`),
    conflicts.length > 0 && conflictList(conflicts, basis().choices, { withSources: false }),
  ]);
}

function optionRow(option) {
  const id = `option-${option.name}`;
  const own = option.values.map((definition) => {
    const { value, description } = definition;
    const repeats = `${description} `.startsWith(`${value} `);
    const meaning = repeats ? description.slice(value.length + 1) : description;
    const chip = h(
      "button.chip",
      {
        type: "button",
        tabindex: "-1",
        onclick: () => pick(chip, option, value),
        // Not pointerenter, which scrolling and touch fire too.
        onpointermove: (event) =>
          event.pointerType !== "touch" && explain(chip, option, definition),
        onfocus: () => explain(chip, option, definition),
        onpointerleave: hideTooltip,
        onblur: hideTooltip,
      },
      h("span.value", value),
      option.values.length <= FEW_VALUES && meaning && [" ", h("span.meaning", meaning)],
      h("span.unseen"),
    );
    chips.push({ chip, option, value });
    return chip;
  });
  const row = option.values.length > MANY_VALUES ? "div.option.many" : "div.option";
  return h(row, h("h3", { id }, titleOf(option)), toolbar(id, own));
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

function paint() {
  const { choices } = basis();
  const taken = record(product()?.valid && product().configuration.choices);
  for (const { chip, option, value } of chips) {
    const isChosen = choices[option.name] === value;
    const isRejected = stateOf(option, value)?.available === false;
    const isTaken = !isChosen && taken[option.name] === value;
    chip.ariaPressed = String(isChosen);
    chip.classList.toggle("chosen", isChosen);
    chip.classList.toggle("rejected", isRejected);
    chip.classList.toggle("taken", isTaken);
    chip.lastChild.textContent = isRejected ? "(rejected)" : isTaken ? "(recommended)" : "";
    if (!isRejected || isChosen) chip.ariaExpanded = null;
    else chip.ariaExpanded ??= "false";
  }
}

on("opened", () => {
  chips = [];
  fill(byId("options"), session.family.options.map(optionRow));
});
on("stale", () => {
  hideTooltip();
  paint();
});
on("answered", paint);
