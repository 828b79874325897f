// The state, the answer to it, and the only ways to change them. The views listen for:
//
//   "opened"   the family's form or the whole state has changed: redraw the form
//   "listed"   the list of families, or what a family says of itself, may have changed
//   "stale"    the answer no longer matches the state; carries the user's changes, if any
//   "answered" a fresh answer has come, or another of its products is selected
//   "reprice"  the answer still holds, but its prices may not
//   "failed"   the request has failed; carries the error
//   "reveal"   the user wants to go to an input; carries its name

import { onReload, showsReload } from "../api/api.js";
import { definitionOf, summaries } from "../api/families.js";
import { Latest, typingPause } from "../api/latest.js";
import { keepingFocus } from "../common/dom.js";
import { named } from "../common/format.js";
import { notify } from "../common/notices.js";
import { answerTo, placeOf } from "./answers.js";
import { amend, arrive, flush, remember } from "./history.js";
import { JOB, isSelectable, jobOf, stampOf } from "./job.js";
import { blank, dropUnknown, hasDates } from "./state.js";

// Replicas that disagree could otherwise send the page back and forth for ever.
const [MOST_REFRESHES, WITHIN_MS] = [8, 10_000];

export const session = {
  families: [],
  family: null,
  state: blank(),
  answer: null,
  fresh: false,
  /** The choices of the recommendation that the user has selected, if any. */
  picked: null,
};

const events = new EventTarget();
const [opening, refreshing, checking, asking] = Array.from({ length: 4 }, () => new Latest());
let lastAttempt = null;
let refreshes = [];

export const on = (name, listener) => events.addEventListener(name, (e) => listener(e.detail));
export const emit = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));
export const retry = () => lastAttempt();

/** The selected configuration, as `answerTo` gives it, if there is one. */
export const product = () => session.answer?.products[session.state.selected];

/** Whether a name is in one of the family's parts that a configuration does not have. */
export const isOfLackingPart = (name, { parts }) =>
  session.family.parts.some((part) => name.startsWith(`${part.name}.`) && !named(parts, part.name));

/**
 * Starts from a whole state, or from the promise of one. It is a new step for Back unless it comes
 * `fromAddress`. `picked` is the recommendation to select, and `remarks` are said with any others.
 */
export function open(wanted, how = {}) {
  const { fromAddress = false, picked = null, remarks = [] } = how;
  lastAttempt = () => open(wanted, how);
  for (const each of [asking, refreshing, checking]) each.cancel();
  if (fromAddress) arrive();
  else flush();
  goStale();
  return opening.run(async (signal) => {
    const loaded = await load(await wanted, signal, remarks);
    Object.assign(session, loaded, { answer: null, picked });
    redraw();
    if (!fromAddress) remember(session.state);
    ask();
  }, fail);
}

/** Changes the state and asks again. A change that `completes` the last one shares its step. */
export function edit(changes, { typing = false, completes = false } = {}) {
  opening.cancel();
  if (completes) amend(Object.assign(session.state, changes));
  else change(changes, typing);
  ask(typing, changes);
}

/** Changes how the current answer is shown, without asking again. */
export function view(changes, { typing = false } = {}) {
  change(changes, typing);
  if (!("selected" in changes)) return;
  session.picked = product().configuration.choices;
  if (session.fresh) emit("answered");
}

/** Makes sure that the answer still holds, and leaves it on the page if it does. */
export function confirm() {
  if (!session.fresh) return;
  checking.run(
    async (signal) => {
      const families = await summaries(signal);
      if (!session.fresh) return;
      const { family, state, answer } = session;
      const now = family.name === JOB ? family : named(families, family.name);
      if (!now || stampOf(now, families.filter(isSelectable)) !== state.revision) return refresh();
      session.families = families;
      emit("listed");
      const isOtherDay = !state.day.trim() && answer.day !== new Date().toISOString().slice(0, 10);
      if (isOtherDay && hasDates(family)) ask();
      else emit("reprice");
    },
    (error) => {
      lastAttempt = refresh;
      goStale();
      fail(error);
    },
  );
}

