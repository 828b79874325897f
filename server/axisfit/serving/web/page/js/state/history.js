// Keeps the state in the address. Each click and each finished edit is one step for Back.

import { TYPING_PAUSE_MS } from "../api/latest.js";
import { notify } from "../common/notices.js";
import { fragmentOf } from "./link.js";

let step = { isEntered: true };
// The field whose edit the current step is, until that edit is finished.
let typedIn = null;
// The write that waits for a pause in the typing.
let waiting = null;
let writes = Promise.resolve();
let visit = 0;

/** Makes a state a new step or, while typing goes on in one field, brings that step up to date. */
export function remember(state, { typing = false } = {}) {
  clearTimeout(waiting?.timer);
  waiting = null;
  if (typing && typedIn === document.activeElement) {
    waiting = { state, timer: setTimeout(flush, TYPING_PAUSE_MS) };
    return;
  }
  typedIn = typing ? document.activeElement : null;
  step = { isEntered: false };
  write(state);
}

/** Brings the current step up to date, for a change that the user did not make. */
export const amend = (state) => waiting || write(state);

/** Drops all that is not written yet, as the user has gone to another step. */
export function arrive() {
  clearTimeout(waiting?.timer);
  [waiting, typedIn, step] = [null, null, { isEntered: true }];
  visit += 1;
}

/** Writes what is waiting. Call this before the state is changed in any other way. */
export function flush() {
  if (!waiting) return;
  clearTimeout(waiting.timer);
  write(waiting.state);
  waiting = null;
}

function write(state) {
  const [ownStep, ownVisit, compressed] = [step, visit, fragmentOf(state)];
  writes = writes
    .then(async () => {
      const fragment = await compressed;
      if (ownVisit !== visit || (fragment && fragment === location.hash)) return;
      history[ownStep.isEntered ? "replaceState" : "pushState"](
        null,
        "",
        fragment || location.pathname,
      );
      ownStep.isEntered = true;
      if (!fragment) notify("The application is too long for a link.");
    })
    .catch((error) => notify(`The address could not be brought up to date: ${error.message}`));
}

function finishEdit() {
  flush();
  typedIn = null;
}

for (const event of ["change", "focusout"]) addEventListener(event, finishEdit, true);
