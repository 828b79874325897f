// A configuration's checks: failures, the share of each limit that is used, and unmade checks.

import { folding, h } from "../common/dom.js";
import { counted, percent, titleOf } from "../common/format.js";
import { session } from "../state/session.js";
import { wordsOn } from "./identity.js";
import { source } from "./reasons.js";

const hasShare = (check) => check.utilisation !== undefined;
const fullestFirst = (one, other) => (other.utilisation ?? 0) - (one.utilisation ?? 0);

function bar({ utilisation }) {
  const used = h("span.used");
  used.style.width = `${Math.min(Math.max(utilisation ?? 0, 0), 1) * 100}%`;
  return h("span.bar", { "aria-hidden": "true" }, used);
}

function row(check) {
  const look = { OUTCOME_PASSED: "passed", OUTCOME_FAILED: "failed" }[check.outcome] ?? "unchecked";
  const word = look === "unchecked" ? "not checked" : look;
  const element = folding(
    `${look} ${check.rule}`,
    [
      h("span.title", titleOf(check)),
      (hasShare(check) || look === "unchecked") && bar(check),
      h(
        "span.share",
        hasShare(check) ? [percent(check.utilisation), h("span.unseen", word)] : word,
      ),
    ],
    h("p", wordsOn(check)),
    source(session.family.rules.find((rule) => rule.id === check.rule)?.source),
  );
  element.classList.add("check", look);
  element.classList.toggle("no-figure", check.missing_figures.length > 0);
  element.open = look === "failed";
  return element;
}

export function checkList({ checks }) {
  const having = (outcome) => checks.filter((check) => check.outcome === `OUTCOME_${outcome}`);
  const passed = having("PASSED");
  const plain = passed.filter((check) => !hasShare(check));
  const unchecked = having("NOT_CHECKED");
  unchecked.sort((one, other) => other.missing_figures.length - one.missing_figures.length);
  return (
    checks.length > 0 &&
    h(
      "section",
      h("div.heading", h("h3", "Checks"), h("span.hint", "share of the limit used")),
      having("FAILED").sort(fullestFirst).map(row),
      passed.filter(hasShare).sort(fullestFirst).map(row),
      unchecked.map(row),
      plain.length > 0 &&
        folding("plain", `${counted(plain.length, "other rule")} met`, plain.map(row)),
    )
  );
}
