// Changes to choices and exclusions. Each takes both, and returns new ones.

import { record } from "./state.js";

/** The value of an option in a product that does not have it. */
export const ABSENT = "";
export const [NO, YES] = ["no", "yes"];

export const isMember = (option) => option.list_title !== "";

export const isExcluded = ({ exclusions }, name, value) =>
  Boolean(exclusions[name]?.includes(value));

/** Whether the user has said anything about an option. */
export const isStated = ({ choices, exclusions }, name) => name in choices || name in exclusions;

export function unchosen({ choices, exclusions }, name) {
  const others = record(choices);
  delete others[name];
  return { choices: others, exclusions };
}

/** Lifts the exclusion of one value. Those of the option's other values stay. */
export function allowed({ choices, exclusions }, name, value) {
  const rest = record(exclusions, { [name]: exclusions[name]?.filter((each) => each !== value) });
  if (!rest[name]?.length) delete rest[name];
  return { choices, exclusions: rest };
}

export const chosen = ({ choices, exclusions }, name, value) =>
  allowed({ choices: record(choices, { [name]: value }), exclusions }, name, value);

export function excluded(stated, name, value) {
  const { choices, exclusions } = stated.choices[name] === value ? unchosen(stated, name) : stated;
  const values = [...(exclusions[name] ?? []), value];
  return { choices, exclusions: record(exclusions, { [name]: values }) };
}

/** Makes a repair's changes. For an option that the product loses, the choice is taken back. */
export const repaired = ({ choices, exclusions }, changes) =>
  Object.entries(changes).reduce(
    (now, [name, value]) => (value === ABSENT ? unchosen(now, name) : chosen(now, name, value)),
    { choices, exclusions },
  );

/** Choices and exclusions as Configure takes them. */
export const asAsked = ({ choices, exclusions }) => ({
  choices,
  exclusions: Object.entries(exclusions).map(([option, values]) => ({ option, values })),
});
