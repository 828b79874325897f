// All that the user has entered. Every value is text as it was typed: the server reads it.

import { named, titleOf } from "../common/format.js";

export const FIRST_PAGE = 3;
export const LONGEST_PAGE = 100;

/** An object with no prototype, since a pack may use a name such as "constructor". */
export const record = (...sources) => Object.assign(Object.create(null), ...sources);

export const isList = (input) => input.type === "INPUT_TYPE_LIST";

/** Whether a family's values have dates or, for the job, those of any of its members. */
export const hasDates = ({ options, members = [] }) =>
  members.some(hasDates) ||
  options.some(({ values }) => values.some((each) => each.valid_from || each.valid_until));

export const hasChoices = ({ choices }) => Object.keys(choices).length > 0;

export const hasExclusions = ({ exclusions }) => Object.keys(exclusions).length > 0;

/** Whether the user has said anything about the product, and not only about the machine. */
export const isNarrowed = (state) =>
  Boolean(state.code) || hasChoices(state) || hasExclusions(state);

export const blank = (family = "") => ({
  family,
  revision: "",
  application: record(),
  choices: record(),
  code: "",
  verifiedOnly: false,
  pageSize: FIRST_PAGE,
  selected: 0,
  quantity: "1",
  exclusions: record(),
  day: "",
});

/** Converts an application from the API to text, as if it had been typed. */
export function asTyped(application) {
  const stated = Object.entries(application ?? {}).filter(([, value]) => value !== null);
  const typed = (value) => (Array.isArray(value) ? value.map(asTyped) : String(value));
  return record(Object.fromEntries(stated.map(([name, value]) => [name, typed(value)])));
}

/** A copy of what a state says of the machine and not of the product, for another family. */
export const carried = ({ application, verifiedOnly, day, quantity }) => ({
  application: asTyped(application),
  verifiedOnly,
  day,
  quantity,
});

/** The positions of a list's non-empty rows. Only these rows are sent. */
export const filledRows = (rows) =>
  [...rows.keys()].filter((index) => Object.values(rows[index]).some((cell) => cell.trim()));

/** An application as it is sent: without blank inputs, rows and cells. */
export function asSent(application) {
  const sent = record();
  for (const [name, value] of Object.entries(application)) {
    const isRows = Array.isArray(value);
    const kept = isRows ? filledRows(value).map((index) => asSent(value[index])) : value.trim();
    if (kept.length) sent[name] = kept;
  }
  return sent;
}

/**
 * Removes entries that the family does not know, as from an old link, and returns them in words.
 * The `earlier` family, if any, may know their titles.
 */
export function dropUnknown(state, family, earlier) {
  const dropped = new Set();
  const known = [family, earlier]
    .flatMap((each) => (each ? [each.inputs, each.options] : []))
    .flat();
  const titled = (name, among = known) => titleOf(named(among, name) ?? { name });
  const visit = (stated, inputs, titles) => {
    for (const [name, value] of Object.entries(stated)) {
      const input = named(inputs, name);
      if (!input || isList(input) !== Array.isArray(value)) {
        delete stated[name];
        if (name in asSent({ [name]: value })) dropped.add(titled(name, titles));
      } else if (isList(input)) {
        const columns = known
          .filter((each) => each.name === name)
          .flatMap((each) => each.columns ?? []);
        for (const row of value) visit(row, input.columns, columns);
      }
    }
  };
  visit(state.application, family.inputs, known);
  const exists = (name, value) =>
    named(family.options, name)?.values.some((v) => v.value === value);
  for (const [name, value] of Object.entries(state.choices)) {
    if (exists(name, value) || (value === "" && named(family.options, name)?.when)) continue;
    delete state.choices[name];
    dropped.add(`${titled(name)} ${value}`);
  }
  for (const [name, values] of Object.entries(state.exclusions)) {
    const gone = values.filter((value) => !exists(name, value));
    for (const value of gone) dropped.add(`the excluded ${titled(name)} ${value}`);
    state.exclusions[name] = values.filter((value) => !gone.includes(value));
    if (!state.exclusions[name].length) delete state.exclusions[name];
  }
  return [...dropped];
}
