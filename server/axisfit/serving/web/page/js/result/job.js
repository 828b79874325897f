// The answer to the job: the families side by side, and why the others do not fit.

import { button, byId, fill, folding, h } from "../common/dom.js";
import { counted, groups, named, titleOf } from "../common/format.js";
import { dismiss } from "../common/notices.js";
import { JOB } from "../state/job.js";
import { on, open, session } from "../state/session.js";
import { asSent, blank, carried, record } from "../state/state.js";
import { titled } from "../state/titles.js";
import { comparison, figureRows, keepPriced } from "./comparison.js";
import { reservations } from "./identity.js";
import { nameInLines, nameOf } from "./names.js";
import { announce } from "./staleness.js";
import { conflictList } from "./reasons.js";

const titleFor = ({ family }) => titleOf(named(session.families, family));
const verdictOn = ({ family }) =>
  session.answer.selection.families.find((v) => v.family === family);

/** A button that opens a family with the job and some choices, and selects a configuration. */
function opener(text, { family }, { configuration, choices, ...attributes }) {
  const go = () => {
    if (!session.fresh) return;
    dismiss();
    const state = { ...blank(family), ...carried(session.state), choices: record(choices) };
    open(state, { picked: configuration?.choices });
    scrollTo(0, 0);
  };
  return button(text, go, { key: `${family} ${text}`, ...attributes });
}

function sideBySide(rivals) {
  const byFamily = groups(rivals, (each) => each.configuration.family);
  const best = byFamily.map(([first]) => first);
  const configurations = best.map((each) => each.configuration);
  const heading = (configuration) => [
    h("span.line", titleFor(configuration)),
    opener("Open", configuration, {
      configuration,
      look: "primary",
      "aria-label": `Open ${titleFor(configuration)}`,
    }),
  ];
  const ignored = (rival) =>
    rival.ignored.length > 0 &&
    h(
      "span.badge.warn",
      rival.ignored.map((n) => titleOf(named(session.family.inputs, n))).join(", "),
    );
  const sizes = ([{ configuration: first }, ...others]) => {
    const { sizes: option } = verdictOn(first);
    const fitting = option.values.filter((each) => each.available).length;
    const link = ({ configuration }) => {
      const size = configuration.choices[option.name];
      return opener(size, first, { configuration, choices: { [option.name]: size }, look: "link" });
    };
    return [
      h("span.line", `${fitting} of ${option.values.length}`),
      others.length > 0 && h("span.actions", h("span.quiet", "Next:"), others.map(link)),
    ];
  };
  const product = (each) => [nameInLines(each), h("span.badges", reservations(each))];
  const table = comparison(configurations.map(heading), [
    ["Smallest that fits", configurations.map(product)],
    ["Stated, but not checked", best.map(ignored)],
    ["Sizes that fit", byFamily.map(sizes)],
    ...figureRows(configurations),
  ]);
  keepPriced(table, best);
  return table;
}

function misfit(verdict) {
  const miss = session.answer.selection.nearest_misses.find((m) => m.family === verdict.family);
  const failed = miss?.checks.filter((check) => check.outcome === "OUTCOME_FAILED") ?? [];
  return h(
    "li",
    h(
      "div.heading",
      h("h4", titleFor(verdict)),
      opener("Open", verdict, { "aria-label": `Open ${titleFor(verdict)}` }),
    ),
    failed.length
      ? [
          h("p.quiet", "Comes closest, but is not valid: ", h("span.code", nameOf(miss))),
          h(
            "ul.conflicts",
            h(
              "li",
              failed.map(({ message }) => h("p", titled(message))),
            ),
          ),
        ]
      : conflictList(verdict.conflicts.slice(0, 1), blank()),
  );
}

const notes = (pairs) =>
  h(
    "ul.notes",
    pairs.map(([title, words]) => h("li", h("b", `${title}: `), titled(words).replace(/^It /, ""))),
  );

/** What each family needs or objects to. Those that say the same are named together. */
function nothingApplies(objections) {
  const alike = Map.groupBy(session.family.members, ({ name }) => objections.get(name));
  return notes([...alike].map(([words, all]) => [all.map(titleOf).join("; "), words]));
}

function others({ families }) {
  const misfits = families.filter((each) => each.applies && each.configuration_count === "0");
  const aside = families.filter(
    (each) => !each.applies && named(session.family.members, each.family),
  );
  return [
    misfits.length > 0 && [h("h3", "No size fits"), h("ul.notes", misfits.map(misfit))],
    aside.length > 0 &&
      folding(
        "aside",
        `Not for this job: ${aside.map(titleFor).join("; ")}`,
        notes(aside.map((each) => [titleFor(each), each.message])),
      ),
  ];
}

function headline({ selection, rivals }) {
  const count = new Set(rivals.map((each) => each.configuration.family)).size;
  if (selection)
    return count ? `${counted(count, "family", "families")} to compare` : "Nothing fits";
  return Object.keys(asSent(session.state.application)).length
    ? "No family applies yet"
    : "Enter the job";
}

on("answered", () => {
  if (session.family.name !== JOB) return;
  const { selection, objections, rivals } = session.answer;
  const words = headline(session.answer);
  fill(
    byId("outcome"),
    h(selection && !rivals.length ? "h2.headline.bad" : "h2.headline", words),
    rivals.length > 0 && [
      h("p.hint", "The families hold different parts, and do not check the same things."),
      sideBySide(rivals),
    ],
    selection ? others(selection) : nothingApplies(objections),
  );
  announce(words);
});
