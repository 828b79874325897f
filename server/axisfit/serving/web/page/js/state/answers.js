// Asks the server about a state.

import { call } from "../api/api.js";
import { named } from "../common/format.js";
import { ABSENT, NO, asAsked, isMember } from "./choices.js";
import { asSent, asTyped, hasDates, record } from "./state.js";

/**
 * The answer to a state:
 * - `configured`: the reply of Configure, to `request`;
 * - `verdict`: the reply of Validate, if an order code is being checked;
 * - `implied`: the state's choices, exclusions and application, with what its order code gives;
 * - `products`: each configuration, whether it is valid, and a request that names it.
 */
export async function answerTo(state, family, signal) {
  const { revision, code, verifiedOnly } = state;
  const day = state.day.trim();
  const basis = { family: family.name, revision, verified_only: verifiedOnly, day };
  const coded = code && { ...basis, application: asSent(state.application), order_code: code };
  const verdict = coded ? await call("Validate", coded, signal) : null;
  const implied = impliedBy(state, family, verdict?.configuration);
  const asked = { ...basis, application: asSent(implied.application) };
  const request = { ...asked, ...asAsked(implied) };
  const configured = await call("Configure", { ...request, page_size: state.pageSize }, signal);
  // Files are for the day of the answer that is shown, even if midnight has passed since.
  const dated = hasDates(family) && { day: (verdict ?? configured).day };
  const products = verdict
    ? checked(verdict, { ...coded, ...dated })
    : recommended(configured, { ...asked, ...dated }, implied);
  return { request, configured, verdict, implied, products };
}

function impliedBy({ choices, exclusions, application }, family, configuration) {
  if (!configuration) return { choices, exclusions, application };
  const isUnasked = (option, value) => isMember(option) && value === NO && !option.in_order_code;
  const held = Object.entries(configuration.choices).filter(
    ([name, value]) =>
      !configuration.assumed.includes(name) && !isUnasked(named(family.options, name), value),
  );
  return {
    choices: record(Object.fromEntries(held)),
    exclusions,
    application: record(application, asTyped(configuration.product_inputs)),
  };
}

function checked({ configuration, valid }, request) {
  return configuration ? [{ configuration, valid, request }] : [];
}

function recommended({ recommendations, closest }, request, implied) {
  const pinned = ({ choices }) => ({ ...request, choices });
  if (closest) return [{ configuration: closest, valid: false, request: pinned(closest) }];
  // The first is requested by the user's own choices, so that its record lists what was assumed.
  return recommendations.map((configuration, index) => ({
    configuration,
    valid: true,
    request: pinned(index ? configuration : settled(implied, configuration)),
  }));
}

/** Only Configure takes exclusions. Other calls get the configuration's values in their place. */
function settled({ choices, exclusions }, configuration) {
  const values = record(configuration.choices);
  const taken = Object.keys(exclusions).map((name) => [name, values[name] ?? ABSENT]);
  return { choices: record(choices, Object.fromEntries(taken)) };
}
