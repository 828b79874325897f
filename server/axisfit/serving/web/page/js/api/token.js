// The bearer token, and the dialog that asks for it.

import { byId } from "../common/dom.js";
import { sentence } from "../common/format.js";
import { Latest } from "./latest.js";

const KEY = "axisfit.token";
const dialog = byId("token-dialog");
const trying = new Latest();
let current = "";
let asking = null;

/** A browser may deny storage. The token then lasts until the page is loaded again. */
function withStorage(use) {
  try {
    use(sessionStorage);
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
  }
}

withStorage((storage) => (current = storage.getItem(KEY) ?? ""));

export const token = () => current;

/**
 * Asks for a token, and returns whether one was taken. `tryOut` throws if the server refuses it;
 * until one passes, the present token stays. Concurrent calls share one dialog.
 */
export function askForToken(tryOut, objection = "") {
  const object = (words) => (byId("token-fault").textContent = words && `${sentence(words)}.`);
  const take = async (signal) => {
    const entered = byId("token").value.trim();
    await tryOut(entered, signal);
    signal.throwIfAborted();
    current = entered;
    withStorage((storage) => storage.setItem(KEY, current));
    dialog.close("taken");
  };
  asking ??= new Promise((resolve) => {
    object(objection);
    byId("token-form").onsubmit = (event) => {
      event.preventDefault();
      object("");
      trying.run(take, (error) => object(error.message));
    };
    dialog.returnValue = "";
    dialog.onclose = () => {
      trying.cancel();
      asking = null;
      byId("token").value = "";
      resolve(dialog.returnValue === "taken");
    };
    dialog.showModal();
  });
  return asking;
}

byId("token-cancel").onclick = () => dialog.close();
