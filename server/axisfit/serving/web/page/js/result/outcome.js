// The top of the answer: the count and the recommendations, or else conflicts and repairs.

import { button, byId, fill, folding, h } from "../common/dom.js";
import { counted, named } from "../common/format.js";
import { repaired } from "../state/choices.js";
import { JOB } from "../state/job.js";
import { edit, on, session } from "../state/session.js";
import { asTyped, isNarrowed, record } from "../state/state.js";
import { titled } from "../state/titles.js";
import { applyRepair, conflictList, repairList, source } from "./reasons.js";
import { recommendations } from "./recommendations.js";
import { announce } from "./staleness.js";

const FEW_CONFLICTS = 3;

function verdictInWords({ valid, configuration }) {
  if (!valid) return "The order code is not valid";
  if (configuration.nothing_checked) return "The product of this code exists";
  return configuration.unchecked_requirements.length
    ? "No check fails, but a stated requirement is not checked"
    : "The order code is valid";
}

function headline({ verdict, configured }) {
  if (verdict) return verdictInWords(verdict);
  const count = configured.configuration_count;
  return count === "0" ? "Nothing fits" : `${counted(count, "configuration")} left`;
}

/** Applies a repair to the order code, and to the inputs and choices that stand beside it. */
function repairCode(repair) {
  if (!repair.order_code) return applyRepair(session.answer.implied, repair);
  const { state, family } = session;
  const only = (changes, isMeant) =>
    Object.fromEntries(Object.entries(changes).filter(([n]) => isMeant(n)));
  const isBeside = (name) => name in state.choices || !named(family.options, name).in_order_code;
  const inputs = only(repair.input_changes, (name) => name in state.application);
  edit({
    code: repair.order_code,
    choices: repaired(state, only(repair.changes, isBeside)).choices,
    application: record(state.application, asTyped(inputs)),
  });
}

function obstacles({ verdict, configured, implied }) {
  const { repairs } = verdict ?? configured;
  const conflicts = verdict
    ? verdict.reasons.map((reason) => ({ reasons: [reason], choices: [] }))
    : configured.conflicts;
  const more = conflicts.slice(FEW_CONFLICTS);
  const apply = verdict ? repairCode : (repair) => applyRepair(implied, repair);
  return [
    conflictList(conflicts.slice(0, FEW_CONFLICTS), implied),
    more.length > 0 &&
      folding("conflicts", counted(more.length, "more conflict"), conflictList(more, implied)),
    repairs.length
      ? [h("h3", "Repairs"), repairList(repairs, implied, apply)]
      : h("p.verdict", "No change of choices helps. The application must change."),
  ];
}

function requirements({ verdict, configured }) {
  const all = (verdict ?? configured).requirements;
  const item = (each) => h("li", h("p", titled(each.message)), source(each.source));
  return all.length > 0 && [h("h3", "Follows from the application"), h("ul.notes", all.map(item))];
}

on("opened", () => fill(byId("outcome"), h("h2.headline", "Working it out…")));
on("answered", () => {
  if (session.family.name === JOB) return;
  const { answer, state } = session;
  const { verdict, configured } = answer;
  const fits = verdict ? verdict.valid : configured.recommendations.length > 0;
  const words = headline(answer);
  const clear = () =>
    edit(verdict ? { code: "" } : { code: "", choices: record(), exclusions: record() });
  fill(
    byId("outcome"),
    h(
      "div.heading",
      h(fits ? "h2.headline" : "h2.headline.bad", words),
      isNarrowed(state) &&
        button(verdict ? "Clear the code" : "Clear choices", clear, { look: "link" }),
    ),
    fits ? !verdict && recommendations(answer) : obstacles(answer),
    requirements(answer),
  );
  announce(words);
});
