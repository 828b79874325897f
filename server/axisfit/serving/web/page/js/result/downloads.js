// Downloads of the selected configuration's files. They are off while the answer is stale.

import { call, showsReload } from "../api/api.js";
import { Latest } from "../api/latest.js";
import { button, byId, fill, h } from "../common/dom.js";
import { speak } from "../common/notices.js";
import { bytesOf } from "../state/link.js";
import { on, product, session } from "../state/session.js";
import { titled } from "../state/titles.js";
import { nameOf } from "./names.js";

const KEEP_FILE_MS = 60_000;
const LONGEST_NAME = 150;
const NOT_IN_A_FILENAME = /[\p{C}"*/:<>?\\|]+/gu;
const NO_LONGER_VALID = "the product is no longer valid";
const fault = h("p.fault", { role: "alert" });
const fetchers = [];

/** A file's name, from the product's. The id tells apart two products with one order code. */
function filename({ configuration }, kind, ending) {
  const name = nameOf(configuration).replace(NOT_IN_A_FILENAME, "-").slice(0, LONGEST_NAME);
  return [name, kind, configuration.id].filter(Boolean).join(" ") + ending;
}

async function report(selected, signal) {
  const { html, valid } = await call("GetReport", selected.request, signal);
  if (!valid) throw new Error(NO_LONGER_VALID);
  return new File([html], filename(selected, "report", ".html"), { type: "text/html" });
}

const exported = (format, kind, ending) => async (selected, signal) => {
  const request = { ...selected.request, formats: [`EXPORT_FORMAT_${format}`] };
  const [file] = (await call("Export", request, signal)).files;
  if (!file) throw new Error(NO_LONGER_VALID);
  return new File([bytesOf(file.content)], filename(selected, kind, ending), {
    type: file.media_type,
  });
};

function save(file) {
  const href = URL.createObjectURL(file);
  h("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS);
  speak(`Downloaded ${file.name}.`);
}

function download(text, look, fetchFile) {
  const fetching = new Latest();
  fetchers.push(fetching);
  const task = async (signal) => {
    try {
      save(await fetchFile(product(), signal));
    } catch (error) {
      // A reload has aborted this task already, but the user must learn why no file came.
      if (signal.aborted && !showsReload(error)) return;
      const advice = showsReload(error) ? " Read the new answer first." : "";
      fault.textContent = `No file: ${titled(error.message)}.${advice}`;
    }
  };
  const start = () => {
    if (!session.fresh) return;
    fault.textContent = "";
    fetching.run(task);
  };
  return button(text, start, { look });
}

const exports = [
  download("Parts CSV", "plain", exported("CSV", "parts", ".csv")),
  download("Parts XLSX", "plain", exported("XLSX", "parts", ".xlsx")),
  download("Record", "plain", exported("RECORD", "record", ".json")),
];
const buttons = [download("Report", "primary", report), ...exports];

function update() {
  for (const each of fetchers) each.cancel();
  // Not `disabled`, which would take the focus away.
  for (const each of buttons) each.ariaDisabled = String(!session.fresh);
  // Export refuses a product without an id, such as one of unknown length.
  for (const each of exports) each.hidden = !product()?.configuration.id;
  byId("downloads").hidden = !product()?.valid;
}

fill(
  byId("downloads"),
  h("div.actions", { role: "group", "aria-label": "Downloads" }, buttons),
  fault,
);
on("opened", () => (fault.textContent = ""));
on("stale", (changes) => {
  if (Object.keys(changes).length) fault.textContent = "";
  update();
});
on("answered", update);
