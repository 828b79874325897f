// The box for an order code, which may be of any family.

import { blames, call } from "../api/api.js";
import { Latest } from "../api/latest.js";
import { byId } from "../common/dom.js";
import { sentence } from "../common/format.js";
import { notify } from "../common/notices.js";
import { edit, on, open, session } from "../state/session.js";
import { asSent, blank, hasExclusions, record } from "../state/state.js";
import { mark } from "./controls.js";

const box = byId("code");
const finding = new Latest();
let shown = "";

function blame(messages) {
  byId("code-fault").textContent = messages.map(sentence).join(" ");
  mark(box, messages.length);
}

const faultsOfCode = (error) =>
  (error.faults ?? []).filter(({ field }) => field === "order_code").map((f) => f.description);

async function familyOf(code, signal) {
  try {
    return (await call("Validate", { order_code: code }, signal)).family;
  } catch (error) {
    if (blames(error, "family")) return session.state.family;
    throw error;
  }
}

function check() {
  const code = box.value.trim();
  blame([]);
  if (!code) return;
  finding.run(
    async (signal) => {
      const family = await familyOf(code, signal);
      if (family === session.state.family) {
        if (hasExclusions(session.state)) notify("The code takes the place of your exclusions.");
        return edit({ code, choices: record(), exclusions: record() });
      }
      if (Object.keys(asSent(session.state.application)).length) {
        notify("This code is of another family, so it is checked without your application.");
      }
      open({ ...blank(family), code, day: session.state.day });
    },
    (error) => blame(blames(error, "order_code") ? faultsOfCode(error) : [error.message]),
  );
}

byId("code-form").onsubmit = (event) => {
  event.preventDefault();
  check();
};
box.oninput = ({ inputType }) => {
  finding.cancel();
  blame([]);
  // Never show the previous code's verdict under a text that has changed.
  shown = "";
  if (session.state.code) edit({ code: "" });
  if (inputType === "insertFromPaste") check();
};

on("opened", () => (shown = null));
on("stale", () => {
  if (shown === session.state.code) return;
  finding.cancel();
  box.value = shown = session.state.code;
  blame([]);
});
on("failed", (error) => blame(faultsOfCode(error)));
