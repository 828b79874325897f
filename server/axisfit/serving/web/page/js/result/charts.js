// The charts of the selected configuration, as the server draws them.

import { call } from "../api/api.js";
import { Latest } from "../api/latest.js";
import { byId, fill, h } from "../common/dom.js";
import { pinned } from "../state/answers.js";
import { on, product } from "../state/session.js";

const drawing = new Latest();

function figure({ title, description, svg }) {
  const picture = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  return h(
    "figure",
    h("figcaption", title),
    h("div", { role: "img", "aria-label": description }, picture),
  );
}

function show(content) {
  fill(byId("charts"), content.length > 0 && h("section", h("h3", "Charts"), content));
  byId("charts").classList.remove("outdated");
}

on("opened", () => show([]));
on("stale", () => drawing.cancel());
on("answered", () => {
  if (!product()) return show([]);
  byId("charts").classList.add("outdated");
  drawing.run(
    async (signal) => show((await call("GetCharts", pinned(product()), signal)).charts.map(figure)),
    (error) => show([h("p.fault", `No charts: ${error.message}.`)]),
  );
});
