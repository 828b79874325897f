// A table with a column for each of some products, of one family or of several.

import { Latest } from "../api/latest.js";
import { h } from "../common/dom.js";
import { money, number, titleOf, withUnit, valueInWords } from "../common/format.js";
import { on } from "../state/session.js";
import { familyOf, governing } from "./names.js";
import { quoteOf } from "./quotes.js";

const NONE = "–";
const pricing = new Latest();
let priced = null;

/** The table. A row is a title and a cell for each column; one whose cells are all empty goes. */
export function comparison(headings, rows) {
  const filled = rows.filter(([, cells]) => cells.some(Boolean));
  const element = h(
    "table.comparison",
    h(
      "thead",
      h(
        "tr",
        h("td"),
        headings.map((each) => h("th", { scope: "col" }, each)),
      ),
    ),
    h("tbody", filled.map(row)),
  );
  element.style.setProperty("--columns", headings.length);
  return h("div.compared.sideways", { tabindex: "0" }, element);
}

const row = ([title, cells]) =>
  h(
    "tr",
    h("th", { scope: "row" }, h("span", title)),
    cells.map((cell) => h("td", cell || NONE)),
  );

/** A row for each option in which the configurations of one family differ. */
export function optionRows(configurations) {
  const valuesOf = ({ name }) =>
    configurations.map(
      ({ choices }) => Object.hasOwn(choices, name) && valueInWords(choices[name]),
    );
  return familyOf(configurations[0])
    .options.filter((option) => new Set(valuesOf(option)).size > 1)
    .map((option) => [titleOf(option), valuesOf(option)]);
}

/** Rows for the governing check, for what is left unchecked, and for the compared results. */
export function figureRows(configurations) {
  const unchecked = ({ checks, unchecked_requirements }) =>
    checks
      .filter((each) => each.missing_figures.length || unchecked_requirements.includes(each.rule))
      .map((each) => h("span.line", titleOf(each)));
  const lacking = configurations.map(unchecked).map((each) => each.length > 0 && each);
  return [
    ["Nearest to its limit", configurations.map(governing)],
    ["Cannot be checked", lacking],
    ...resultRows(configurations),
  ];
}

function resultRows(configurations) {
  const families = configurations.map(familyOf);
  const compared = families.flatMap(({ compared_results, results }) =>
    compared_results.map((name) => results.find((each) => each.name === name)),
  );
  const rows = new Map();
  for (const result of compared) {
    const names = families.map((family) => counterpart(result, family));
    const cells = configurations.map(
      ({ results }, index) => Object.hasOwn(results, names[index]) && number(results[names[index]]),
    );
    const isShared = names.filter(Boolean).length >= Math.min(2, names.length);
    if (isShared && !rows.has(names.join())) rows.set(names.join(), [withUnit(result), cells]);
  }
  return [...rows.values()];
}

/** The name of a family's result that is the same, or differs only in being a part's. */
function counterpart(result, family) {
  const isOfAPart = (one, bare) =>
    one.name.endsWith(`.${bare.name}`) && one.title.endsWith(`: ${bare.title}`);
  const alike = family.results.filter(({ unit }) => unit === result.unit);
  if (alike.some(({ name }) => name === result.name)) return result.name;
  const [found, rival] = alike.filter((each) => isOfAPart(each, result) || isOfAPart(result, each));
  return found && !rival ? found.name : "";
}

/** Keeps a row with the price of one piece of each product in a table, while the answer holds. */
export function keepPriced(table, products) {
  priced = { table, products };
  price();
}

export function stopPricing() {
  pricing.cancel();
  priced = null;
}

/** Where there are no prices to be had, the table has no such row. */
function price() {
  if (!priced) return;
  const { table, products } = priced;
  const drop = () => table.querySelector(".prices")?.remove();
  pricing.run(async (signal) => {
    const cells = [];
    for (const each of products) {
      const { price: found } = await quoteOf(each, 1, signal);
      cells.push(found ? money(found.total, found) : "");
    }
    const prices = row(["Price of one piece", cells]);
    prices.className = "prices";
    drop();
    table.querySelector("tbody").append(prices);
  }, drop);
}

on("stale", stopPricing);
on("reprice", price);
