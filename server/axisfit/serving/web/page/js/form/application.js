// The form for a family's inputs.

import { byId, fill, folding, h } from "../common/dom.js";
import { counted, sentence, titleOf } from "../common/format.js";
import { edit, isOfLackingPart, on, product, session } from "../state/session.js";
import { isList, record } from "../state/state.js";
import { titled } from "../state/titles.js";
import { control, defaultOf, hintOf, isBoolean, mark } from "./controls.js";
import { ListField } from "./list.js";

const FEW_INPUTS = 8;
const ENDS_IN_A_UNIT = /\d.*[^\d\s.,]\s*$/;
// A row is told from a piece, as in bag[1].cycle[3].force_n, by which of the names is an input.
const PATHS = [/^application\.(.+)$/, /^application\.(.+)\[(\d+)\](?:\.(.+))?$/];

let fields = new Map();

function setInput(name, value, how) {
  const application = record(session.state.application, { [name]: value });
  if (value === "") delete application[name];
  edit({ application }, how);
}

/** The field of an input that has one value. */
class Field {
  constructor(input, text, onEdit) {
    const id = `input-${input.name}`;
    const attributes = { id, "aria-describedby": `${id}-fault ${id}-hint` };
    const label = h("label", { for: id }, titleOf(input), h("span.unseen", input.unit));
    this.input = input;
    this.isTick = isBoolean(input) && defaultOf(input) !== "";
    this.control = this.isTick
      ? h("input", { type: "checkbox", ...attributes, onchange: () => onEdit(this.#ticked()) })
      : control(input, text, attributes, onEdit);
    this.fault = h("p.fault", { id: `${id}-fault` });
    const unit = input.unit && h("span.unit", { "aria-hidden": "true" }, input.unit);
    this.element = h(
      this.isTick ? "div.field.ticked" : "div.field",
      this.isTick ? h("div.tick", this.control, label) : [label, h("div.box", this.control, unit)],
      h(
        "div",
        this.fault,
        h("p.hint", { id: `${id}-hint` }, hintOf(input)),
        input.part_of_product && h("div.range", { id: `${id}-range` }),
      ),
    );
    this.show(text);
  }

  #ticked() {
    const text = String(this.control.checked);
    return text === defaultOf(this.input) ? "" : text;
  }

  show(text) {
    if (this.isTick) this.control.checked = (text || defaultOf(this.input)) === "true";
    else if (this.control.value !== text) this.control.value = text;
    this.element.classList.toggle("own-unit", ENDS_IN_A_UNIT.test(text));
  }

  blame(faults) {
    this.fault.textContent = faults.map(({ description }) => sentence(description)).join(" ");
    mark(this.control, faults.length);
  }

  focus() {
    this.control.focus();
  }
}

/** Whether to show an input unfolded: it has a value, is essential, or is usual in the examples. */
function isProminent(input, index) {
  const { inputs, examples } = session.family;
  // A box that is left unticked says something too, so each that any example ticks is shown.
  const telling = isBoolean(input) ? examples : examples.slice(0, 1);
  const usual = examples.length
    ? telling.some(({ application }) => input.name in record(application))
    : index < FEW_INPUTS;
  const isNeeded = input.part_of_product || inputs.length <= FEW_INPUTS;
  return usual || isNeeded || input.name in session.state.application;
}

function laidOut(some) {
  const elements = (test) => some.filter(test).map((field) => field.element);
  return [
    elements((field) => isList(field.input)),
    h(
      "div.fields",
      elements((field) => !isList(field.input) && !field.isTick),
    ),
    h(
      "div.ticks",
      elements((field) => field.isTick),
    ),
  ];
}

/** An error's faults that belong to a field, each with its input, row and column. */
export function placedFaults(error) {
  return (error.faults ?? []).flatMap(({ field, description }) => {
    const [, name, row, column] =
      PATHS.map((path) => path.exec(field)).find((found) => fields.has(found?.[1])) ?? [];
    if (!name) return [];
    const words = titled(description, fields.get(name).input.columns);
    return [{ name, row: row && Number(row), column, description: words }];
  });
}

function blame(faults) {
  for (const [name, field] of fields) {
    const own = faults.filter((fault) => fault.name === name);
    field.blame(own);
    if (own.length) unfold(field);
  }
}

function unfold({ element }) {
  element.hidden = false;
  element.closest("details")?.setAttribute("open", "");
}

/** Hides the empty fields of the parts that the product does not have. */
function hideUnused({ configuration }) {
  for (const [name, { element }] of fields) {
    const isInUse = name in session.state.application || element.contains(document.activeElement);
    element.hidden = !isInUse && isOfLackingPart(name, configuration);
  }
}

on("opened", () => {
  const { family, state } = session;
  const all = family.inputs.map((input) => {
    const onEdit = (value, typing, completes) => setInput(input.name, value, { typing, completes });
    const stated = state.application[input.name];
    return isList(input)
      ? new ListField(input, stated ?? [], onEdit)
      : new Field(input, stated ?? "", onEdit);
  });
  fields = new Map(all.map((field) => [field.input.name, field]));
  const prominent = all.filter((field, index) => isProminent(field.input, index));
  const rest = all.filter((field) => !prominent.includes(field));
  const others = rest.filter((field) => !isList(field.input));
  // A list takes much room, so each that is not in use has a fold of its own.
  const folded = (field) =>
    folding(`list ${field.input.name}`, titleOf(field.input), field.element);
  fill(
    byId("inputs"),
    laidOut(prominent),
    rest.filter((field) => isList(field.input)).map(folded),
    others.length > 0 && folding("more", counted(others.length, "more input"), laidOut(others)),
  );
  byId("verified-only").checked = state.verifiedOnly;
});

// A repair, or leaving an order code, may have set an input.
on("stale", () => {
  for (const [name, field] of fields) {
    if (!isList(field.input)) field.show(session.state.application[name] ?? "");
  }
});
on("answered", () => {
  blame([]);
  if (product()) hideUnused(product());
});
on("failed", (error) => blame(placedFaults(error)));
on("reveal", (name) => {
  unfold(fields.get(name));
  fields.get(name).focus();
});

byId("verified-only").onchange = ({ target }) => edit({ verifiedOnly: target.checked });
