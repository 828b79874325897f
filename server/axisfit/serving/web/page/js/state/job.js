// The job: an application for which the family is still open. It takes the place of a family.

import { groups, named, titleOf } from "../common/format.js";
import { record } from "./state.js";

/** The name of the job where a family's name stands. */
export const JOB = "";
export const JOB_TITLE = "Start from the job";

export const isSelectable = (family) => family.selection_needs !== "";

/** Changes whenever the rules of a family change or, for the job, those of any of its members. */
export const stampOf = ({ revision }, members) =>
  revision || members.map((each) => each.revision.slice(0, 6)).join("");

/** The job, from the definitions of the families that Select considers. */
export function jobOf(families) {
  // Those with the most parts come nearest to a whole machine, so their words and examples lead.
  const members = families.toSorted((one, other) => other.parts.length - one.parts.length);
  const demands = members.flatMap(({ inputs }) => inputs.filter((each) => !each.part_of_product));
  const inputs = byName(demands).map(merged).map(toldApart(members));
  const examples = members
    .filter(({ parts }) => parts.length === members[0].parts.length)
    .flatMap((family) => family.examples)
    .filter(({ choices }) => !Object.keys(choices).length)
    .filter(({ application }) => Object.keys(record(application)).every((n) => named(inputs, n)));
  return {
    name: JOB,
    title: JOB_TITLE,
    description: "Say what the machine must do, compare the families that can do it, and open one.",
    source: "",
    revision: "",
    selection_needs: "",
    members: families,
    inputs,
    examples: distinct(examples, ({ title }) => title),
    options: [],
    parts: [],
    results: [],
    rules: [],
  };
}

const distinct = (items, keyOf) => groups(items, keyOf).map(([first]) => first);
const byName = (definitions) => groups(definitions, ({ name }) => name);

/** Adds its family's title to an input's, if an earlier input of another name has the same. */
const toldApart = (members) => (input, index, inputs) => {
  if (inputs.findIndex(({ title }) => title === input.title) === index) return input;
  const family = members.find((each) => named(each.inputs, input.name));
  return { ...input, title: `${input.title} (${titleOf(family)})` };
};

/** One input for those of several families. It shows a default only if they all have the same. */
function merged(alike) {
  const [first, ...others] = alike;
  const agree = others.every((each) => each.default_value === first.default_value);
  const values = alike.flatMap((each) => each.values);
  return {
    ...first,
    default_value: agree ? first.default_value : undefined,
    values: distinct(values, ({ value }) => value),
    columns: byName(alike.flatMap((each) => each.columns)).map(merged),
    forms: mergedForms(first, others),
  };
}

/** Another family's own columns go into its forms, so that they show only with one of those. */
function mergedForms(first, others) {
  const theirs = others.flatMap(({ columns, forms }) => {
    const isInAForm = (name) => forms.some((form) => form.columns.includes(name));
    const own = columns.map(({ name }) => name).filter((name) => !named(first.columns, name));
    const optional = own.filter((name) => !isInAForm(name));
    return own.length ? forms.map((form) => ({ columns: [...form.columns, ...optional] })) : [];
  });
  return distinct([...first.forms, ...theirs], ({ columns }) => columns.join());
}
