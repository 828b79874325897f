// Asks the server about a state.

import { call } from "../api/api.js";
import { asSent, asTyped, record } from "./state.js";

/**
 * The answer to a state:
 * - `configured`: the reply of Configure, to `request`;
 * - `verdict`: the reply of Validate, if an order code is being checked;
 * - `implied`: the state's choices and application, including those that its order code gives;
 * - `products`: each configuration, whether it is valid, and a request that names it.
 */
export async function answerTo(state, signal) {
  const { family, revision, code } = state;
  const basis = { family, revision, verified_only: state.verifiedOnly };
  const coded = code && { ...basis, application: asSent(state.application), order_code: code };
  const verdict = coded ? await call("Validate", coded, signal) : null;
  const implied = impliedBy(state, verdict?.configuration);
  const request = { ...basis, choices: implied.choices, application: asSent(implied.application) };
  const configured = await call("Configure", { ...request, page_size: state.pageSize }, signal);
  const products = verdict ? checked(verdict, coded) : recommended(configured, request);
  return { request, configured, verdict, implied, products };
}

function impliedBy({ choices, application }, configuration) {
  if (!configuration) return { choices, application };
  const held = Object.entries(configuration.choices).filter(
    ([name]) => !configuration.assumed.includes(name),
  );
  return {
    choices: record(Object.fromEntries(held)),
    application: record(application, asTyped(configuration.product_inputs)),
  };
}

function checked({ configuration, valid }, request) {
  return configuration ? [{ configuration, valid, request }] : [];
}

function recommended({ recommendations, closest }, request) {
  const pinned = ({ choices }) => ({ ...request, choices });
  if (closest) return [{ configuration: closest, valid: false, request: pinned(closest) }];
  // The first is requested by the user's own choices, so that its record lists what was assumed.
  return recommendations.map((configuration, index) => ({
    configuration,
    valid: true,
    request: index ? pinned(configuration) : request,
  }));
}
