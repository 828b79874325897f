// Notices about the page itself, announcements for screen readers, and copying.

import { button, byId, fill, h } from "./dom.js";

const COPIED_MS = 1500;

/** Shows a message above everything, until it is dismissed or replaced. */
export function notify(message, action = button("Dismiss", dismiss)) {
  fill(byId("notice"), h("p.callout.warn", h("span", message), action));
}

export const dismiss = () => fill(byId("notice"));

/** Announces a message to screen readers. */
export function speak(message) {
  byId("spoken").textContent = message;
}

/** Puts text on the clipboard, and says so on the button that asked for it. */
export async function copy(text, control) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    notify("The browser does not let this page copy. Select the text or the address yourself.");
    return;
  }
  speak("Copied.");
  control.classList.add("done");
  setTimeout(() => control.classList.remove("done"), COPIED_MS);
}
