// Asks for prices, and keeps those of two price lists from standing side by side.

import { call } from "../api/api.js";
import { pinned } from "../state/answers.js";
import { emit } from "../state/session.js";

let latestList = "";
// Each list has the page ask again only once for each thing that the user does. Replicas with
// different lists would otherwise have it ask for ever.
const repricedFor = new Set();
for (const event of ["click", "input"]) addEventListener(event, () => repricedFor.clear(), true);

function noteList(list) {
  const hasChanged = latestList && list !== latestList;
  latestList = list;
  if (!hasChanged || repricedFor.has(list)) return;
  repricedFor.add(list);
  emit("reprice");
}

/** The reply of Quote. A code goes as it was given, so the reply says what it had to assume. */
export async function quoteOf(product, quantity, signal) {
  const reply = await call("Quote", { ...pinned(product), quantity }, signal);
  if (reply.price?.price_list) noteList(reply.price.price_list);
  signal.throwIfAborted();
  return reply;
}
