// The table for an input that is a list. Only one page of its rows is in the document.

import { button, fill, h } from "../common/dom.js";
import { counted, grouped, named, sentence, titleOf, withUnit } from "../common/format.js";
import { filledRows, record } from "../state/state.js";
import { titled } from "../state/titles.js";
import { control, hintOf, mark } from "./controls.js";
import { causeOf, isGrid, pasted, readTable } from "./paste.js";
import { Remarks } from "./remarks.js";

const PAGE_ROWS = 12;
const CHANGED = "the form was changed while the paste was being read; paste again";

/** Whether more than a number is written. The e of 1e3 is no unit. */
const hasUnit = (text) => /\d\s*[^\d\s.,'’e+-]/i.test(text);
const ordinal = (index) => grouped(String(index + 1));

/** Marks a cell that needs more than a third, or than half, of a phone's width with its unit. */
function fit(cell, text, { unit }) {
  const length = text.length + (hasUnit(text) ? 0 : Math.max(unit.length, 2));
  cell.classList.toggle("own-unit", hasUnit(text));
  cell.classList.toggle("long", length > 8);
  cell.classList.toggle("very-long", length > 13);
}

export class ListField {
  #rows;
  #onEdit;
  #form = 0;
  #first = 0;
  #faults = [];
  #body = h("div");
  #blamed = h("ul.faults");
  #remarks = new Remarks();
  #pastes = null; // those that are being read
  #typed = null; // the cell whose edit is not finished
  #isDrawing = false;

  constructor(input, rows, onEdit) {
    this.input = input;
    this.#onEdit = onEdit;
    this.#blamed.id = `input-${input.name}-fault`;
    this.element = h(
      "fieldset.list",
      { tabindex: "-1" },
      h("legend", titleOf(input)),
      h("p.hint", titled(input.description)),
      this.#remarks.element,
      this.#body,
      this.#blamed,
    );
    this.#take(rows);
    this.#draw();
  }

  /** Shows faults. Their row numbers count only the rows that were sent. */
  blame(faults) {
    const sent = faults.length ? filledRows(this.#rows) : [];
    this.#faults = faults.map((fault) => ({ ...fault, row: sent[fault.row] }));
    fill(
      this.#blamed,
      this.#faults.map((fault) => h("li.fault", this.#told(fault))),
    );
    this.#markCells();
  }

  focus({ row = 0, column } = this.#faults[0] ?? {}) {
    this.#turnTo(row);
    const cells = [...this.#body.querySelectorAll(`[data-row="${row}"]`)];
    (cells.find((cell) => cell.dataset.column === column) ?? cells[0]).focus();
  }

  #told(fault) {
    if (fault.row === undefined) return sentence(fault.description);
    const column = named(this.input.columns, fault.column);
    const place = `Row ${ordinal(fault.row)}${column ? `, ${titleOf(column)}` : ""}`;
    return [button(place, () => this.focus(fault), { look: "link" }), `: ${fault.description}`];
  }

  #markCells() {
    for (const cell of this.#body.querySelectorAll("[data-row]")) {
      const { row, column } = cell.dataset;
      const here = (fault) => fault.row === Number(row) && (fault.column ?? column) === column;
      mark(cell, this.#faults.some(here));
    }
  }

  /** Replaces the rows, and picks the row form that covers most of their filled columns. */
  #take(rows) {
    this.#rows = rows.length ? rows : [record()];
    const hits = this.input.forms.map((form) => form.columns.filter((n) => this.#holds(n)).length);
    const most = Math.max(...hits);
    if (hits[this.#form] < most) this.#form = hits.indexOf(most);
  }

  #holds(name) {
    return this.#rows.some((row) => row[name]);
  }

  /** The columns to show: the chosen form's, those common to all forms, and any with a value. */
  #columns() {
    const { columns, forms } = this.input;
    const isWanted = (name) =>
      forms[this.#form]?.columns.includes(name) || !forms.some((f) => f.columns.includes(name));
    return columns.filter(({ name }) => isWanted(name) || this.#holds(name));
  }

  #replace(rows, completes = false) {
    this.#take(rows);
    this.blame([]);
    this.#turnTo(Math.min(this.#first, this.#rows.length - 1));
    this.#onEdit(this.#rows, false, completes);
  }

  /** Replaces the rows by the user's own hand, after which the remarks are out of date. */
  #change(rows) {
    this.#replace(rows);
    this.#remarks.show([]);
    this.#dropPastes();
  }

  #turnTo(row) {
    this.#first = row - (row % PAGE_ROWS);
    this.#draw();
  }

  /** Pastes take effect in their order. The remarks on those that overlap are shown together. */
  async #paste(event, row, position, shown) {
    const text = event.clipboardData.getData("text/plain");
    if (!isGrid(text)) return;
    event.preventDefault();
    const columns = shown.slice(position).map(({ name }) => name);
    const at = { row, column: columns[0], isFirst: row === 0 && position === 0 };
    const pastes = (this.#pastes ??= { controller: new AbortController(), said: [], tone: "" });
    const { signal } = pastes.controller;
    this.#remarks.show([...pastes.said, "Reading what you pasted…"], pastes.tone);
    const reply = readTable(this.input, text, columns, signal);
    const turn = (pastes.last = Promise.allSettled([reply, pastes.last]));
    const [{ value: table, reason }] = await turn;
    if (signal.aborted) return;
    if (pastes.last === turn) this.#pastes = null;
    if (table && this.element.isConnected) {
      const { rows, summary } = pasted(this.#rows, table, at, this.input.forms);
      this.#replace(rows);
      pastes.said.push(summary, ...table.remarks);
      if (table.remarks.length) pastes.tone ||= "warn";
    } else {
      pastes.said.push(`Nothing was pasted: ${table ? CHANGED : causeOf(reason)}.`);
      pastes.tone = "bad";
    }
    this.#remarks.show(pastes.said, pastes.tone);
  }

  /** A paste that is still being read would overwrite a later edit, or land in the wrong rows. */
  #dropPastes() {
    if (!this.#pastes) return;
    this.#pastes.controller.abort();
    this.#remarks.show([...this.#pastes.said, `Nothing was pasted: ${CHANGED}.`], "bad");
    this.#pastes = null;
  }

  /** Moves the value that was last typed to the column that its unit belongs to. */
  async #settle() {
    const { row, name } = this.#typed ?? {};
    const text = row?.[name];
    this.#typed = null;
    if (!hasUnit(text ?? "")) return;
    // If this fails the value stays, and the answer to the application says what is wrong with it.
    const { signal } = new AbortController();
    const table = await readTable(this.input, text, [name], signal).catch(() => null);
    const [own, ...more] = Object.keys(table?.rows[0] ?? {});
    const index = this.#rows.indexOf(row);
    const isCurrent = index >= 0 && row[name] === text && this.element.isConnected;
    if (!isCurrent || !own || own === name || more.length) return;
    const [value, title] = [`“${text.trim()}”`, titleOf(named(this.input.columns, own))];
    if (row[own]?.trim()) {
      const why = `by its unit it is for ${title}, which row ${ordinal(index)} has already`;
      this.#remarks.show([`${value} was not moved: ${why}.`], "bad");
      return;
    }
    const wasInIt = document.activeElement.dataset.key === `${index} ${name}`;
    Object.assign(row, { [name]: "", [own]: text });
    this.#replace(this.#rows, true);
    if (wasInIt) this.focus({ row: index, column: own });
    const moved = `Moved ${value} to ${title} in row ${ordinal(index)}, by its unit.`;
    this.#remarks.show([moved], "warn");
  }

  #draw() {
    const shown = this.#columns();
    const headings = shown.map((column) =>
      h("th", { scope: "col", title: hintOf(column) || undefined }, withUnit(column)),
    );
    const page = this.#rows.slice(this.#first, this.#first + PAGE_ROWS);
    const rows = page.map((_, offset) => this.#row(this.#first + offset, shown));
    const ends = [h("th", h("span.unseen", "Row")), h("th", h("span.unseen", "Remove"))];
    const scrolled = this.#body.firstChild?.scrollLeft ?? 0;
    const { selectionStart, selectionEnd, value } = document.activeElement;
    this.#isDrawing = true;
    fill(
      this.#body,
      h(
        "div.scrolls",
        h("table", h("thead", h("tr", ends[0], headings, ends[1])), h("tbody", rows)),
      ),
      h("div.actions", this.#tools(), this.#rows.length > PAGE_ROWS && this.#pager()),
    );
    this.#isDrawing = false;
    // A reply may come while the user is typing in another cell.
    const focused = this.#body.querySelector("input:focus");
    if (focused && focused.value === value) focused.setSelectionRange(selectionStart, selectionEnd);
    this.#body.firstChild.scrollLeft = scrolled;
    this.#markCells();
  }

  #cell(index, position, shown) {
    const [row, column] = [this.#rows[index], shown[position]];
    const attributes = {
      "aria-label": `${withUnit(column)}, row ${ordinal(index)}`,
      "aria-errormessage": this.#blamed.id,
      "data-key": `${index} ${column.name}`,
      "data-row": index,
      "data-column": column.name,
      onpaste: (event) => this.#paste(event, index, position, shown),
      onkeydown: ({ key }) => key === "Enter" && this.#settle(),
      // Neither a redraw nor a look at another window ends an edit.
      onblur: ({ target }) => {
        if (!this.#isDrawing && target !== document.activeElement) this.#settle();
      },
    };
    const onEdit = (text, typing) => {
      row[column.name] = text;
      this.#typed = typing ? { row, name: column.name } : null;
      fit(cell, text, column);
      this.#dropPastes();
      this.#onEdit(this.#rows, typing);
    };
    const text = row[column.name] ?? "";
    const cell = h(
      "label.cell",
      h("span.cell-title", { "aria-hidden": "true" }, titleOf(column)),
      control(column, text, attributes, onEdit),
      column.unit && h("span.unit.cell-unit", { "aria-hidden": "true" }, column.unit),
    );
    fit(cell, text, column);
    return h("td", cell);
  }

  #row(index, shown) {
    const cells = shown.map((_, position) => this.#cell(index, position, shown));
    const label = `Remove row ${ordinal(index)}`;
    const remove = () => this.#change(this.#rows.toSpliced(index, 1));
    return h(
      "tr",
      h("th", { scope: "row" }, ordinal(index)),
      cells,
      h("td", button("×", remove, { look: "remove", key: label, "aria-label": label })),
    );
  }

  #tools() {
    const add = () => this.focus({ row: this.#rows.push(record()) - 1 });
    return [
      button("Add a row", add, { "data-repeats": true }),
      button("Clear", () => this.#change([])),
      this.input.forms.length > 1 && this.#formMenu(),
      h("span.hint", "Or paste cells from a spreadsheet."),
    ];
  }

  #formMenu() {
    const words = (form) =>
      form.columns.map((n) => titleOf(named(this.input.columns, n))).join(", ");
    const onchange = ({ target }) => {
      this.#form = target.selectedIndex;
      this.#draw();
    };
    return h(
      "select",
      { "aria-label": "Columns", "data-key": "form", onchange },
      this.input.forms.map((form, i) => h("option", { selected: i === this.#form }, words(form))),
    );
  }

  #pager() {
    const count = this.#rows.length;
    const turn = (text, label, row) =>
      button(text, () => this.#turnTo(Math.max(0, Math.min(row, count - 1))), {
        "aria-label": label,
        "data-repeats": true,
      });
    const last = Math.min(this.#first + PAGE_ROWS, count) - 1;
    return h(
      "span.actions.pager",
      turn("«", "First rows", 0),
      turn("‹", "Earlier rows", this.#first - PAGE_ROWS),
      `${ordinal(this.#first)} to ${ordinal(last)} of ${counted(count, "row")}`,
      turn("›", "Later rows", this.#first + PAGE_ROWS),
      turn("»", "Last rows", count),
    );
  }
}
