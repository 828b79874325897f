// The top of the answer: the count and the recommendations, or else conflicts and repairs.

import { button, byId, fill, folding, h } from "../common/dom.js";
import { counted, percent } from "../common/format.js";
import { speak } from "../common/notices.js";
import { edit, on, session, view } from "../state/session.js";
import { FIRST_PAGE, LONGEST_PAGE, asTyped, hasExclusions, record } from "../state/state.js";
import { nameOf, reservations } from "./identity.js";
import { applyRepair, conflictList, repairList, source } from "./reasons.js";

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

function recommendations({ configured: { recommendations: all, next_page_token } }) {
  const { selected, pageSize } = session.state;
  const item = (configuration, index) => {
    const { governing_rule, checks } = configuration;
    const nearest = checks.find((check) => check.rule === governing_rule);
    const usage =
      nearest?.utilisation !== undefined &&
      `${nearest.title || nearest.rule}: ${percent(nearest.utilisation)}`;
    const radio = h("input", {
      type: "radio",
      name: "recommendation",
      checked: index === selected,
      "data-key": `recommendation ${index}`,
      onchange: () => view({ selected: index }),
    });
    const about = h("span.about", usage, reservations(configuration));
    return h(
      "label.recommendation",
      radio,
      h("span", h("span.code", nameOf(configuration)), about),
    );
  };
  const longer = { selected, pageSize: Math.min(pageSize + 2 * FIRST_PAGE, LONGEST_PAGE) };
  const hasMore = next_page_token && pageSize < LONGEST_PAGE;
  return [
    h(
      "div.recommendations",
      { role: "radiogroup", "aria-label": "Recommendations" },
      all.map(item),
    ),
    hasMore && button("More recommendations", () => edit(longer), { look: "link" }),
  ];
}

/** Applies a repair to the order code, and to those changed inputs that the form states too. */
function repairCode(repair) {
  if (!repair.order_code) return applyRepair(session.answer.implied, repair);
  const { application } = session.state;
  const changed = Object.entries(repair.input_changes).filter(([name]) => name in application);
  edit({
    code: repair.order_code,
    application: record(application, asTyped(Object.fromEntries(changed))),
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
  const item = (each) => h("li", h("p", each.message), source(each.source));
  return all.length > 0 && [h("h3", "Follows from the application"), h("ul.notes", all.map(item))];
}

on("opened", () => fill(byId("outcome"), h("h2.headline", "Working it out…")));
on("answered", () => {
  const { answer, state } = session;
  const { verdict, configured } = answer;
  const fits = verdict ? verdict.valid : configured.recommendations.length > 0;
  const words = headline(answer);
  const isNarrowed = state.code || Object.keys(state.choices).length > 0 || hasExclusions(state);
  const clear = () => edit({ code: "", choices: record(), exclusions: record() });
  fill(
    byId("outcome"),
    h(
      "div.heading",
      h(fits ? "h2.headline" : "h2.headline.bad", words),
      isNarrowed && button(verdict ? "Clear the code" : "Clear choices", clear, { look: "link" }),
    ),
    fits ? !verdict && recommendations(answer) : obstacles(answer),
    requirements(answer),
  );
  speak(`${words}.`);
  byId("to-answer").textContent = words;
});

byId("to-answer").onclick = () => {
  byId("answer").focus({ preventScroll: true });
  byId("answer").scrollIntoView();
};
