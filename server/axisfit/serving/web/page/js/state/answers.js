// Asks the server about a state.

import { call } from "../api/api.js";
import { named } from "../common/format.js";
import { ABSENT, NO, asAsked, isMember } from "./choices.js";
import { JOB } from "./job.js";
import { asSent, asTyped, hasDates, record } from "./state.js";

// How far down the list a selected recommendation is looked for.
const FURTHEST_PLACE = 24;

/**
 * The answer to a state, with the `picked` recommendation in it if that is still offered:
 * - `configured`: the reply of Configure, to `request`;
 * - `verdict`: the reply of Validate, if an order code is being checked;
 * - `implied`: the state's choices, exclusions and application, with what its order code gives;
 * - `products`: each configuration, whether it is valid, and a request that names it;
 * - `day`: the day that it is for.
 *
 * The job's answer has no products. Its `rivals` are those of `selection`, the reply of Select.
 * If no family applies, it has each one's `objections` in their place.
 */
export async function answerTo({ state, family, families, picked }, signal) {
  if (family.name === JOB) return compared(state, family, families, signal);
  const { code, choices } = state;
  const basis = basisOf(state);
  const coded = { ...basis, application: asSent(state.application), order_code: code, choices };
  const verdict = code ? await call("Validate", coded, signal) : null;
  const implied = impliedBy(state, family, verdict?.configuration);
  const asked = { ...basis, application: asSent(implied.application) };
  const request = { ...asked, ...asAsked(implied) };
  let configured = await call("Configure", { ...request, page_size: state.pageSize }, signal);
  if (picked && !verdict) configured = await reaching(picked, configured, request, signal);
  const { day } = verdict ?? configured;
  // Files are for the day of the answer that is shown, even if midnight has passed since.
  const dated = hasDates(family) && { day };
  const products = verdict
    ? checked(verdict, { ...coded, ...dated })
    : recommended(configured, { ...asked, ...dated }, implied);
  return { request, configured, verdict, implied, products, day };
}

/** The fields that every request about a family's products has. */
export const basisOf = ({ family, revision, verifiedOnly, day }) => ({
  family,
  revision,
  verified_only: verifiedOnly,
  day: day.trim(),
});

const isSame = (one, other) =>
  Object.keys({ ...one, ...other }).every((name) => one[name] === other[name]);

/** The position of the valid product that has exactly these choices, or -1. */
export const placeOf = (choices, products) =>
  products.findIndex(({ configuration, valid }) => valid && isSame(choices, configuration.choices));

/** A reply of Configure, made longer if the picked recommendation has moved beyond its end. */
async function reaching(picked, configured, request, signal) {
  const isPicked = ({ choices }) => isSame(choices, picked);
  if (!configured.next_page_token || configured.recommendations.some(isPicked)) return configured;
  const longer = { ...request, page_size: FURTHEST_PLACE, skip_reasons: true };
  const place = (await call("Configure", longer, signal)).recommendations.findIndex(isPicked);
  return place < 0 ? configured : call("Configure", { ...request, page_size: place + 1 }, signal);
}

/**
 * Why each family does not apply, by its name, if that is what Select has refused the job for.
 * The API says so only in one text: "no family applies to it. NAME: WHY NAME: WHY".
 */
function objectionsIn(error, families) {
  const names = families.map(({ name }) => name);
  const text = error.faults?.[0]?.description ?? "";
  if (!text.startsWith("no family applies")) return null;
  const pieces = text.split(new RegExp(` (${names.join("|")}): `));
  return new Map(names.map((name) => [name, pieces[pieces.indexOf(name) + 1]]));
}

async function compared(state, { members }, families, signal) {
  const application = asSent(state.application);
  const asked = { application, verified_only: state.verifiedOnly, day: state.day.trim() };
  const { selection, objections } = await call("Select", asked, signal).then(
    (reply) => ({ selection: reply }),
    (error) => {
      const found = objectionsIn(error, families);
      if (!found) throw error;
      return { objections: found };
    },
  );
  const verdicts = selection?.families.filter((each) => each.applies) ?? [];
  const revisionOf = (name) => named(members, name)?.revision;
  const rivals = (selection?.recommendations ?? []).map((configuration) => {
    const { family, choices } = configuration;
    const { ignored_inputs: ignored } = verdicts.find((each) => each.family === family);
    const own = Object.entries(application).filter(([name]) => !ignored.includes(name));
    const request = { ...asked, family, revision: revisionOf(family), choices };
    return {
      configuration,
      ignored,
      request: { ...request, application: Object.fromEntries(own) },
    };
  });
  const isOfOtherRules = verdicts.some(({ family, revision }) => revision !== revisionOf(family));
  return { selection, objections, rivals, isOfOtherRules, products: [], day: selection?.day ?? "" };
}

function impliedBy({ choices, exclusions, application }, family, configuration) {
  if (!configuration) return { choices, exclusions, application };
  const isUnasked = (option, value) => isMember(option) && value === NO && !option.in_order_code;
  const held = Object.entries(configuration.choices).filter(
    ([name, value]) =>
      !configuration.assumed.includes(name) && !isUnasked(named(family.options, name), value),
  );
  return {
    choices: record(Object.fromEntries(held), choices),
    exclusions,
    application: record(application, asTyped(configuration.product_inputs)),
  };
}

function checked({ configuration, valid }, request) {
  return configuration ? [{ configuration, valid, request }] : [];
}

function recommended({ recommendations, closest }, request, implied) {
  if (closest) {
    return [
      { configuration: closest, valid: false, request: { ...request, choices: closest.choices } },
    ];
  }
  return recommendations.map((configuration) => ({
    configuration,
    valid: true,
    request: {
      ...request,
      choices: settled(implied, configuration),
      assumed: configuration.choices,
    },
  }));
}

/** Only Configure takes exclusions. Other calls get the configuration's values in their place. */
function settled({ choices, exclusions }, configuration) {
  const values = record(configuration.choices);
  const taken = Object.keys(exclusions).map((name) => [name, values[name] ?? ABSENT]);
  return record(choices, Object.fromEntries(taken));
}

/** A product's request for a call that has no field for what is assumed. */
export const pinned = ({ request: { assumed, choices, ...rest } }) => ({
  ...rest,
  choices: { ...assumed, ...choices },
});
