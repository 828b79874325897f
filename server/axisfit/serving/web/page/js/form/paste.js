// Reads cells that were copied from a spreadsheet. Only their decimal mark is settled here: the
// server reads the rest.

import { titleOf } from "../common/format.js";
import { record } from "../state/state.js";
import { settleMarks } from "./marks.js";

const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))([\t\n]|$)/gy;
const NUMBER = /^[-+−]?[.,]?\d/;
const BARE_NUMBER = /^[-+−\d.,'’\s]+(e[-+]?\d+)?$/i;
const TRUTH = /^(true|false|yes|no|on|off)$/i;
const UNIT_IN_BRACKETS = /^(.*?) ?[([](.*)[)\]]$/;
const UNIT_AT_THE_END = /^(.*?)(?: in | \/ |, | |_)([^ _]+)$/;

export class PasteError extends Error {}

export const isGrid = (text) => /[\t\n\r]/.test(text.trim());

/**
 * The rows in a paste, and whether it had headings. Without headings, cells go to the columns
 * that are `shown`, from the one at `start`.
 */
export function readPaste(text, columns, shown, start) {
  const grid = cellsOf(text);
  const headed = isHeadings(grid[0], columns);
  const targets = headed
    ? headingTargets(grid.shift(), columns, shown)
    : shown.slice(start).map((column) => ({ column, unit: "" }));
  if (!grid.length) throw new PasteError("it has headings but no rows");
  const rows = grid.map((cells) => {
    const row = record();
    cells.forEach((cell, index) => {
      const { column } = targets[index] ?? {};
      if (column) row[column.name] = cell;
      else if (cell && headed) throw new PasteError(`its column ${index + 1} has no heading`);
      else if (cell) throw new PasteError("it has more columns than the table has from here on");
    });
    return row;
  });
  const numeric = columns.filter(({ type }) => type === "INPUT_TYPE_NUMBER");
  settleMarks(
    rows,
    numeric.map(({ name }) => name),
  );
  for (const { column, unit } of targets.filter((target) => target?.unit)) {
    const bare = rows.filter((row) => BARE_NUMBER.test(row[column.name] ?? ""));
    for (const row of bare) row[column.name] += ` ${unit}`;
  }
  return { rows, headed };
}

function cellsOf(text) {
  const grid = [[]];
  for (const [, quoted, plain, end] of text.replace(/\r\n?/g, "\n").matchAll(CELL)) {
    grid.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
    if (!end) break;
    if (end === "\n") grid.push([]);
  }
  // A blank line among the rows keeps its place, so that a column can be pasted beside others.
  const isFilled = (cells) => cells.some(Boolean);
  return grid.slice(grid.findIndex(isFilled), grid.findLastIndex(isFilled) + 1);
}

function isHeadings(cells, columns) {
  const values = columns.flatMap((column) => column.values.map(({ value }) => value.toLowerCase()));
  const isData = (cell) =>
    NUMBER.test(cell) || TRUTH.test(cell) || values.includes(cell.toLowerCase());
  return !cells.some(isData);
}

// An unknown heading rejects the paste, since a guess could lose a load or a unit.
function headingTargets(headings, columns, shown) {
  const taken = new Set();
  return headings.map((heading) => {
    if (!heading) return null;
    const target = readings(heading)
      .map(([label, unit]) => targetOf(label, unit, columns, shown))
      .find(Boolean);
    if (!target) {
      const titles = columns.map(titleOf).join(", ");
      throw new PasteError(`the heading “${heading}” does not name one column of: ${titles}`);
    }
    if (taken.has(target.column)) {
      throw new PasteError(`two of its headings name the column “${titleOf(target.column)}”`);
    }
    taken.add(target.column);
    return target;
  });
}

/** The ways to read a heading as a label and a unit, the likeliest first. */
function readings(heading) {
  const bracketed = UNIT_IN_BRACKETS.exec(heading);
  if (bracketed) return [bracketed.slice(1), [heading, ""]];
  const split = UNIT_AT_THE_END.exec(heading);
  return split ? [[heading, ""], split.slice(1)] : [[heading, ""]];
}

const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}%]+/gu) ?? [];

function targetOf(label, unit, columns, shown) {
  const words = wordsOf(label);
  const names = (column) => [wordsOf(column.title), wordsOf(column.name)];
  const isNamed = (column) => names(column).some((name) => name.join() === words.join());
  const fits = (column) =>
    isNamed(column) || words.every((word) => names(column)[0].includes(word));
  let candidates = words.length ? columns.filter(fits) : [];
  for (const preference of [
    (column) => unit && column.unit === unit,
    isNamed,
    (column) => shown.includes(column),
  ]) {
    if (candidates.some(preference)) candidates = candidates.filter(preference);
  }
  const [column, rival] = candidates;
  return column && !rival ? { column, unit: unit === column.unit ? "" : unit } : null;
}
