// Puts titles in place of the names that the server's texts hold for programs.

import { withTitles } from "../common/format.js";
import { session } from "./session.js";

/** A text with titles for the names in it. Those of the definitions that it is `about` go first. */
export function titled(text, about = []) {
  const { family, families } = session;
  const all = [family, ...(family.members ?? [])];
  const own = all.flatMap(({ inputs, options, results }) => [...inputs, ...options, ...results]);
  return withTitles(text, [...about, ...own, ...families]);
}
