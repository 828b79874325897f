// The control for one input, in the form or in a cell of a list.

import { h } from "../common/dom.js";
import { quantity, valueInWords } from "../common/format.js";
import { titled } from "../state/titles.js";

const TRUTHS = [
  { value: "true", description: "yes" },
  { value: "false", description: "no" },
];

export const isBoolean = (input) => input.type === "INPUT_TYPE_BOOLEAN";
export const defaultOf = (input) => String(input.default_value ?? "");

/** An input's description, and its step if it has one. */
export function hintOf(input) {
  const { step, min } = input;
  const description = titled(input.description);
  if (!step) return description;
  const origin = min ? ` from ${quantity(min, input)}` : "";
  const steps = `In steps of ${quantity(step, input)}${origin}.`;
  return description ? `${description.trim().replace(/\.?$/, ".")} ${steps}` : steps;
}

/** A control that shows `text`. `onEdit` gets the new text, and whether typing is under way. */
export function control(input, text, attributes, onEdit) {
  const isTyped = input.type === "INPUT_TYPE_NUMBER";
  const element = isTyped ? textBox(input, attributes) : menu(input, text, attributes);
  element.value = text;
  element.oninput = () => onEdit(element.value, isTyped);
  return element;
}

function textBox(input, attributes) {
  const plain = { type: "text", autocomplete: "off", spellcheck: "false" };
  return h("input", { ...plain, placeholder: defaultOf(input), ...attributes });
}

function menu(input, text, attributes) {
  const values = isBoolean(input) ? TRUTHS : input.values;
  const words = ({ value, description }) =>
    isBoolean(input) ? description : [valueInWords(value), description].filter(Boolean).join(" – ");
  const fallback = values.find(({ value }) => value === defaultOf(input));
  // Pasted text may be none of the listed values. Keep it visible, and let the server judge it.
  const isForeign = text && !values.some(({ value }) => value === text);
  return h(
    "select",
    attributes,
    h(
      "option",
      { value: "" },
      fallback ? `${valueInWords(fallback.value)} (default)` : "not stated",
    ),
    values.map((each) => h("option", { value: each.value }, words(each))),
    isForeign && h("option", { value: text }, text),
  );
}

/** Marks a control as invalid, or clears the mark. */
export function mark(element, isWrong) {
  element.ariaInvalid = isWrong ? "true" : null;
}
