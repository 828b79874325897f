// The families that the server has, and their definitions.

import { call } from "./api.js";

const definitions = new Map();

export const summaries = async (signal) => (await call("ListFamilies", {}, signal)).families;

/** The whole definition of a family, which is fetched once for each revision. */
export async function definitionOf({ name, revision }, signal) {
  if (definitions.get(name)?.revision !== revision) {
    definitions.set(name, await call("GetFamily", { family: name }, signal));
  }
  return definitions.get(name);
}
