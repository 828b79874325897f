// The state, the answer to it, and the only ways to change them. The views listen for:
//
//   "opened"   the family or the whole state has changed: redraw the form
//   "stale"    the answer no longer matches the state
//   "answered" a fresh answer has come, or another of its products is selected
//   "failed"   the request has failed; carries the error
//   "reveal"   the user wants to go to an input; carries its name

import { blames, call } from "../api/api.js";
import { Latest, typingPause } from "../api/latest.js";
import { named } from "../common/format.js";
import { notify } from "../common/notices.js";
import { answerTo } from "./answers.js";
import { fragmentOf } from "./link.js";
import { FIRST_PAGE, blank, dropUnknown } from "./state.js";

export const session = { families: [], family: null, state: blank(), answer: null, fresh: false };

const events = new EventTarget();
const opening = new Latest();
const asking = new Latest();
const linking = new Latest();
let lastAttempt = null;

export const on = (name, listener) => events.addEventListener(name, (e) => listener(e.detail));
export const emit = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));
export const retry = () => lastAttempt();

/** The selected configuration, as `answerTo` gives it, if there is one. */
export const product = () => session.answer?.products[session.state.selected];

/** Whether a name is in one of the family's parts that a configuration does not have. */
export const isOfLackingPart = (name, { parts }) =>
  session.family.parts.some((part) => name.startsWith(`${part.name}.`) && !named(parts, part.name));

/** Starts from a whole state, or from the promise of one. */
export function open(wanted, { remember = true } = {}) {
  lastAttempt = () => open(wanted, { remember });
  asking.cancel();
  linking.cancel();
  goStale();
  return opening.run(async (signal) => {
    const { families } = await call("ListFamilies", {}, signal);
    let state = await wanted;
    if (!families.some((each) => each.name === state.family)) {
      if (state.family) notify(`This server has no family “${state.family}”.`);
      state = blank(families[0].name);
    }
    const family = await call("GetFamily", { family: state.family }, signal);
    fit(state, family);
    Object.assign(session, { families, family, state, answer: null });
    emit("opened");
    if (remember) writeLink("pushState");
    ask();
  }, fail);
}

/** Changes the state and asks again. Each change but a keystroke is a step in the history. */
export function edit(changes, { typing = false } = {}) {
  Object.assign(session.state, { selected: 0, pageSize: FIRST_PAGE }, changes);
  opening.cancel();
  writeLink(typing ? "replaceState" : "pushState", typing);
  ask(typing);
}

/** Changes how the current answer is shown, without asking again. */
export function view(changes, { typing = false } = {}) {
  Object.assign(session.state, changes);
  writeLink("replaceState", typing);
  if (session.fresh && "selected" in changes) emit("answered");
}

function ask(typing = false) {
  lastAttempt = ask;
  goStale();
  asking.run(async (signal) => {
    if (typing) await typingPause(signal);
    session.answer = await answerTo(session.state, session.family, signal);
    if (!product()) session.state.selected = 0;
    session.fresh = true;
    emit("answered");
  }, fail);
}

function goStale() {
  session.fresh = false;
  emit("stale");
}

function fail(error) {
  if (blames(error, "revision")) open(session.state, { remember: false });
  else emit("failed", error);
}

function fit(state, family) {
  const remarks = [];
  if (state.revision && state.revision !== family.revision) {
    remarks.push("The family's rules have changed since this was entered; the answer may differ.");
  }
  const dropped = dropUnknown(state, family);
  if (dropped.length) remarks.push(`Left out, as the family has none: ${dropped.join(", ")}.`);
  if (remarks.length) notify(remarks.join(" "));
  state.revision = family.revision;
}

function writeLink(how, typing = false) {
  linking.run(
    async (signal) => {
      if (typing) await typingPause(signal);
      const fragment = await fragmentOf(session.state);
      if (signal.aborted || (fragment && fragment === location.hash)) return;
      history[how](null, "", fragment || location.pathname);
      if (!fragment) notify("The application is too long for a link.");
    },
    (error) => notify(`The address could not be brought up to date: ${error.message}`),
  );
}
