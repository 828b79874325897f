// The price of the selected configuration, or why there is none.

import { changeToken } from "../api/api.js";
import { Latest, typingPause } from "../api/latest.js";
import { button, byId, fill, folding, h, table } from "../common/dom.js";
import { counted, money } from "../common/format.js";
import { mark } from "../form/controls.js";
import { emit, on, product, session, view } from "../state/session.js";
import { titled } from "../state/titles.js";
import { quoteOf } from "./quotes.js";

const PIECES = /^0*[1-9]\d{0,8}$/;
const box = byId("quantity");
const quoting = new Latest();

function show(content, { isBarred = false } = {}) {
  fill(byId("price"), content);
  byId("price").classList.remove("outdated");
  byId("pieces").hidden = isBarred;
}

function priced({ price, reasons, status }, pieces) {
  if (!price) return h("p.fault", `No price: ${titled(reasons[0].message)}`);
  const terms = [
    pieces > 1 && `${counted(pieces, "piece")} at ${money(price.unit_price, price)}`,
    price.lead_time_days !== undefined && `lead time ${counted(price.lead_time_days, "day")}`,
    `prices of ${price.day}`,
    price.valid_until && `valid until ${price.valid_until}`,
  ];
  const row = (line) => [
    line.item,
    `${line.quantity || "?"} ${line.unit}`,
    money(line.amount, price),
  ];
  // The other reasons are checks and advisories, which are on the page already.
  const own = reasons.filter(({ rule }) => rule.startsWith("quote."));
  const review = status === "QUOTE_STATUS_REVIEW" && h("span.badge.warn", "Review before quoting");
  return [
    price.total
      ? [
          h("p.total", money(price.total, price), " ", review),
          h("p.hint", terms.filter(Boolean).join(" · ")),
        ]
      : h("p", "No price: the price list does not cover all of it."),
    h(
      "ul.notes.hint",
      own.map((reason) => h("li", titled(reason.message))),
    ),
    price.lines.length > 0 &&
      folding(
        "lines",
        "Price of one piece",
        table(["Item", "Quantity", "Amount"], price.lines.map(row), [1, 2]),
      ),
  ];
}

function refused({ reason, message }) {
  const why = (words, action) => h("p.quiet", `No price: ${words}. `, action);
  const link = (text, onclick) => button(text, onclick, { look: "link" });
  if (reason === "NO_RIGHT_TO_PRICES") {
    const action = link("Use another token", async () => (await changeToken()) && emit("reprice"));
    show(why("your token has no right to prices", action), { isBarred: true });
  } else if (reason === "NO_PRICE_LIST") {
    show(why("this server has no price list"), { isBarred: true });
  } else {
    const action = link("Try again", () => quote());
    show(why(titled(message), action));
  }
}

function quote(typing = false) {
  quoting.cancel();
  const selected = product();
  byId("pricing").hidden = !selected?.valid;
  if (!selected?.valid || !session.fresh) return;
  const isSound = PIECES.test(box.value.trim());
  mark(box, !isSound);
  byId("quantity-fault").textContent = isSound ? "" : "Enter a whole number from 1 to 999999999.";
  if (!isSound) return show();
  byId("price").classList.add("outdated");
  const pieces = Number(box.value);
  quoting.run(async (signal) => {
    if (typing) await typingPause(signal);
    show(priced(await quoteOf(selected, pieces, signal), pieces));
  }, refused);
}

box.oninput = () => {
  view({ quantity: box.value }, { typing: true });
  quote(true);
};
on("opened", () => {
  box.value = session.state.quantity;
  show();
});
on("stale", () => quoting.cancel());
for (const event of ["answered", "reprice"]) on(event, () => quote());
