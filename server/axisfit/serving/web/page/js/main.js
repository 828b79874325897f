// Starts the views, and opens what the address holds.

import "./application.js";
import "./charts.js";
import "./code.js";
import "./downloads.js";
import "./family.js";
import "./options.js";
import "./outcome.js";
import "./price.js";
import "./product.js";
import "./staleness.js";
import { byId } from "./dom.js";
import { fragmentOf, stateIn } from "./link.js";
import { copy, dismiss, notify } from "./notices.js";
import { open, session } from "./session.js";
import { blank } from "./state.js";

async function stateInAddress() {
  const state = location.hash ? await stateIn(location.hash) : blank();
  if (!state) notify("This link is damaged, perhaps cut short. Nothing was taken from it.");
  return state ?? blank();
}

function openAddress() {
  dismiss();
  open(stateInAddress(), { remember: false });
}

byId("copy-link").onclick = async ({ target }) => {
  const fragment = await fragmentOf(session.state);
  if (fragment) copy(new URL(fragment, location.href).href, target);
  else notify("The application is too long for a link.");
};
addEventListener("hashchange", openAddress);
openAddress();
