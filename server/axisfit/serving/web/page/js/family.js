// Which family it is, and the ways to start afresh.

import { button, byId, fill, h } from "./dom.js";
import { titleOf } from "./format.js";
import { dismiss } from "./notices.js";
import { on, open, session } from "./session.js";
import { asTyped, blank, record } from "./state.js";

const picker = byId("family");

function start(family, { application, choices } = {}) {
  dismiss();
  open({ ...blank(family), application: asTyped(application), choices: record(choices) });
}

on("opened", () => {
  const { families, family } = session;
  fill(
    picker,
    families.map((each) => h("option", { value: each.name }, titleOf(each))),
  );
  picker.value = family.name;
  document.title = `${titleOf(family)} · axisfit`;
  byId("family-title").textContent = titleOf(family);
  byId("family-description").textContent = family.description;
  byId("provenance").textContent = [family.source, `Revision ${family.revision}`]
    .filter(Boolean)
    .join(" · ");
  fill(
    byId("examples"),
    family.examples.length > 0 && h("span.quiet", "Load an example"),
    family.examples.map((example) => button(example.title, () => start(family.name, example))),
  );
  byId("workspace").hidden = false;
});
// Another family may have been picked, and then not have come.
for (const event of ["answered", "failed"]) on(event, () => (picker.value = session.family?.name));

picker.onchange = () => start(picker.value);
byId("start-again").onclick = () => start(session.state.family);
