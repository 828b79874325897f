// The panel under a rejected value: the reasons, and the fewest changes that would allow it.

import { call } from "../api/api.js";
import { Latest } from "../api/latest.js";
import { button, fill, h } from "../common/dom.js";
import { sentence, titleOf, valueInWords } from "../common/format.js";
import { applyRepair, conflictList, repairList } from "../result/reasons.js";
import { asAsked, chosen, isMember } from "../state/choices.js";
import { on, session } from "../state/session.js";
import { titled } from "../state/titles.js";

const asking = new Latest();
let shown = null;

/** Opens the panel of a value's chip below the chip's line, or closes the panel if it is open. */
export function toggleRejection(chip, option, { value, conflicts }) {
  const wasOpen = shown?.chip === chip;
  close();
  if (wasOpen) return;
  const { request, implied } = session.answer;
  const wish = isMember(option) ? titleOf(option) : valueInWords(value);
  const title = `${wish} is rejected`;
  const ways = h("div", { role: "status" }, h("p.quiet", "Looking for a repair…"));
  const panel = h(
    "div.rejection",
    { role: "group", "aria-label": title },
    h("div.heading", h("h3", title), button("Close", close, { look: "link" })),
    conflictList(conflicts, implied),
    ways,
  );
  shown = { chip, panel };
  chip.ariaExpanded = "true";
  const chips = [...chip.parentElement.children];
  chips.findLast((each) => each.offsetTop === chip.offsetTop).after(panel);
  panel.scrollIntoView({ block: "nearest" });

  const stated = { ...implied, ...chosen(implied, option.name, value) };
  const kept = { keep_choices: [option.name], skip_reasons: true };
  const wanted = { ...request, ...asAsked(stated), ...kept };
  asking.run(
    async (signal) => {
      const { repairs } = await call("Configure", wanted, signal);
      const apply = (repair) => applyRepair(stated, repair);
      fill(
        ways,
        repairs.length
          ? [h("h4", `To have ${wish}`), repairList(repairs, stated, apply)]
          : h("p.verdict", "No change of your other choices lets it in."),
      );
      panel.scrollIntoView({ block: "nearest" });
    },
    (error) => fill(ways, h("p.fault", `${sentence(titled(error.message))}.`)),
  );
}

function close() {
  if (!shown) return;
  asking.cancel();
  const { chip, panel } = shown;
  if (panel.contains(document.activeElement)) chip.focus();
  chip.ariaExpanded = "false";
  panel.remove();
  shown = null;
}

on("stale", close);
addEventListener("keydown", ({ key }) => key === "Escape" && close());
