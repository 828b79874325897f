// The values that fit, beside each input that is part of the product. They cost several plain
// calls, so they are asked for on their own, once the answer is there and the user pauses.

import { blames, call } from "../api/api.js";
import { Latest, typingPause } from "../api/latest.js";
import { byId, fill, folding, h } from "../common/dom.js";
import { exact, quantity } from "../common/format.js";
import { source } from "../result/reasons.js";
import { ABSENT } from "../state/choices.js";
import { isOfLackingPart, on, product, session } from "../state/session.js";
import { titled } from "../state/titles.js";

const FEW_INTERVALS = 4;
const asking = new Latest();
let shownFor = null;

const inputs = () => session.family?.inputs.filter((input) => input.part_of_product) ?? [];
const placeOf = (input) => byId(`input-${input.name}-range`);

function stretch({ min, max }, input) {
  if (min === undefined) return max === undefined ? "any value" : `up to ${quantity(max, input)}`;
  if (max === undefined) return `${quantity(min, input)} or more`;
  return min === max ? quantity(min, input) : `${exact(min)} to ${quantity(max, input)}`;
}

function bound(words, value, reasons, input) {
  const told = (reason) => [h("p", titled(reason.message)), source(reason.source)];
  return (
    value !== undefined &&
    reasons.length > 0 &&
    h("li", h("b", `${words} ${quantity(value, input)}`), reasons.map(told))
  );
}

function range({ intervals, step }, input, subject) {
  if (!intervals.length) return h("p", "No value fits, with all else as it is.");
  const stretches = intervals.map((each) => stretch(each, input));
  const more = stretches.splice(FEW_INTERVALS);
  const words = `${subject}: ${stretches.join("; ")}${more.length ? "; and more" : ""}`;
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

function outdate() {
  asking.cancel();
  for (const input of inputs()) placeOf(input)?.classList.add("outdated");
}

/** Shows where anything fits or, if that is too much work, where the selected product does. */
async function ask(signal) {
  const { answer, family } = session;
  const tell = async (subject, changes) => {
    const request = { ...answer.request, with_ranges: true, skip_reasons: true, page_size: 1 };
    const { ranges } = await call("Configure", { ...request, ...changes }, signal);
    show((input) =>
      ranges.filter((r) => r.input === input.name).map((r) => range(r, input, subject)),
    );
  };
  await typingPause(signal);
  try {
    await tell("Fits");
    shownFor = answer;
  } catch (error) {
    if (!blames(error, "with_ranges") || !product()?.valid) throw error;
    const absent = Object.fromEntries(family.options.map(({ name }) => [name, ABSENT]));
    await tell("The selected product fits", {
      choices: { ...absent, ...product().configuration.choices },
    });
  }
}

on("stale", outdate);
on("answered", () => {
  // Selecting another recommendation leaves the ranges of them all as they are.
  if (!inputs().length || shownFor === session.answer) return;
  outdate();
  asking.run(ask, (error) => show(() => h("p.quiet", `What fits is not known: ${why(error)}.`)));
});
