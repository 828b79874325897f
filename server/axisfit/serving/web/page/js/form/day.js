// The field for the day on which values must be in effect.

import { byId } from "../common/dom.js";
import { sentence } from "../common/format.js";
import { edit, on, session } from "../state/session.js";
import { hasDates } from "../state/state.js";
import { mark } from "./controls.js";

// A text box, as a date picker reports a half-entered day as none, which would mean today.
const box = byId("day");

export const faultOfDay = (error) => error.faults?.find(({ field }) => field === "day");

function blame(fault) {
  byId("day-fault").textContent = fault ? sentence(fault.description) : "";
  mark(box, fault);
}

box.oninput = () => edit({ day: box.value }, { typing: true });
on("opened", () => {
  if (box.value !== session.state.day) box.value = session.state.day;
  // A day that is stated decides the prices too, so it shows in any family.
  const { family, state } = session;
  byId("day-field").hidden = !hasDates(family) && !state.day;
});
on("answered", () => {
  blame(null);
  const today = !session.state.day.trim() && session.answer.day;
  byId("day-today").textContent = today ? `, ${today}` : "";
});
on("failed", (error) => blame(faultOfDay(error)));
