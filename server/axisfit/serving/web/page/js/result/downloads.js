// Downloads of the selected configuration's files. They are off while the answer is stale.

import { call } from "../api/api.js";
import { Latest } from "../api/latest.js";
import { button, byId, fill, h } from "../common/dom.js";
import { speak } from "../common/notices.js";
import { bytesOf } from "../state/link.js";
import { on, product, session } from "../state/session.js";

const KEEP_FILE_MS = 60_000;
const fault = h("p.fault", { role: "alert" });
const fetchers = [];

async function report(request, signal) {
  const { filename, html } = await call("GetReport", request, signal);
  return new File([html], filename, { type: "text/html" });
}

const exported = (format) => async (request, signal) => {
  const { files } = await call(
    "Export",
    { ...request, formats: [`EXPORT_FORMAT_${format}`] },
    signal,
  );
  const [{ content, filename, media_type }] = files;
  return new File([bytesOf(content)], filename, { type: media_type });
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
  const start = () =>
    session.fresh &&
    fetching.run(
      async (signal) => save(await fetchFile(product().request, signal)),
      (error) => (fault.textContent = `No file: ${error.message}.`),
    );
  return button(text, start, { look });
}

const exports = [
  download("Parts CSV", "plain", exported("CSV")),
  download("Parts XLSX", "plain", exported("XLSX")),
  download("Record", "plain", exported("RECORD")),
];
const buttons = [download("Report", "primary", report), ...exports];

function update() {
  for (const each of fetchers) each.cancel();
  // Not `disabled`, which would take the focus away.
  for (const each of buttons) each.ariaDisabled = String(!session.fresh);
  // Export refuses a product without an id, such as one of unknown length.
  for (const each of exports) each.hidden = !product()?.configuration.id;
  fault.textContent = "";
  byId("downloads").hidden = !product()?.valid;
}

fill(
  byId("downloads"),
  h("div.actions", { role: "group", "aria-label": "Downloads" }, buttons),
  fault,
);
on("stale", update);
on("answered", update);
