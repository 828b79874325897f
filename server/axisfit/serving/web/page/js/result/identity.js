// A configuration's order code or name, and the caveats on its verdict.

import { button, h } from "../common/dom.js";
import { counted, named, titleOf } from "../common/format.js";
import { copy } from "../common/notices.js";
import { isMember } from "../state/choices.js";
import { emit, isOfLackingPart, session } from "../state/session.js";
import { record } from "../state/state.js";

/** The order code or, where there is none, the values that are not defaults. */
export function nameOf({ order_code, choices }) {
  const options = session.family.options.filter(({ name }) => Object.hasOwn(choices, name));
  const telling = options.filter((option) => choices[option.name] !== option.default_value);
  const shown = telling.length ? telling : options.filter((option) => !isMember(option));
  const word = (option) => (isMember(option) ? titleOf(option) : choices[option.name]);
  return order_code || shown.map(word).join(" · ") || titleOf(session.family);
}

const needsReview = ({ advisories }) => advisories.some((each) => each.needs_review);

export const reservations = (configuration) => [
  configuration.unchecked_requirements.length > 0 &&
    h("span.badge.warn", "A stated requirement is not checked"),
  !configuration.verified && h("span.badge.warn", "Unverified"),
  needsReview(configuration) && h("span.badge.warn", "Needs review"),
];

/** Buttons that jump to the fields of inputs. */
export const inputLinks = (names) =>
  names.map((name, index) => {
    const input = named(session.family.inputs, name);
    const go = () => emit("reveal", name);
    return [index > 0 && ", ", input ? button(titleOf(input), go, { look: "link" }) : name];
  });

function standing({ nothing_checked, unchecked_requirements }) {
  if (nothing_checked) return h("span.badge", "Exists; not checked against an application");
  return !unchecked_requirements.length && h("span.badge.good", "Valid for what you stated");
}

function uncheckedRequirements({ checks, unchecked_requirements }) {
  const told = ({ title, missing_inputs, missing_figures, message }) =>
    h(
      "p.callout.warn",
      h(
        "span",
        h("b", `Not checked: ${title}. `),
        missing_figures.length ? message : ["To check it, state: ", inputLinks(missing_inputs)],
      ),
    );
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
  const copier = button("Copy", ({ target }) => session.fresh && copy(order_code, target), {
    "aria-label": "Copy the order code",
  });
  return [
    h("h2.eyebrow", order_code ? "Order code" : "Configuration"),
    h("div.heading", h("p.code.order-code", nameOf(configuration)), order_code && copier),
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
