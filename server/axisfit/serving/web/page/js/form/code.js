// The box for an order code, which may be of any family.

import { blames, call } from "../api/api.js";
import { Latest } from "../api/latest.js";
import { byId } from "../common/dom.js";
import { named, sentence, titleOf } from "../common/format.js";
import { dismiss, notify } from "../common/notices.js";
import { setting } from "../result/reasons.js";
import { JOB } from "../state/job.js";
import { edit, on, open, product, session } from "../state/session.js";
import { asSent, blank, carried, hasExclusions, record } from "../state/state.js";
import { titled } from "../state/titles.js";
import { mark } from "./controls.js";

const box = byId("code");
const finding = new Latest();
// The state for which the box was last filled. New rules keep the state, and so what is typed.
let filledFor = null;

function blame(messages) {
  byId("code-fault").textContent = messages.map((each) => sentence(titled(each))).join(" ");
  mark(box, messages.length);
}

const faultsOfCode = (error) =>
  (error.faults ?? []).filter(({ field }) => field === "order_code").map((f) => f.description);

/** Hides the answer while the box holds a text that it is not about. */
function veil() {
  const isUnchecked = box.value.trim() !== session.state.code;
  byId("workspace").classList.toggle("unchecked-code", isUnchecked);
}

function show(code) {
  finding.cancel();
  box.value = code;
  blame([]);
  veil();
}

/** The verdict on a code alone. A code that several families could have is of the present one. */
async function read(code, signal) {
  const { family } = session.state;
  return call("Validate", { order_code: code }, signal).catch((error) => {
    if (!blames(error, "family") || family === JOB) throw error;
    return call("Validate", { order_code: code, family }, signal);
  });
}

/** The application without the inputs that the code holds, and those that it changes, in words. */
function without(configuration) {
  const [application, replaced] = [record(session.state.application), []];
  for (const input of session.family.inputs.filter((each) => each.part_of_product)) {
    const coded = configuration?.product_inputs[input.name];
    const text = application[input.name]?.trim();
    if (!text || (configuration && coded === undefined)) continue;
    delete application[input.name];
    if (Number(text) !== coded) replaced.push(`${titleOf(input)} ${text}`);
  }
  return { application, replaced };
}

/** For the code of the product on the page: that product's values which the code would lose. */
async function beside(code, configuration, application, signal) {
  const shown = product();
  if (!shown?.valid || !shown.configuration.order_code) return record();
  if (shown.configuration.order_code !== configuration?.order_code) return record();
  const { choices, assumed, ...basis } = shown.request;
  const request = { ...basis, application: asSent(application), order_code: code };
  const alone = record((await call("Validate", request, signal)).configuration?.choices);
  const isLost = ([name, value]) =>
    !named(session.family.options, name).in_order_code &&
    (name in session.state.choices || alone[name] !== value);
  return record(Object.fromEntries(Object.entries(shown.configuration.choices).filter(isLost)));
}

async function take(code, signal) {
  const { family, configuration } = await read(code, signal);
  const { state } = session;
  dismiss();
  if (state.family === JOB) return open({ ...blank(family), ...carried(state), code });
  if (family !== state.family) {
    const remarks = Object.keys(asSent(state.application)).length
      ? ["This code is of another family, so it is checked without your application."]
      : [];
    return open({ ...blank(family), code, day: state.day }, { remarks });
  }
  const kept = await beside(code, configuration, without(configuration).application, signal);
  const { application, replaced } = without(configuration);
  const lost = Object.entries(state.choices).filter(([name, value]) => {
    const isHeld = configuration?.choices[name] === value && !configuration.assumed.includes(name);
    return !isHeld && !(name in kept);
  });
  replaced.push(
    ...lost.map(([name, value]) => setting(named(session.family.options, name), value)),
  );
  if (hasExclusions(state)) replaced.push("your exclusions");
  if (replaced.length) notify(`The code takes the place of: ${replaced.join("; ")}.`);
  edit({ code, choices: kept, exclusions: record(), application });
}

function check() {
  const code = box.value.trim();
  blame([]);
  if (!code) return;
  finding.run(
    (signal) => take(code, signal),
    (error) => blame(blames(error, "order_code") ? faultsOfCode(error) : [error.message]),
  );
}

function clear() {
  if (session.state.code) edit({ code: "", choices: record() });
  else show("");
}

byId("code-form").onsubmit = (event) => {
  event.preventDefault();
  check();
};
box.oninput = ({ inputType }) => {
  finding.cancel();
  blame([]);
  veil();
  if (!box.value.trim() && session.state.code) clear();
  else if (inputType === "insertFromPaste") check();
};
byId("code-clear").onclick = () => {
  clear();
  box.focus();
};

on("opened", () => {
  if (filledFor !== session.state) show((filledFor = session.state).code);
});
on("stale", (changes) => "code" in changes && show(changes.code));
on("failed", (error) => box.value.trim() === session.state.code && blame(faultsOfCode(error)));
on("answered", () => box.value.trim() === session.state.code && blame([]));
