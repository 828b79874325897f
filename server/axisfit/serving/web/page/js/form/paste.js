// Has the server read what is pasted or typed into a list, and puts its rows among the list's.

import { call, showsReload } from "../api/api.js";
import { counted, grouped } from "../common/format.js";
import { session } from "../state/session.js";
import { asTyped, filledRows, record } from "../state/state.js";

/** Whether a text is several cells. A spreadsheet ends even a single one with a line break. */
export const isGrid = (text) => /\S/.test(text) && /[\t\n\r]/.test(text.replace(/\r?\n$/, ""));

/** The table in a text. Without headings, its cells go to the `columns` with these names. */
export async function readTable(input, text, columns, signal) {
  const { name: family, revision } = session.family;
  const request = { family, revision, input: input.name, text, columns, keep_blank_rows: true };
  const table = await call("ReadTable", request, signal);
  return { ...table, rows: table.rows.map(asTyped) };
}

/** Why a call has failed, without the name of the request's field. */
export const causeOf = (error) =>
  (!showsReload(error) && error.faults?.map((fault) => fault.description).join("; ")) ||
  error.message;

/** The rows after a table is pasted into the cell `at`, and a sentence on where it went. */
export function pasted(rows, table, at, forms) {
  const filled = filledRows(table.rows);
  const isWide = table.columns.filter((name) => table.rows.some((row) => row[name])).length > 1;
  // A whole table replaces the old rows, which would otherwise remain as unintended loads.
  if (isWide && (table.has_headings || at.isFirst)) {
    const summary = `Pasted ${counted(filled.length, "row")} in place of the table.`;
    return { rows: filled.map((index) => table.rows[index]), summary };
  }
  // A linear speed that is pasted onto a screw speed takes its place, as no row can have both.
  const covered = table.columns.some((name) => areRivals(name, at.column, forms))
    ? [...table.columns, at.column]
    : table.columns;
  const blanks = Object.fromEntries(covered.map((name) => [name, ""]));
  const count = Math.max(filled.at(-1) + 1, Math.min(table.rows.length, rows.length - at.row));
  const all = [...rows];
  for (const [index, cells] of table.rows.slice(0, count).entries()) {
    all[at.row + index] = record(all[at.row + index], blanks, cells);
  }
  const from = `from row ${grouped(String(at.row + 1))} on`;
  const others = at.row + count < rows.length ? " The rows below are as they were." : "";
  // An earlier paste may have shortened the list since, which leaves a gap.
  return {
    rows: Array.from(all, (row) => row ?? record()),
    summary: `Pasted ${counted(count, "row")} ${from}.${others}`,
  };
}

/** Whether swapping one column for the other turns a form of row into another. */
function areRivals(one, other, forms) {
  const without = (name) =>
    forms
      .filter(({ columns }) => columns.includes(name))
      .map(({ columns }) => String(columns.filter((each) => each !== name).sort()));
  return one !== other && without(one).some((rest) => without(other).includes(rest));
}
