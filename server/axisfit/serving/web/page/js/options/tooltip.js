// One tooltip, for whichever value has the pointer or the focus.

import { byId, fill } from "../common/dom.js";

const MARGIN = 8;
const tooltip = byId("tooltip");
let owner = null;

export const hasTooltip = (element) => element === owner;

export function showTooltip(element, content) {
  hideTooltip();
  fill(tooltip, content);
  if (!tooltip.hasChildNodes()) return;
  owner = element;
  owner.setAttribute("aria-describedby", tooltip.id);
  tooltip.hidden = false;
  place();
}

export function hideTooltip() {
  owner?.removeAttribute("aria-describedby");
  owner = null;
  tooltip.hidden = true;
}

function place() {
  const { left, top, bottom } = owner.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = tooltip;
  const { clientWidth, clientHeight } = document.documentElement;
  const goesAbove = bottom + height + MARGIN > clientHeight && top > height + MARGIN;
  tooltip.style.left = `${Math.max(MARGIN, Math.min(left, clientWidth - width - MARGIN))}px`;
  tooltip.style.top = `${goesAbove ? top - height - MARGIN : bottom + MARGIN}px`;
}

addEventListener("keydown", ({ key }) => key === "Escape" && hideTooltip());
addEventListener("scroll", () => owner && place(), { capture: true, passive: true });
