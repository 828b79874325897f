// The family picker, and the controls that reset the form.

import { button, byId, fill, h } from "../common/dom.js";
import { titleOf } from "../common/format.js";
import { dismiss } from "../common/notices.js";
import { on, open, session } from "../state/session.js";
import { asTyped, blank, record } from "../state/state.js";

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
// Reset the picker if the family that was picked failed to load.
for (const event of ["answered", "failed"]) on(event, () => (picker.value = session.family?.name));

picker.onchange = () => start(picker.value);
byId("start-again").onclick = () => start(session.state.family);
