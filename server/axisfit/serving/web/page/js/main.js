// Starts the views, and opens the state in the page's URL.

import "./common/taps.js";
import "./form/application.js";
import "./result/charts.js";
import "./form/code.js";
import "./form/day.js";
import "./result/downloads.js";
import "./form/family.js";
import "./result/job.js";
import "./options/options.js";
import "./result/outcome.js";
import "./result/price.js";
import "./result/product.js";
import "./form/ranges.js";
import "./result/staleness.js";
import { byId } from "./common/dom.js";
import { fragmentOf, stateIn } from "./state/link.js";
import { copy, dismiss, notify } from "./common/notices.js";
import { confirm, open, session } from "./state/session.js";
import { blank } from "./state/state.js";

async function stateInAddress() {
  const state = location.hash ? await stateIn(location.hash) : blank();
  if (!state) notify("This link is damaged, perhaps cut short. Nothing was taken from it.");
  return state ?? blank();
}

function openAddress() {
  dismiss();
  open(stateInAddress(), { fromAddress: true });
}

byId("copy-link").onclick = async ({ target }) => {
  const fragment = await fragmentOf(session.state);
  if (fragment) copy(new URL(fragment, location.href).href, target);
  else notify("The application is too long for a link.");
};
addEventListener("hashchange", openAddress);
// The rules, the prices or the day may have changed while the user was away.
for (const event of ["focus", "online", "visibilitychange"]) {
  addEventListener(event, () => document.hidden || confirm());
}
openAddress();
