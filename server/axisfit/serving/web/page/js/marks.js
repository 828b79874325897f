// One program wrote all the numbers of a paste, so they all have one decimal mark.

const QUANTITY = /^([-+−–]? ?)(\d*(?:[.,]\d+|[ '’]\d{3}(?!\d))*)(.*)$/;
const TWO_READINGS = /^[1-9]\d{0,2}[.,]\d{3}$/;
// What follows the first digits of a date, a range or a label, and not those of a quantity.
const NO_UNIT = /^[-.,:/]/;
// These units tell the server the mark themselves.
const ENGLISH = /^ ?(lb|kip|in|ft|thou|oz|psi|(°|deg)? ?f$|["”″])/i;

/** The decimal mark that a cell leaves no doubt of, if there is one. */
function shownMark(cell) {
  const [, , digits, rest] = QUANTITY.exec(cell);
  const marks = digits.match(/[.,]/g);
  if (!marks || TWO_READINGS.test(digits) || NO_UNIT.test(rest)) return null;
  const last = marks.at(-1);
  return marks.indexOf(last) === marks.length - 1 ? last : ".,".replace(last, "");
}

/** A cell such as 48.756 as 48756 or 48.7560, which the server reads in only one way. */
function respelt(cell, mark) {
  const [, sign, digits, rest] = QUANTITY.exec(cell);
  if (!TWO_READINGS.test(digits) || NO_UNIT.test(rest) || ENGLISH.test(rest)) return cell;
  return sign + (digits.includes(mark) ? `${digits}0` : digits.replace(/[.,]/, "")) + rest;
}

/** Settles the cells of `columns` that have two readings, if the others agree on the mark. */
export function settleMarks(rows, columns) {
  const cells = rows.flatMap((row) => columns.filter((name) => row[name]).map((n) => [row, n]));
  const [mark, rival] = new Set(cells.map(([row, name]) => shownMark(row[name])).filter(Boolean));
  if (!mark || rival) return;
  for (const [row, name] of cells) row[name] = respelt(row[name], mark);
}
