// The bill of materials.

import { folding, h, table } from "../common/dom.js";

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
