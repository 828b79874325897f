// Asks for prices, and keeps those of two price lists from standing side by side.

import { call } from "../api/api.js";
import { pinned } from "../state/answers.js";
import { emit } from "../state/session.js";

// Replicas with different lists would otherwise have the page ask for ever.
const seen = new Set();

/** The reply of Quote. A code goes as it was given, so the reply says what it had to assume. */
export async function quoteOf(product, quantity, signal) {
  const reply = await call("Quote", { ...pinned(product), quantity }, signal);
  const list = reply.price?.price_list;
  if (list && !seen.has(list) && seen.add(list).size > 1) emit("reprice");
  signal.throwIfAborted();
  return reply;
}
