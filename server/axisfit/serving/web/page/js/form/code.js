// The box for an order code, which may be of any family.

import { blames, call } from "../api/api.js";
import { Latest } from "../api/latest.js";
import { byId } from "../common/dom.js";
import { named, sentence, titleOf } from "../common/format.js";
import { dismiss, notify } from "../common/notices.js";
import { setting } from "../result/reasons.js";
import { basisOf } from "../state/answers.js";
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

/** The inputs that are part of the product, and to which the code gives another value. */
const overruled = (configuration) =>
  session.family.inputs.filter(({ name, part_of_product }) => {
    const [text, coded] = [session.state.application[name], configuration?.product_inputs[name]];
    if (!part_of_product || !text?.trim()) return false;
    return !configuration || (coded !== undefined && coded !== Number(text));
  });

function without(inputs) {
  const application = record(session.state.application);
  for (const { name } of inputs) delete application[name];
  return application;
}

/**
 * The choices that stay beside a code: those that it agrees with, and those that it does not hold
 * if they go with it. For the code of the product on the page, that product's values stay too.
 */
async function beside(code, configuration, signal) {
  if (!configuration) return record();
  const { choices } = session.state;
  const application = asSent(without(overruled(configuration)));
  const request = { ...basisOf(session.state), application, order_code: code };
  const verdictWith = (more) => call("Validate", { ...request, choices: more }, signal);
  const isCoded = (name) => named(session.family.options, name).in_order_code;
  const among = (values, test) => Object.fromEntries(Object.entries(values).filter(test));
  const agreed = among(choices, ([n, value]) => isCoded(n) && configuration.choices[n] === value);
  const shown = product()?.valid && product().configuration;
  const isShown = shown?.order_code && shown.order_code === configuration.order_code;
  const uncoded = among({ ...(isShown && shown.choices), ...choices }, ([name]) => !isCoded(name));
  if (!Object.keys(uncoded).length) return record(agreed);
  // If these calls are refused, the answer says why at the field that is to blame.
  const [alone, together] = await Promise.all(
    [{}, uncoded].map((each) => verdictWith(each).catch(() => null)),
  );
  signal.throwIfAborted();
  if (alone && (!together?.configuration || (alone.valid && !together.valid)))
    return record(agreed);
  const isLost = ([name, value]) =>
    name in choices || alone?.configuration?.choices[name] !== value;
  return record(agreed, among(uncoded, isLost));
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
  const choices = await beside(code, configuration, signal);
  const inputs = overruled(configuration);
  const replaced = [
    ...inputs.map((input) => `${titleOf(input)} ${state.application[input.name].trim()}`),
    ...Object.entries(state.choices)
      .filter(([name]) => !(name in choices))
      .map(([name, value]) => setting(named(session.family.options, name), value)),
    ...(hasExclusions(state) ? ["your exclusions"] : []),
  ];
  if (replaced.length) notify(`The code takes the place of: ${replaced.join("; ")}.`);
  edit({ code, choices, exclusions: record(), application: without(inputs) });
}

function check() {
  const code = box.value.trim();
  // A paste is checked at once, and Enter after it must not wipe what was said of it.
  if (!code || code === session.state.code) return;
  blame([]);
  finding.run(
    (signal) => take(code, signal),
    (error) => blame(blames(error, "order_code") ? faultsOfCode(error) : [error.message]),
  );
}

function clear() {
  if (session.state.code) edit({ code: "" });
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
