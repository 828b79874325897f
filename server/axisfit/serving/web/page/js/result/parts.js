// The parts of an assembly, and the bill of materials.

import { folding, h, table } from "../common/dom.js";
import { titleOf } from "../common/format.js";

/** Each part with its own order code or, where it has none, its id. */
export function partList({ parts }) {
  const name = ({ order_code, id }) =>
    order_code || id ? h("span.code", order_code || `id ${id}`) : h("span.quiet", "not known yet");
  const rows = parts.map((part) => [titleOf(part), name(part)]);
  const codes = table(["Part", "Order code"], rows);
  return parts.length > 0 && h("section.part-codes", h("h3", "Parts"), codes);
}

export function billOfMaterials({ bom, parts }) {
  const amount = ({ quantity, unit }) => `${quantity?.toLocaleString("en") ?? "?"} ${unit}`;
  const isPart = ({ item }) => parts.some((p) => item === (p.order_code || p.id || p.family));
  const relation = (line) => (isPart(line) ? "Ordered as" : "Comes with");
  const nested = (line) =>
    h(
      "ul.parts",
      line.parts.map((each) =>
        h(
          "li",
          `${amount(each)} ${[each.item, each.description].filter(Boolean).join(": ")}`,
          each.parts.length > 0 && [`. ${relation(each)}:`, nested(each)],
        ),
      ),
    );
  const row = (line, index) => [
    [
      h("p.code", line.item),
      h("p.quiet", line.description),
      line.parts.length > 0 && folding(`parts ${index} ${line.item}`, relation(line), nested(line)),
    ],
    amount(line),
  ];
  const lines = table(["Item", "Quantity"], bom.map(row), [1]);
  return bom.length > 0 && h("section", h("h3", "Bill of materials"), lines);
}
