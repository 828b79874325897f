// What a click or a key does to a value.

import { named } from "../common/format.js";
import { NO, allowed, chosen, excluded, isExcluded, isMember, unchosen } from "../state/choices.js";
import { edit, session } from "../state/session.js";
import { toggleRejection } from "./rejection.js";
import { hideTooltip } from "./tooltip.js";

/** What a click changes. An order code is first replaced by its choices. */
export const basis = () =>
  session.state.code && session.answer ? session.answer.implied : session.state;

/** An option, and one of its values, as the last answer has them. */
export const answered = (option) => named(session.answer?.configured.options ?? [], option.name);
export const stateOf = (option, value) => answered(option)?.values.find((v) => v.value === value);

/** Whether the user has ruled a value out. A member of a list is ruled out by choosing its "no". */
export const isUnwanted = (option, value) =>
  isExcluded(basis(), option.name, value) ||
  (isMember(option) && basis().choices[option.name] === NO);

// An order code's choices are known only from a fresh answer.
const isReady = () => !session.state.code || session.fresh;

function change(how, option, value) {
  if (!isReady()) return;
  hideTooltip();
  edit({ code: "", application: basis().application, ...how(basis(), option.name, value) });
}

export const takeBack = (option) => change(unchosen, option);

/** Excludes a value, or takes that back. */
export function toggleExclusion(option, value) {
  if (isExcluded(basis(), option.name, value)) change(allowed, option, value);
  else if (isUnwanted(option, value)) takeBack(option);
  else if (isMember(option)) change(chosen, option, NO);
  else change(excluded, option, value);
}

/** Takes back what was said of a value; or else chooses it, or shows why it is rejected. */
export function pick(chip, option, value) {
  if (!isReady()) return;
  const state = stateOf(option, value);
  hideTooltip();
  if (basis().choices[option.name] === value) takeBack(option);
  else if (isExcluded(basis(), option.name, value)) change(allowed, option, value);
  else if (isUnwanted(option, value) && !state?.available) takeBack(option);
  else if (session.fresh && !state.available) toggleRejection(chip, option, state);
  else change(chosen, option, value);
}
