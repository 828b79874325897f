// The recommendations, of which one is selected, and their comparison.

import { button, folding, h } from "../common/dom.js";
import { edit, session, view } from "../state/session.js";
import { FIRST_PAGE, LONGEST_PAGE } from "../state/state.js";
import { comparison, figureRows, keepPriced, optionRows, stopPricing } from "./comparison.js";
import { reservations } from "./identity.js";
import { governing, nameInLines } from "./names.js";

function item(configuration, index) {
  const radio = h("input", {
    type: "radio",
    name: "recommendation",
    checked: index === session.state.selected,
    "data-key": `recommendation ${index}`,
    // Not a change: a click on the one that is selected already says to keep it.
    onclick: () => view({ selected: index }),
  });
  const about = h("span.about", governing(configuration), reservations(configuration));
  return h(
    "label.recommendation",
    radio,
    h("span.ordinal", String(index + 1)),
    h("span", nameInLines(configuration), about),
  );
}

function compared(products) {
  const configurations = products.map((each) => each.configuration);
  const heading = (_, index) =>
    h(index === session.state.selected ? "mark" : "span", `No. ${index + 1}`);
  const rows = [...optionRows(configurations), ...figureRows(configurations)];
  const table = comparison(products.map(heading), rows);
  const fold = folding("comparison", "Compare them", table);
  // Each price costs a call, so they are asked for only while the comparison is open.
  fold.ontoggle = () => (fold.open && session.fresh ? keepPriced(table, products) : stopPricing());
  return fold;
}

export function recommendations({ configured, products, lacksPicked }) {
  const { pageSize } = session.state;
  const more = () => edit({ pageSize: Math.min(pageSize + 2 * FIRST_PAGE, LONGEST_PAGE) });
  return [
    lacksPicked &&
      session.state.selected === 0 &&
      h("p.callout.warn", "The one that you selected is no longer offered. This is the first."),
    h(
      "div.recommendations",
      { role: "radiogroup", "aria-label": "Recommendations" },
      configured.recommendations.map(item),
    ),
    configured.next_page_token &&
      pageSize < LONGEST_PAGE &&
      button("More recommendations", more, { look: "link" }),
    products.length > 1 && compared(products),
  ];
}
