// Formats names and numbers for people.

// A half goes to the even figure, as in the server's messages and the report.
const rounding = (digits) => new Intl.NumberFormat("en", { ...digits, roundingMode: "halfEven" });
const THREE_FIGURES = rounding({ maximumSignificantDigits: 3 });
const ROUNDING = 1e-9;
const WHOLE = rounding({ maximumFractionDigits: 0 });
const EXACT = new Intl.NumberFormat("en", { maximumSignificantDigits: 15 });
const NAME = /(?<!")\b([a-z]\w*(?:(?:\[\d+\])?\.[a-z]\w*)*)(=?)/g;
const PLAIN_NAME = /\b[a-z]+(?:_[a-z\d]+)+\b/g;

/** Three significant figures, but never fewer than the digits before the point. */
export const number = (value) => (Math.abs(value) < 100 ? THREE_FIGURES : WHOLE).format(value);

export const exact = (value) => EXACT.format(value);

/** A number for an input, with its unit and not rounded. */
export const quantity = (value, { unit }) => `${exact(value)} ${unit}`.trim();

/** Adds thousands separators to a decimal string, which may have more digits than a double. */
export const grouped = (decimal) =>
  decimal.replace(/\d+/, (whole) => BigInt(whole).toLocaleString("en"));

export const money = (amount, { currency }) =>
  amount ? `${grouped(amount)} ${currency}` : "no price";

export const counted = (count, noun, plural = `${noun}s`) =>
  `${grouped(String(count))} ${String(count) === "1" ? noun : plural}`;

/** A share as a percentage. A narrowly missed limit never rounds to 100 %. */
export function percent(share) {
  const whole = WHOLE.format(share * 100);
  return `${whole === "100" && share > 1 + ROUNDING ? "> " : ""}${whole}\u00a0%`;
}

/** A name as words, for what has no title. */
const spelt = (name) => name.replaceAll(/_|\.(?=[a-z])/g, " ");

/** A value as people read it: oil_bath as "oil bath". A catalogue's own designation stays. */
export const valueInWords = (value) => value.replace(PLAIN_NAME, spelt);

export function titleOf({ title, name, rule, id }) {
  // A pack that gives no title gets the name for one.
  const own = name ?? rule ?? id;
  return title && title !== own ? title : sentence(spelt(own));
}

/** A title with its unit, as a column or a row is headed. */
export const withUnit = (definition) =>
  titleOf(definition) + (definition.unit && ` (${definition.unit})`);

/** A title without the heading that it starts with, for where it stands under that heading. */
export function within(title, heading) {
  const rest = title.startsWith(heading) && /^[:,] (.+)/.exec(title.slice(heading.length));
  return rest ? sentence(rest[1]) : title;
}

export const named = (definitions, name) => definitions.find((each) => each.name === name);

/** The items in groups that share a key, in the order in which the keys first occur. */
export const groups = (items, keyOf) => [...Map.groupBy(items, keyOf).values()];

/** Replaces the names in a text with the titles of their definitions, or of their columns. */
export function withTitles(text, definitions) {
  if (!/_|\w\.[a-z]|=/.test(text)) return text;
  const all = [...definitions, ...definitions.flatMap((each) => each.columns ?? [])];
  const titled = (name) => named(all, name) && `“${titleOf(named(all, name))}”`;
  // A part's input, such as pump.length_mm, goes by its whole name; a list's column by its own.
  // Within a part's message it has its short name. An option may stand as name=value.
  const ofPart = (name) => titled(all.find((each) => each.name.endsWith(`.${name}`))?.name);
  const isValue = (name) => all.some((each) => each.values?.some(({ value }) => value === name));
  const ofValue = (name) => (isValue(name) ? spelt(name) : name);
  return text.replace(NAME, (found, whole, equals) => {
    if ((equals || whole.includes(".")) && titled(whole)) return titled(whole) + (equals && " ");
    return found.replace(PLAIN_NAME, (name) => titled(name) || ofPart(name) || ofValue(name));
  });
}

export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);
