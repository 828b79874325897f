// Calls to the public HTTP API.

import { askForToken, token } from "./token.js";

const UNAUTHENTICATED = 16;
let reloaded = () => {};

/** A failed call. `faults` are the field violations of a google.rpc.BadRequest. */
class Refusal extends Error {
  constructor({ code, message, details = [] }) {
    const reason = details.findLast((detail) => detail.reason)?.reason;
    // The server's own words for this are two hashes.
    super(reason === "OTHER_REVISION" ? "the rules have changed" : message);
    this.code = code;
    this.reason = reason;
    this.faults = details.flatMap((detail) => detail.field_violations ?? []);
  }
}

export const blames = (error, field) => Boolean(error.faults?.some((f) => f.field === field));

/** Whether an error shows that the server's rules are no longer those that the page knows. */
export const showsReload = ({ reason }) => ["OTHER_REVISION", "UNKNOWN_FAMILY"].includes(reason);

/** Sets what to do whenever any call shows a reload. The call fails all the same. */
export function onReload(listener) {
  reloaded = listener;
}

/** Makes a call and returns its answer. Throws once `signal` is aborted, even after an answer. */
export async function call(method, request, signal) {
  for (;;) {
    const sent = token();
    const { ok, body } = await post(method, request, sent, signal);
    signal.throwIfAborted();
    if (ok) return body;
    if (body.code !== UNAUTHENTICATED) {
      const refusal = new Refusal(body);
      if (showsReload(refusal)) reloaded();
      throw refusal;
    }
    if (sent === token() && !(await changeToken(sent && body.message))) {
      throw new Refusal({ code: body.code, message: "this server needs a token" });
    }
  }
}

/** Asks for a token, and returns whether the user gave one that the server knows. */
export const changeToken = (objection) =>
  askForToken(async (candidate, signal) => {
    const { ok, body } = await post("ListFamilies", {}, candidate, signal);
    if (!ok) throw new Refusal(body);
  }, objection);

async function post(method, request, bearer, signal) {
  const headers = { "content-type": "application/json" };
  if (bearer) headers.authorization = `Bearer ${bearer}`;
  const body = JSON.stringify(request);
  const response = await fetch(`v1/${method}`, { method: "POST", headers, body, signal }).catch(
    () => {
      throw new Refusal({ message: "the server cannot be reached" });
    },
  );
  const answer = await response.json().catch(() => {
    throw new Refusal({ message: `the reply, with status ${response.status}, cannot be read` });
  });
  return { ok: response.ok, body: answer };
}
