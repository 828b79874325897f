// Puts titles in place of the names that the server's texts hold for programs.

import { withTitles } from "../common/format.js";
import { session } from "./session.js";

/** A text with the titles of the family's inputs, options and results, and of other families. */
export function titled(text) {
  const { family, families } = session;
  const all = [family, ...(family.members ?? [])];
  const own = all.flatMap(({ inputs, options, results }) => [...inputs, ...options, ...results]);
  return withTitles(text, [...own, ...families]);
}
