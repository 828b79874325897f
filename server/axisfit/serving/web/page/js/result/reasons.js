// Conflicts and repairs in words.

import { button, h } from "../common/dom.js";
import { grouped, named, titleOf } from "../common/format.js";
import { edit, session } from "../state/session.js";
import { asTyped, record } from "../state/state.js";

const optionTitle = (name) => titleOf(named(session.family.options, name));

export const source = (text) => text && h("p.source", `Source: ${text}`);

/** Each conflict with its reasons, and the choices that take part in it. */
export function conflictList(conflicts, choices, { withSources = true } = {}) {
  const choice = (name) => [optionTitle(name), record(choices)[name]].filter(Boolean).join(" ");
  const item = (conflict) =>
    h(
      "li",
      conflict.reasons.map((each) => [h("p", each.message), withSources && source(each.source)]),
      conflict.choices.length > 0 &&
        h("p.because", `Because of your choice of: ${conflict.choices.map(choice).join("; ")}`),
    );
  return h("ul.conflicts", conflicts.map(item));
}

/** Each repair with a button that passes it to `apply`. */
export function repairList(repairs, apply) {
  const item = (repair, index) =>
    h(
      "li",
      h(
        "div",
        h("p", changesOf(repair)),
        repair.order_code && h("p.code", repair.order_code),
        repair.effects.length > 0 && h("p.hint", repair.effects.join(" ")),
      ),
      button("Apply", () => session.fresh && apply(repair), {
        look: "primary",
        key: `repair ${index}`,
        "aria-label": `Apply: ${changesOf(repair)}`,
      }),
    );
  return h("ul.repairs", repairs.map(item));
}

/** Sorts choices into the family's order, since a protobuf map has no order. */
function changesOf({ changes, input_changes }) {
  const among = (all, changed) => all.filter(({ name }) => Object.hasOwn(changed, name));
  const inputs = among(session.family.inputs, input_changes).map((input) =>
    `${titleOf(input)} to ${grouped(String(input_changes[input.name]))} ${input.unit}`.trim(),
  );
  const options = among(session.family.options, changes).map(
    (option) => `${titleOf(option)} to ${changes[option.name]}`,
  );
  return `Change ${[...options, ...inputs].join("; ")}`;
}

/** Makes a repair's changes to some choices and an application, and asks again. */
export function applyRepair({ choices, application }, repair) {
  edit({
    code: "",
    choices: record(choices, repair.changes),
    application: record(application, asTyped(repair.input_changes)),
  });
}
