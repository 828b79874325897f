// The selected configuration.

import { byId, fill, folding, h, table } from "../common/dom.js";
import { counted, number, titleOf, withUnit, valueInWords } from "../common/format.js";
import { on, product, session } from "../state/session.js";
import { record } from "../state/state.js";
import { titled } from "../state/titles.js";
import { checkList } from "./checks.js";
import { identity } from "./identity.js";
import { billOfMaterials } from "./bom.js";
import { source } from "./reasons.js";

const FEW_ROWS = 20;

function advisoryList({ advisories }) {
  const item = (each) =>
    h(
      "li",
      h(
        "p",
        each.needs_review && [h("span.badge.warn", "Needs review"), " "],
        titled(each.message),
      ),
      source(each.source),
    );
  const list = (some) => h("ul.notes", some.map(item));
  const { true: urgent, false: others } = Object.groupBy(advisories, (each) => each.needs_review);
  const rest =
    others &&
    (urgent ? folding("advisories", `${others.length} more`, list(others)) : list(others));
  return advisories.length > 0 && h("section", h("h3", "Advisories"), urgent && list(urgent), rest);
}

function values({ choices, assumed }) {
  const row = (option) => {
    const { value, description } = option.values.find((v) => v.value === choices[option.name]);
    const badge = assumed.includes(option.name) && h("span.badge", "assumed");
    return [titleOf(option), [h("b", valueInWords(value)), ` ${description} `, badge]];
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

function resultTable(found) {
  const { id, columns, rows, row_count } = found;
  const cells = ({ values }) =>
    columns.map(({ name }) => (name in record(values) ? number(values[name]) : "?"));
  const all = table(
    ["", ...columns.map(withUnit)],
    rows.map((row, index) => [row.title || String(index + 1), ...cells(row)]),
    columns.map((_, index) => index + 1),
  );
  const cut = `The first ${rows.length} of ${counted(row_count, "row")}.`;
  const content = [
    h("div.result-table.sideways", { tabindex: "0" }, all),
    rows.length < row_count && h("p.quiet", cut),
  ];
  return h(
    "section",
    rows.length > FEW_ROWS
      ? folding(`table ${id}`, titleOf(found), content)
      : [h("h3", titleOf(found)), content],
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
      found.result_tables.map(resultTable),
      selected.valid && billOfMaterials(found),
      h("section", values(found), figures(found)),
    ],
  );
  byId("product").hidden = !found;
});
