// The table for an input that is a list. Only one page of its rows is in the document.

import { button, fill, h } from "../common/dom.js";
import { counted, grouped, named, sentence, titleOf, withTitles } from "../common/format.js";
import { session } from "../state/session.js";
import { filledRows, record } from "../state/state.js";
import { control, hintOf, mark } from "./controls.js";
import { PasteError, isGrid, readPaste } from "./paste.js";

const PAGE_ROWS = 12;

const headingOf = (column) => titleOf(column) + (column.unit && ` (${column.unit})`);
const ordinal = (index) => grouped(String(index + 1));

export class ListField {
  #rows;
  #onEdit;
  #form = 0;
  #first = 0;
  #faults = [];
  #body = h("div");
  #blamed = h("ul.faults");
  #remark = h("p.hint", { role: "status" });

  constructor(input, rows, onEdit) {
    this.input = input;
    this.#onEdit = onEdit;
    this.#blamed.id = `input-${input.name}-fault`;
    this.element = h(
      "fieldset.list",
      { tabindex: "-1" },
      h("legend", titleOf(input)),
      h("p.hint", withTitles(input.description, session.family.inputs)),
      this.#body,
      this.#blamed,
      this.#remark,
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

  #replace(rows, remark = "") {
    this.#take(rows);
    this.#remark.className = "hint";
    this.#remark.textContent = remark;
    this.blame([]);
    this.#turnTo(Math.min(this.#first, this.#rows.length - 1));
    this.#onEdit(this.#rows, false);
  }

  #turnTo(row) {
    this.#first = row - (row % PAGE_ROWS);
    this.#draw();
  }

  #paste(event, row, column, shown) {
    const text = event.clipboardData.getData("text/plain");
    if (!isGrid(text)) return;
    event.preventDefault();
    try {
      const { rows, headed } = readPaste(text, this.input.columns, shown, column);
      // A whole table replaces the old rows, which would otherwise remain as unintended loads.
      const isWhole = headed || (row === 0 && column === 0 && Object.keys(rows[0]).length > 1);
      const all = isWhole ? [] : [...this.#rows];
      const start = isWhole ? 0 : row;
      rows.forEach((cells, index) => (all[start + index] = record(all[start + index], cells)));
      const how = isWhole ? "in place of the table" : `from row ${ordinal(row)} on`;
      this.#replace(all, `Pasted ${counted(rows.length, "row")} ${how}.`);
    } catch (error) {
      if (!(error instanceof PasteError)) throw error;
      this.#remark.className = "fault";
      this.#remark.textContent = `Nothing was pasted: ${error.message}.`;
    }
  }

  #draw() {
    const shown = this.#columns();
    const headings = shown.map((column) =>
      h("th", { scope: "col", title: hintOf(column) || undefined }, headingOf(column)),
    );
    const page = this.#rows.slice(this.#first, this.#first + PAGE_ROWS);
    const rows = page.map((_, offset) => this.#row(this.#first + offset, shown));
    const ends = [h("th", h("span.unseen", "Row")), h("th", h("span.unseen", "Remove"))];
    const scrolled = this.#body.firstChild?.scrollLeft ?? 0;
    fill(
      this.#body,
      h(
        "div.scrolls",
        h("table", h("thead", h("tr", ends[0], headings, ends[1])), h("tbody", rows)),
      ),
      h("div.actions", this.#tools(), this.#rows.length > PAGE_ROWS && this.#pager()),
    );
    this.#body.firstChild.scrollLeft = scrolled;
    this.#markCells();
  }

  #row(index, shown) {
    const cells = shown.map((column, position) => {
      const attributes = {
        "aria-label": `${headingOf(column)}, row ${ordinal(index)}`,
        "aria-errormessage": this.#blamed.id,
        "data-key": `${index} ${column.name}`,
        "data-row": index,
        "data-column": column.name,
        onpaste: (event) => this.#paste(event, index, position, shown),
      };
      const onEdit = (text, typing) => {
        this.#rows[index][column.name] = text;
        this.#onEdit(this.#rows, typing);
      };
      return h("td", control(column, this.#rows[index][column.name] ?? "", attributes, onEdit));
    });
    const label = `Remove row ${ordinal(index)}`;
    const remove = () => this.#replace(this.#rows.toSpliced(index, 1));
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
      button("Add a row", add),
      button("Clear", () => this.#replace([])),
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
