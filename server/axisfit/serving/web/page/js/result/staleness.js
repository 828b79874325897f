// Marks the answer on the page as stale while it does not match the form.

import { button, byId, fill, h } from "../common/dom.js";
import { named, sentence, titleOf } from "../common/format.js";
import { dismiss, notify, speak } from "../common/notices.js";
import { placedFaults } from "../form/application.js";
import { emit, on, retry, session } from "../state/session.js";

function show(phase, ...content) {
  byId("workspace").dataset.phase = phase;
  byId("answer").ariaBusy = String(phase === "waiting");
  fill(byId("staleness"), content);
}

function tryAgain() {
  dismiss();
  retry();
}

on("answered", () => show("fresh"));
on("stale", () => {
  show("waiting", h("p.updating", "Updating…"));
  byId("to-answer").textContent = "Updating…";
});
on("failed", (error) => {
  const again = button("Try again", tryAgain);
  if (!session.family) return notify(`${sentence(error.message)}.`, again);
  const [fault] = placedFaults(error);
  const title = fault && titleOf(named(session.family.inputs, fault.name));
  const cause = fault ? `${title}: ${fault.description}` : sentence(error.message);
  const state = session.answer ? "Out of date" : "No answer";
  const action = fault ? button("Show me", () => emit("reveal", fault.name)) : again;
  show("failed", h("p.callout.bad", h("span", h("b", `${state}.`), ` ${cause}`), action));
  speak(`${state}. ${cause}`);
  byId("to-answer").textContent = state;
});
