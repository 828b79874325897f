// What people call a configuration.

import { h } from "../common/dom.js";
import { named, percent, titleOf, valueInWords } from "../common/format.js";
import { YES, isMember } from "../state/choices.js";
import { session } from "../state/session.js";

/** The definition of a configuration's family, which for the job is one of its members. */
export const familyOf = ({ family }) =>
  named(session.family.members ?? [], family) ?? session.family;

/** The order code, or those of the parts; or, where there are none, the values that tell most. */
export function nameOf(configuration) {
  const { order_code, choices } = configuration;
  if (isNamedByParts(configuration))
    return configuration.parts.map((p) => p.order_code).join(" + ");
  const family = familyOf(configuration);
  const options = family.options.filter(({ name }) => Object.hasOwn(choices, name));
  const telling = options.filter((option) => choices[option.name] !== option.default_value);
  const shown = telling.length ? telling : options.filter((option) => !isMember(option));
  const word = (option) =>
    isMember(option) || choices[option.name] === YES
      ? titleOf(option)
      : valueInWords(choices[option.name]);
  return order_code || shown.map(word).join(" · ") || titleOf(family);
}

export const isNamedByParts = ({ order_code, parts = [] }) =>
  !order_code && parts.length > 0 && parts.every((part) => part.order_code);

/** The name, with a line for each part. */
export const nameInLines = (configuration) =>
  isNamedByParts(configuration)
    ? configuration.parts.map((part) => h("span.code.line", part.order_code))
    : h("span.code.line", nameOf(configuration));

/** The check that is nearest to its limit, with the share that it uses. */
export function governing({ governing_rule, checks }) {
  const nearest = checks.find((check) => check.rule === governing_rule);
  return (
    nearest?.utilisation !== undefined && `${titleOf(nearest)}: ${percent(nearest.utilisation)}`
  );
}
