// The family picker, and the controls that reset the form.

import { button, byId, fill, h } from "../common/dom.js";
import { titleOf } from "../common/format.js";
import { dismiss } from "../common/notices.js";
import { JOB, JOB_TITLE, isSelectable } from "../state/job.js";
import { on, open, session } from "../state/session.js";
import { asTyped, blank, carried, isNarrowed, record } from "../state/state.js";
import { titled } from "../state/titles.js";

const picker = byId("family");
let described = null;

function start(family, state = {}, remarks = []) {
  dismiss();
  open({ ...blank(family), ...state }, { remarks });
}

function compare() {
  const { state } = session;
  const remark = "Only the application is compared, without your choices or code. Back has those.";
  start(JOB, carried(state), isNarrowed(state) ? [remark] : []);
}

function fillPicker() {
  const { families, family } = session;
  const job = families.some(isSelectable) && h("option", { value: JOB }, JOB_TITLE);
  const all = [job, ...families.map((each) => h("option", { value: each.name }, titleOf(each)))];
  const listed = (options) => options.map((each) => each && [each.value, each.text]).join();
  // A redraw would close the menu, and the return to the tab may be the very click that opened it.
  if (listed(all.filter(Boolean)) !== listed([...picker.options])) fill(picker, all);
  picker.value = family.name;
}

on("listed", () => {
  const { family } = session;
  const load = ({ title, application, choices }) =>
    button(title, () =>
      start(family.name, { application: asTyped(application), choices: record(choices) }),
    );
  fillPicker();
  if (described === family) return;
  described = family;
  document.title = family.name === JOB ? "axisfit" : `${titleOf(family)} · axisfit`;
  byId("family-title").textContent = titleOf(family);
  byId("family-description").textContent = titled(family.description);
  byId("provenance").textContent = [
    titled(family.source),
    family.revision && `Revision ${family.revision}`,
  ]
    .filter(Boolean)
    .join(" · ");
  fill(
    byId("examples"),
    family.examples.length > 0 && h("span.quiet", "Load an example"),
    family.examples.map(load),
  );
  byId("compare-families").hidden = !isSelectable(family);
  byId("workspace").classList.toggle("job", family.name === JOB);
  byId("workspace").hidden = false;
});
// Reset the picker if the family that was picked failed to load.
for (const event of ["answered", "failed"]) on(event, () => (picker.value = session.family?.name));

picker.onchange = () => start(picker.value);
byId("start-again").onclick = () => start(session.state.family);
byId("compare-families").onclick = compare;
