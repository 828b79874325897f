// Finds a paste's decimal mark. One program wrote all its numbers, so they share one mark.

const QUANTITY = /^([-+−–]? ?)(\d*(?:[.,]\d+|[ '’]\d{3}(?!\d))*)(.*)$/;
const TWO_READINGS = /^[1-9]\d{0,2}[.,]\d{3}$/;
// After the first digits, these characters indicate a date, a range or a label, not a quantity.
const NO_UNIT = /^[-.,:/]/;
// With an English unit, the server takes a point for the decimal mark anyway.
const ENGLISH = /^ ?(lb|kip|in|ft|thou|oz|psi|(°|deg)? ?f$|["”″])/i;

/** The decimal mark that a cell shows unambiguously, if any. */
function shownMark(cell) {
  const [, , digits, rest] = QUANTITY.exec(cell);
  const marks = digits.match(/[.,]/g);
  if (!marks || TWO_READINGS.test(digits) || NO_UNIT.test(rest)) return null;
  const last = marks.at(-1);
  return marks.indexOf(last) === marks.length - 1 ? last : ".,".replace(last, "");
}

/** Rewrites an ambiguous cell such as 48.756 as 48756 or 48.7560, which has only one reading. */
function respelt(cell, mark) {
  const [, sign, digits, rest] = QUANTITY.exec(cell);
  if (!TWO_READINGS.test(digits) || NO_UNIT.test(rest) || ENGLISH.test(rest)) return cell;
  return sign + (digits.includes(mark) ? `${digits}0` : digits.replace(/[.,]/, "")) + rest;
}

/** Rewrites the ambiguous cells of `columns`, if the other cells agree on the decimal mark. */
export function settleMarks(rows, columns) {
  const cells = rows.flatMap((row) => columns.filter((name) => row[name]).map((n) => [row, n]));
  const [mark, rival] = new Set(cells.map(([row, name]) => shownMark(row[name])).filter(Boolean));
  if (!mark || rival) return;
  for (const [row, name] of cells) row[name] = respelt(row[name], mark);
}