/** Takes up the rules that the server has now, and leaves the user's place in the form alone. */
function refresh() {
  if (!session.family || opening.isRunning) return;
  lastAttempt = refresh;
  asking.cancel();
  goStale();
  refreshes = [...refreshes.filter((time) => Date.now() - time < WITHIN_MS), Date.now()];
  if (refreshes.length > MOST_REFRESHES)
    return emit("failed", new Error("the rules keep changing"));
  refreshing.run(async (signal) => {
    const formOf = ({ name, inputs, options, parts }) =>
      JSON.stringify([name, inputs, options, parts]);
    const [before, loaded] = [session.family, await load(session.state, signal, [])];
    const isSame = formOf(before) === formOf(loaded.family);
    Object.assign(session, loaded, !isSame && { answer: null });
    if (isSame) emit("listed");
    else redraw();
    if (loaded.family.name === before.name) amend(session.state);
    else remember(session.state);
    ask();
  }, fail);
}

function change(changes, typing) {
  if (!typing) flush();
  Object.assign(session.state, changes);
  remember(session.state, { typing });
}

function redraw() {
  keepingFocus(() => emit("opened"));
  emit("listed");
}

function ask(typing = false, changes = {}) {
  lastAttempt = () => ask();
  goStale(changes);
  asking.run(async (signal) => {
    if (typing) await typingPause(signal);
    const answer = await answerTo(session, signal);
    if (answer.isOfOtherRules) return refresh();
    Object.assign(session, { answer, fresh: true });
    keepSelection(typing);
    emit("answered");
  }, fail);
}

/** Selects the picked recommendation wherever it now stands, or else the first. */
function keepSelection(typing) {
  const { state, answer, picked } = session;
  const place = picked ? placeOf(picked, answer.products) : state.selected;
  const selected = answer.products[place] ? place : 0;
  answer.lacksPicked = place < 0;
  // It is forgotten once another is offered in its place, but not over half a typed number.
  const isReplaced = answer.lacksPicked && !answer.verdict && answer.products[0]?.valid;
  if (selected > 0) session.picked = answer.products[selected].configuration.choices;
  else if (isReplaced && !typing) session.picked = null;
  if (selected === state.selected && selected < state.pageSize) return;
  Object.assign(state, { selected, pageSize: Math.max(state.pageSize, selected + 1) });
  amend(state);
}

function goStale(changes = {}) {
  session.fresh = false;
  emit("stale", changes);
}

function fail(error) {
  if (!(showsReload(error) && refreshing.isRunning)) emit("failed", error);
}

/** The families, and the one for a state. The state is fitted to it, and the user told how. */
async function load(wanted, signal, said) {
  const [families, remarks] = [await summaries(signal), [...said]];
  const members = families.filter(isSelectable);
  let state = wanted;
  if (!named(families, state.family) && !(state.family === JOB && members.length)) {
    if (state.family) remarks.push(`This server has no family “${state.family}”.`);
    state = { ...blank(members.length ? JOB : families[0].name), application: state.application };
  }
  const family =
    state.family === JOB
      ? jobOf(await Promise.all(members.map((each) => definitionOf(each, signal))))
      : await definitionOf(named(families, state.family), signal);
  signal.throwIfAborted();
  const revision = stampOf(family, family.members);
  if (state.revision && state.revision !== revision) {
    remarks.push("The rules have changed since this was entered; the answer may differ.");
  }
  const dropped = dropUnknown(state, family, session.family);
  if (dropped.length) remarks.push(`Left out, as it has no place here: ${dropped.join("; ")}.`);
  if (remarks.length) notify(remarks.join(" "));
  state.revision = revision;
  return { families, family, state };
}

onReload(refresh);
