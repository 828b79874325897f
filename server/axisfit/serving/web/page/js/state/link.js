// The state as a URL's fragment. It is deflated, and so has a checksum: a link that was cut
// short is refused, and never read as a smaller load.

import { LONGEST_PAGE, asTyped, blank, hasChoices, hasExclusions, record } from "./state.js";

// Format 2 adds the job, exclusions, a day, and choices beside a code. Only a link with one of
// these has it, so that a page that knows only format 1 refuses that link, and ignores nothing.
const PREFIX = /^#[12]\./;
// Chromium accepts URLs of up to 2 MiB.
const LONGEST_FRAGMENT = 2_000_000;
const MOST_BYTES = 16 * 2 ** 20;

/** The fragment for a state; empty if it is too long for a browser. */
export async function fragmentOf(state) {
  const { exclusions, day, ...plain } = state;
  const isNew = !state.family || day || hasExclusions(state) || (state.code && hasChoices(state));
  const [prefix, written] = isNew ? ["#2.", state] : ["#1.", plain];
  const text = new Blob([JSON.stringify(written)]).stream();
  const deflated = new Response(text.pipeThrough(new CompressionStream("deflate")));
  const bytes = new Uint8Array(await deflated.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const fragment = prefix + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return fragment.length > LONGEST_FRAGMENT ? "" : fragment;
}

/** The state in a fragment, or null if it is damaged. */
export async function stateIn(fragment) {
  if (!PREFIX.test(fragment)) return null;
  try {
    const state = { ...blank(), ...JSON.parse(await inflated(fragment.replace(PREFIX, ""))) };
    if (!isSound(state)) return null;
    const [choices, exclusions] = [record(state.choices), record(state.exclusions)];
    return { ...state, application: asTyped(state.application), choices, exclusions };
  } catch {
    return null;
  }
}

export const bytesOf = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));

function inflated(text) {
  let size = 0;
  const limit = new TransformStream({
    transform(chunk, stream) {
      if ((size += chunk.length) > MOST_BYTES) throw new RangeError("the link holds too much");
      stream.enqueue(chunk);
    },
  });
  const bytes = new Blob([bytesOf(text.replaceAll("-", "+").replaceAll("_", "/"))]).stream();
  return new Response(
    bytes.pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit),
  ).text();
}

function isSound(state) {
  const isText = (value) => typeof value === "string";
  const holds = (test) => (value) =>
    Object.getPrototypeOf(value) === Object.prototype && Object.values(value).every(test);
  const isRows = (value) => Array.isArray(value) && value.every(holds(isText));
  const within = (value, least, most) => Number.isInteger(value) && least <= value && value <= most;
  return (
    Object.entries(blank()).every(([key, value]) => typeof state[key] === typeof value) &&
    holds(isText)({ ...state.choices }) &&
    holds((value) => isText(value) || isRows(value))({ ...state.application }) &&
    holds((value) => Array.isArray(value) && value.every(isText))({ ...state.exclusions }) &&
    !(state.code && hasExclusions(state)) &&
    within(state.pageSize, 1, LONGEST_PAGE) &&
    within(state.selected, 0, state.pageSize - 1)
  );
}
