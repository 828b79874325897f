// A configuration's order code or name, and the caveats on its verdict.

import { button, h, table } from "../common/dom.js";
import { counted, named, titleOf } from "../common/format.js";
import { copy } from "../common/notices.js";
import { confirm, emit, isOfLackingPart, session } from "../state/session.js";
import { record } from "../state/state.js";
import { titled } from "../state/titles.js";
import { isNamedByParts, nameOf } from "./names.js";
import { setting } from "./reasons.js";

const needsReview = ({ advisories }) => advisories.some((each) => each.needs_review);

export const reservations = (configuration) => [
  configuration.unchecked_requirements.length > 0 &&
    h("span.badge.warn", "A stated requirement is not checked"),
  !configuration.verified && h("span.badge.warn", "Unverified"),
  needsReview(configuration) && h("span.badge.warn", "Needs review"),
];

/** Buttons that jump to the fields of inputs. */
const inputLinks = (names) =>
  names.map((name, index) => {
    const input = named(session.family.inputs, name);
    const go = () => emit("reveal", name);
    return [index > 0 && ", ", input ? button(titleOf(input), go, { look: "link" }) : name];
  });

/** A check's own message or, if it only lacks inputs, links to those. */
export const wordsOn = ({ message, missing_inputs, missing_figures }) =>
  missing_inputs.length > 0 && !missing_figures.length
    ? ["To check it, state: ", inputLinks(missing_inputs)]
    : titled(message);

function standing({ nothing_checked, unchecked_requirements }) {
  if (nothing_checked) return h("span.badge", "Exists; not checked against an application");
  return !unchecked_requirements.length && h("span.badge.good", "Valid for what you stated");
}

function uncheckedRequirements({ checks, unchecked_requirements }) {
  const told = (check) =>
    h("p.callout.warn", h("span", h("b", `Not checked: ${titleOf(check)}. `), wordsOn(check)));
  return checks.filter(({ rule }) => unchecked_requirements.includes(rule)).map(told);
}

/** The inputs that a product lacks for its id. Those of a part that it does not have are not. */
function unknownInputs(configuration) {
  const { id, product_inputs } = configuration;
  return session.family.inputs
    .filter((input) => !id && input.part_of_product && !(input.name in record(product_inputs)))
    .map((input) => input.name)
    .filter((name) => !isOfLackingPart(name, configuration));
}

function copier(code, of = "the") {
  const onclick = ({ target }) => {
    if (!session.fresh) return;
    copy(code, target);
    // No call goes with a copy, so nothing else would show that the rules have changed.
    confirm();
  };
  return button("Copy", onclick, { key: `copy ${of}`, "aria-label": `Copy ${of} order code` });
}

/** Each part with its own order code or, where it has none, its id. */
function partCodes({ parts }) {
  const row = (part) => [
    titleOf(part),
    part.order_code || part.id
      ? h("span.code", part.order_code || `id ${part.id}`)
      : h("span.quiet", "not known yet"),
    part.order_code && copier(part.order_code, `${titleOf(part)}'s`),
  ];
  return (
    parts.length > 0 && h("div.part-codes", table(["Part", "Order code", ""], parts.map(row), [2]))
  );
}

/** The options that no order code holds, and that an order must therefore name. */
function beyondTheCode(configuration) {
  const { order_code, choices, assumed } = configuration;
  if (!order_code && !isNamedByParts(configuration)) return null;
  const isCoded = (option) => option.in_order_code || (!order_code && option.in_part_order_code);
  const isTelling = ({ name, default_value }) =>
    Object.hasOwn(choices, name) && (choices[name] !== default_value || assumed.includes(name));
  const words = (option) =>
    setting(option, choices[option.name]) + (assumed.includes(option.name) ? " (assumed)" : "");
  const all = session.family.options.filter((option) => !isCoded(option) && isTelling(option));
  return (
    all.length > 0 &&
    h(
      "p.beyond",
      h("b", `Not in the code${isNamedByParts(configuration) ? "s" : ""}: `),
      `${all.map(words).join("; ")}.`,
    )
  );
}

export function identity({ configuration, valid }) {
  if (!valid) {
    return [
      h("h2.eyebrow", session.answer.verdict ? "The product of this code" : "Closest candidate"),
      h(
        "p.callout.bad",
        h("span", h("b", "Not valid: do not order it."), " Its failed checks show why."),
      ),
      h("p.quiet", nameOf({ choices: configuration.choices })),
    ];
  }
  const { order_code, verified, checks } = configuration;
  const unchecked = checks.filter((check) => check.outcome === "OUTCOME_NOT_CHECKED").length;
  const unknown = unknownInputs(configuration);
  const isAssembly = isNamedByParts(configuration);
  return [
    h("h2.eyebrow", order_code ? "Order code" : isAssembly ? "Parts to order" : "Configuration"),
    !isAssembly &&
      h(
        "div.heading",
        h("p.code.order-code", nameOf(configuration)),
        order_code && copier(order_code),
      ),
    partCodes(configuration),
    beyondTheCode(configuration),
    h(
      "p.badges",
      standing(configuration),
      reservations(configuration),
      unchecked > 0 && h("span.badge", `${counted(unchecked, "rule")} not checked`),
    ),
    uncheckedRequirements(configuration),
    !verified &&
      h("p.hint", "Unverified: the maker prints no figure for one or more of its checks."),
    unknown.length > 0 && h("p.hint", "To order it, state: ", inputLinks(unknown)),
  ];
}
