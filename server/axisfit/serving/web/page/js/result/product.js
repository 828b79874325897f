// The selected configuration.

import { byId, fill, folding, h, table } from "../common/dom.js";
import { counted, number, titleOf } from "../common/format.js";
import { on, product, session } from "../state/session.js";
import { record } from "../state/state.js";
import { checkList } from "./checks.js";
import { identity } from "./identity.js";
import { billOfMaterials, partList } from "./parts.js";
import { source } from "./reasons.js";

function advisoryList({ advisories }) {
  const item = (each) =>
    h(
      "li",
      h("p", each.needs_review && [h("span.badge.warn", "Needs review"), " "], each.message),
      source(each.source),
    );
  const sorted = advisories.toSorted((one, other) => other.needs_review - one.needs_review);
  return sorted.length > 0 && h("section", h("h3", "Advisories"), h("ul.notes", sorted.map(item)));
}

function values({ choices, assumed }) {
  const row = (option) => {
    const { value, description } = option.values.find((v) => v.value === choices[option.name]);
    const badge = assumed.includes(option.name) && h("span.badge", "assumed");
    return [titleOf(option), [h("b", value), ` ${description} `, badge]];
  };
  const title = assumed.length ? `Options (${assumed.length} assumed)` : "Options";
  const present = session.family.options.filter(({ name }) => Object.hasOwn(choices, name));
  return folding("values", title, table(["Option", "Value"], present.map(row)));
}

function figures({ results }) {
  const known = session.family.results.filter((result) => result.name in record(results));
  const row = (result) => [titleOf(result), `${number(results[result.name])} ${result.unit}`];
  const all = table(["Figure", "Value"], known.map(row), [1]);
  return known.length > 0 && folding("figures", "Calculated figures", all);
}

function resultTable({ id, title, columns, rows, row_count }) {
  const headings = columns.map((each) => titleOf(each) + (each.unit && ` (${each.unit})`));
  const cells = ({ values }) =>
    columns.map(({ name }) => (name in record(values) ? number(values[name]) : "?"));
  const all = table(
    ["Row", ...headings],
    rows.map((row, index) => [row.title || String(index + 1), ...cells(row)]),
    columns.map((_, index) => index + 1),
  );
  const cut = `The first ${rows.length} of ${counted(row_count, "row")}.`;
  return folding(
    `table ${id}`,
    title || id,
    h("div.result-table", all),
    rows.length < row_count && h("p.quiet", cut),
  );
}

on("opened", () => (byId("product").hidden = true));
on("answered", () => {
  const selected = product();
  const found = selected?.configuration;
  fill(byId("identity"), found && identity(selected));
  fill(byId("checks"), found && checkList(found));
  fill(byId("advisories"), found && advisoryList(found));
  fill(
    byId("particulars"),
    found && [
      selected.valid && [partList(found), billOfMaterials(found)],
      h("section", values(found), figures(found), found.tables.map(resultTable)),
    ],
  );
  byId("product").hidden = !found;
});
