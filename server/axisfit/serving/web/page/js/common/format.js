// Formats names and numbers for people.

const THREE_FIGURES = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
const ROUNDING = 1e-9;
const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const EXACT = new Intl.NumberFormat("en", { maximumSignificantDigits: 15 });
const NAME = /(?<!")\b[a-z]\w*(?:(?:\[\d+\])?\.[a-z]\w*)*/g;
const PLAIN_NAME = /\b[a-z]+(?:_[a-z\d]+)+\b/g;

/** Three significant figures, but never fewer than the digits before the point. */
export const number = (value) => (Math.abs(value) < 100 ? THREE_FIGURES : WHOLE).format(value);

export const exact = (value) => EXACT.format(value);

/** A number for an input, with its unit and not rounded. */
export const quantity = (value, { unit }) => `${exact(value)} ${unit}`.trim();

/** Adds thousands separators to a decimal string, which may have more digits than a double. */
export const grouped = (decimal) =>
  decimal.replace(/\d+/, (whole) => BigInt(whole).toLocaleString("en"));

export const counted = (count, noun) =>
  `${grouped(String(count))} ${noun}${String(count) === "1" ? "" : "s"}`;

/** A share as a percentage. A narrowly missed limit never rounds to 100 %. */
export function percent(share) {
  const whole = WHOLE.format(share * 100);
  return `${whole === "100" && share > 1 + ROUNDING ? "> " : ""}${whole} %`;
}

export const titleOf = (definition) => definition.title || definition.name;

/** A title without the heading that it starts with, for where it stands under that heading. */
export function within(title, heading) {
  const rest = title.startsWith(heading) && /^[:,] (.+)/.exec(title.slice(heading.length));
  return rest ? sentence(rest[1]) : title;
}

export const named = (definitions, name) => definitions.find((each) => each.name === name);

/** Replaces the names of inputs and of their columns in a text with their titles. */
export function withTitles(text, inputs) {
  const all = inputs.flatMap((input) => [input, ...input.columns]);
  const titled = (name) => named(all, name)?.title && `“${named(all, name).title}”`;
  // A part's input, such as pump.length_mm, goes by its whole name; a list's column by its own.
  return text.replace(
    NAME,
    (whole) =>
      (whole.includes(".") && titled(whole)) ||
      whole.replace(PLAIN_NAME, (name) => titled(name) || name),
  );
}

export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);
