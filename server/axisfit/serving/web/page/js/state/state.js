// All that the user has entered. Every value is text as it was typed: the server reads it.

import { named } from "../common/format.js";

export const FIRST_PAGE = 3;
export const LONGEST_PAGE = 100;

/** An object with no prototype, since a pack may use a name such as "constructor". */
export const record = (...sources) => Object.assign(Object.create(null), ...sources);

export const isList = (input) => input.type === "INPUT_TYPE_LIST";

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
});

/** Converts an application from the API to text, as if it had been typed. */
export function asTyped(application) {
  const stated = Object.entries(application ?? {}).filter(([, value]) => value !== null);
  const typed = (value) => (Array.isArray(value) ? value.map(asTyped) : String(value));
  return record(Object.fromEntries(stated.map(([name, value]) => [name, typed(value)])));
}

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

/** Removes entries that the family does not know, as from an old link, and returns their names. */
export function dropUnknown(state, family) {
  const dropped = new Set();
  const drop = (holder, name, words) => {
    delete holder[name];
    dropped.add(words);
  };
  const visit = (stated, inputs) => {
    for (const [name, value] of Object.entries(stated)) {
      const input = named(inputs, name);
      if (!input || isList(input) !== Array.isArray(value)) drop(stated, name, name);
      else if (isList(input)) value.forEach((row) => visit(row, input.columns));
    }
  };
  visit(state.application, family.inputs);
  for (const [name, value] of Object.entries(state.choices)) {
    const exists = named(family.options, name)?.values.some((each) => each.value === value);
    if (!exists) drop(state.choices, name, `${name} ${value}`);
  }
  return [...dropped];
}
