// The bearer token, and the dialog that asks for it.

import { byId } from "../common/dom.js";
import { sentence } from "../common/format.js";

const KEY = "axisfit.token";
const dialog = byId("token-dialog");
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

/** Asks for a token, and returns whether one was entered. Concurrent calls share one dialog. */
export function askForToken(objection = "") {
  asking ??= new Promise((resolve) => {
    byId("token-fault").textContent = objection && `${sentence(objection)}.`;
    dialog.returnValue = "";
    dialog.onclose = () => {
      asking = null;
      byId("token").value = "";
      resolve(dialog.returnValue === "entered");
    };
    dialog.showModal();
  });
  return asking;
}

byId("token-cancel").onclick = () => dialog.close();
byId("token-form").onsubmit = (event) => {
  event.preventDefault();
  current = byId("token").value.trim();
  withStorage((storage) => storage.setItem(KEY, current));
  dialog.close("entered");
};
