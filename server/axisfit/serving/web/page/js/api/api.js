// Calls to the public HTTP API.

import { askForToken, token } from "./token.js";

export const PERMISSION_DENIED = 7;
export const FAILED_PRECONDITION = 9;
const UNAUTHENTICATED = 16;

/** A failed call. `faults` are the field violations of a google.rpc.BadRequest. */
export class Refusal extends Error {
  constructor({ code, message, details = [] }) {
    super(message);
    this.code = code;
    this.faults = details.flatMap((detail) => detail.field_violations ?? []);
  }
}

export const blames = (error, field) => Boolean(error.faults?.some((f) => f.field === field));

/** Makes a call and returns its answer. Throws once `signal` is aborted, even after an answer. */
export async function call(method, request, signal) {
  for (;;) {
    const sent = token();
    const { ok, body } = await post(method, request, sent, signal);
    signal.throwIfAborted();
    if (ok) return body;
    if (body.code !== UNAUTHENTICATED) throw new Refusal(body);
    if (sent === token() && !(await askForToken(sent && body.message))) {
      throw new Refusal({ code: body.code, message: "this server needs a token" });
    }
  }
}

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
