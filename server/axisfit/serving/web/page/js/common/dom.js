// Builds elements. A string always becomes a text node, never markup.

export const byId = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter(Boolean);

/** An element, from "tag.class.class", optional attributes and handlers, and its children. */
export function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.classList.add(...classes);
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== false) {
      element.setAttribute(name, value === true ? "" : value);
    }
  }
  element.append(...present(children));
  return element;
}

/** A button. Across redraws it is identified by its key, or else by its text. */
export function button(text, onclick, { look = "plain", key = text, ...attributes } = {}) {
  return h(`button.${look}`, { type: "button", "data-key": key, onclick, ...attributes }, text);
}

/** A collapsible section. */
export function folding(key, summary, ...content) {
  return h("details", h("summary", { "data-key": key }, summary), content);
}

/** Replaces an element's children. New children keep the focus and open state of their keys. */
export function fill(container, ...children) {
  const focused = container.contains(document.activeElement) && document.activeElement;
  const open = container.querySelectorAll("details[open] > summary");
  const openKeys = new Set([...open].map((summary) => summary.dataset.key));
  container.replaceChildren(...present(children));
  const keyed = [...container.querySelectorAll("[data-key]")];
  for (const each of keyed) {
    if (each.matches("summary") && openKeys.has(each.dataset.key)) each.parentElement.open = true;
  }
  if (focused && focused !== container) {
    const heir = keyed.find((each) => each.dataset.key === focused.dataset.key);
    (heir ?? container.closest("[tabindex]"))?.focus({ preventScroll: true });
  }
}

/** Redraws, and then gives the focus and the caret to the control that replaces the focused one. */
export function keepingFocus(redraw) {
  const focused = document.activeElement;
  const { selectionStart, selectionEnd } = focused;
  const nameOf = (each) =>
    each.id || `${each.closest("fieldset")?.firstChild.textContent} ${each.dataset.key}`;
  const name = focused.matches("[id], [data-key]") && nameOf(focused);
  redraw();
  if (!name || focused.isConnected) return;
  const heir = [...document.querySelectorAll("[id], [data-key]")].find((e) => nameOf(e) === name);
  heir?.closest("details")?.setAttribute("open", "");
  heir?.focus({ preventScroll: true });
  if (heir?.type === "text" && focused.type === "text") {
    heir.setSelectionRange(selectionStart, selectionEnd);
  }
}

/** A table from its headings and its rows. Columns whose index is in `figures` align right. */
export function table(headings, rows, figures = []) {
  const cells = (tag, row) =>
    row.map((cell, index) => h(figures.includes(index) ? `${tag}.figure` : tag, cell));
  return h(
    "table.listing",
    h("thead", h("tr", cells("th", headings))),
    h(
      "tbody",
      rows.map((row) => h("tr", cells("td", row))),
    ),
  );
}
