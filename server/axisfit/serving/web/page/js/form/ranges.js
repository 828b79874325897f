// The values that fit, beside each input that is part of the product. They cost several plain
// calls, so they are asked for on their own, once the answer is there and the user pauses.

import { blames, call } from "../api/api.js";
import { Latest, typingPause } from "../api/latest.js";
import { byId, fill, folding, h } from "../common/dom.js";
import { exact, quantity } from "../common/format.js";
import { source } from "../result/reasons.js";
import { isOfLackingPart, on, product, session } from "../state/session.js";

const FEW_INTERVALS = 4;
const asking = new Latest();
let askedFor = null;

const inputs = () => session.family?.inputs.filter((input) => input.part_of_product) ?? [];
const placeOf = (input) => byId(`input-${input.name}-range`);

function stretch({ min, max }, input) {
  if (min === undefined) return max === undefined ? "any value" : `up to ${quantity(max, input)}`;
  if (max === undefined) return `${quantity(min, input)} or more`;
  return min === max ? quantity(min, input) : `${exact(min)} to ${quantity(max, input)}`;
}

function bound(words, value, reasons, input) {
  const told = (reason) => [h("p", reason.message), source(reason.source)];
  return (
    value !== undefined &&
    reasons.length > 0 &&
    h("li", h("b", `${words} ${quantity(value, input)}`), reasons.map(told))
  );
}

function range({ intervals, step }, input) {
  if (!intervals.length) return h("p", "No value fits, with all else as it is.");
  const stretches = intervals.map((each) => stretch(each, input));
  const more = stretches.splice(FEW_INTERVALS);
  const words = `Fits: ${stretches.join("; ")}${more.length ? "; and more" : ""}`;
  const bounds = intervals.flatMap(({ min, max, below, above }) => [
    bound("Below", min, below, input),
    bound("Above", max, above, input),
  ]);
  return folding(
    `range ${input.name}`,
    words,
    more.length > 0 && h("p", `Also fits: ${more.join("; ")}.`),
    !input.step && h("p.quiet", `Tried in steps of ${quantity(step, input)}.`),
    h("ul.conflicts", bounds),
  );
}

// The server's own words for this are advice to a programmer.
const why = (error) =>
  blames(error, "with_ranges")
    ? "it is too much to work out. Enter a value to check it"
    : error.message;

function show(contentOf) {
  for (const input of inputs()) {
    // Any value fits a part that the product does not have, and that would mislead.
    const isUnused = product() && isOfLackingPart(input.name, product().configuration);
    fill(placeOf(input), !isUnused && contentOf(input));
    placeOf(input).classList.remove("outdated");
  }
}

on("stale", () => {
  asking.cancel();
  for (const input of inputs()) placeOf(input)?.classList.add("outdated");
});
on("answered", () => {
  // Selecting another recommendation leaves the ranges as they are.
  if (askedFor === session.answer || !inputs().length) return;
  askedFor = session.answer;
  const request = { ...askedFor.request, with_ranges: true, skip_reasons: true, page_size: 1 };
  asking.run(
    async (signal) => {
      await typingPause(signal);
      const { ranges } = await call("Configure", request, signal);
      show((input) => ranges.filter((r) => r.input === input.name).map((r) => range(r, input)));
    },
    (error) => show(() => h("p.quiet", `What fits is not known: ${why(error)}.`)),
  );
});
