// Conflicts and repairs in words.

import { button, h } from "../common/dom.js";
import { named, quantity, sentence, titleOf, valueInWords } from "../common/format.js";
import { ABSENT, YES, isExcluded, isMember, repaired } from "../state/choices.js";
import { edit, session } from "../state/session.js";
import { asTyped, record } from "../state/state.js";
import { titled } from "../state/titles.js";

export const source = (text) => text && h("p.source", `Source: ${titled(text)}`);

/** An option with its value, or what it means for a product to have none. */
export function setting(option, value) {
  if (value === undefined) return titleOf(option);
  if (value === ABSENT) return `no ${titleOf(option)}`;
  if (isMember(option)) return `${value === YES ? "" : "no "}${titleOf(option)}`;
  return `${titleOf(option)} ${valueInWords(value)}`;
}

/** The choices and the exclusions that a conflict names. */
function blamed(names, { choices, exclusions }) {
  const option = (name) => named(session.family.options, name);
  const chosen = names
    .filter((name) => name in choices || !(name in exclusions))
    .map((name) => setting(option(name), choices[name]));
  const excluded = names
    .filter((name) => name in exclusions)
    .map((name) => `${titleOf(option(name))} ${valueInWords(exclusions[name].join(", "))}`);
  return [
    chosen.length > 0 && h("p.because", `Because of your choice of: ${chosen.join("; ")}`),
    excluded.length > 0 && h("p.because", `Because you excluded: ${excluded.join("; ")}`),
  ];
}

/** Each conflict with its reasons, and what takes part in it of the user's `stated` choices. */
export function conflictList(conflicts, stated, { withSources = true } = {}) {
  const item = (conflict) =>
    h(
      "li",
      conflict.reasons.map((each) => [
        h("p", titled(each.message)),
        withSources && source(each.source),
      ]),
      blamed(conflict.choices, stated),
    );
  return h("ul.conflicts", conflicts.map(item));
}

/** Each repair of the `stated` choices, with a button that passes it to `apply`. */
export function repairList(repairs, stated, apply) {
  const item = (repair, index) =>
    h(
      "li",
      h(
        "div",
        h("p", changesOf(repair, stated)),
        repair.order_code && h("p.code", repair.order_code),
        repair.effects.length > 0 && h("p.hint", titled(repair.effects.join(" "))),
      ),
      button("Apply", () => session.fresh && apply(repair), {
        look: "primary",
        key: `repair ${index}`,
        "aria-label": `Apply: ${changesOf(repair, stated)}`,
      }),
    );
  return h("ul.repairs", repairs.map(item));
}

/** Sorts choices into the family's order, since a protobuf map has no order. */
function changesOf({ changes, input_changes }, stated) {
  const among = (all, changed) => all.filter(({ name }) => Object.hasOwn(changed, name));
  const steps = { change: [], add: [], "leave out": [] };
  for (const option of among(session.family.options, changes)) {
    const [title, value] = [titleOf(option), changes[option.name]];
    const lifts = isExcluded(stated, option.name, value) ? ", which you excluded" : "";
    if (value !== ABSENT && !isMember(option))
      steps.change.push(`${title} to ${valueInWords(value)}${lifts}`);
    else steps[value === YES ? "add" : "leave out"].push(title);
  }
  for (const input of among(session.family.inputs, input_changes)) {
    steps.change.push(`${titleOf(input)} to ${quantity(input_changes[input.name], input)}`);
  }
  const taken = Object.entries(steps).filter(([, items]) => items.length);
  return taken.map(([verb, items]) => sentence(`${verb} ${items.join("; ")}`)).join(". ");
}

/** Makes a repair's changes to choices, exclusions and an application, and asks again. */
export function applyRepair(stated, repair) {
  edit({
    code: "",
    ...repaired(stated, repair.changes),
    application: record(stated.application, asTyped(repair.input_changes)),
  });
}
