// The options, in rows and grouped by part. They are built once per family, to keep the focus.

import { byId, fill } from "../common/dom.js";
import { groups, named, titleOf } from "../common/format.js";
import { on, product, session } from "../state/session.js";
import { record } from "../state/state.js";
import { Part } from "./part.js";
import { Row, rowName } from "./row.js";
import { hideTooltip } from "./tooltip.js";

let views = [];

function viewsOf({ options, parts }) {
  const view = (group) => {
    const part = named(parts, group[0].part);
    if (!part) return new Row(group);
    const rows = groups(group, rowName).map((row) => new Row(row, titleOf(part)));
    return new Part(part, group, rows);
  };
  return groups(options, (option) => named(parts, option.part) ?? rowName(option)).map(view);
}

function paint() {
  const taken = record(product()?.valid && product().configuration.choices);
  for (const view of views) view.paint(taken);
}

on("opened", () => {
  views = viewsOf(session.family);
  fill(
    byId("options"),
    views.map((view) => view.element),
  );
});
on("stale", () => {
  hideTooltip();
  paint();
});
on("answered", paint);
