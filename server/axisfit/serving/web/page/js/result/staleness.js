// Marks the answer on the page as stale while it does not match the form.

import { button, byId, fill, h } from "../common/dom.js";
import { named, sentence, titleOf } from "../common/format.js";
import { dismiss, notify, speak } from "../common/notices.js";
import { placedFaults } from "../form/application.js";
import { faultOfDay } from "../form/day.js";
import { emit, on, retry, session } from "../state/session.js";
import { titled } from "../state/titles.js";

function show(phase, ...content) {
  byId("workspace").dataset.phase = phase;
  byId("answer").ariaBusy = String(phase === "waiting");
  fill(byId("staleness"), content);
}

/** Says how the answer came out to those who cannot see it: on a phone, or by ear. */
export function announce(words, spoken = `${words}.`) {
  speak(spoken);
  byId("to-answer").firstChild.textContent = words;
}

function tryAgain() {
  dismiss();
  retry();
}

/** What went wrong and, if a field is to blame, a way to go there. */
function diagnosis(error) {
  const [fault] = placedFaults(error);
  if (fault) {
    const title = titleOf(named(session.family.inputs, fault.name));
    return { cause: `${title}: ${fault.description}`, reveal: () => emit("reveal", fault.name) };
  }
  const reveal = faultOfDay(error) && (() => byId("day").focus());
  return { cause: sentence(titled(error.message)), reveal };
}

on("answered", () => show("fresh"));
on("stale", () => {
  show("waiting", h("p.updating", "Updating…"));
  byId("to-answer").firstChild.textContent = "Updating…";
});
on("failed", (error) => {
  const again = button("Try again", tryAgain);
  if (!session.family) return notify(`${sentence(error.message)}.`, again);
  const { cause, reveal } = diagnosis(error);
  const state = session.answer ? "Out of date" : "No answer";
  const action = reveal ? button("Show me", reveal) : again;
  show("failed", h("p.callout.bad", h("span", h("b", `${state}.`), ` ${cause}`), action));
  announce(state, `${state}. ${cause}`);
});

byId("to-answer").onclick = () => {
  byId("answer").focus({ preventScroll: true });
  byId("answer").scrollIntoView();
};
