// The price of the selected configuration, or why there is none.

import { FAILED_PRECONDITION, PERMISSION_DENIED, blames, call } from "../api/api.js";
import { Latest, typingPause } from "../api/latest.js";
import { askForToken, token } from "../api/token.js";
import { button, byId, fill, folding, h, table } from "../common/dom.js";
import { counted, grouped } from "../common/format.js";
import { mark } from "../form/controls.js";
import { on, product, retry, session, view } from "../state/session.js";

const PIECES = /^0*[1-9]\d{0,8}$/;
const box = byId("quantity");
const quoting = new Latest();
// After a refusal that applies to every product, do not ask again with the same token.
let barred = null;

function show(...content) {
  fill(byId("price"), content);
  byId("price").classList.remove("outdated");
  byId("pieces").hidden = barred?.token === token();
}

function priced({ price, reasons, status }, pieces) {
  const money = (amount) => (amount ? `${grouped(amount)} ${price.currency}` : "no price");
  const terms = [
    pieces > 1 && `${counted(pieces, "piece")} at ${money(price.unit_price)}`,
    price.lead_time_days !== undefined && `lead time ${counted(price.lead_time_days, "day")}`,
    `prices of ${price.day}`,
    price.valid_until && `valid until ${price.valid_until}`,
  ];
  const row = (line) => [line.item, `${line.quantity || "?"} ${line.unit}`, money(line.amount)];
  // The other reasons are checks and advisories, which are on the page already.
  const own = reasons.filter(({ rule }) => rule.startsWith("quote."));
  const review = status === "QUOTE_STATUS_REVIEW" && h("span.badge.warn", "Review before quoting");
  return [
    price.total
      ? [
          h("p.total", money(price.total), " ", review),
          h("p.hint", terms.filter(Boolean).join(" · ")),
        ]
      : h("p", "No price: the price list does not cover all of it."),
    h(
      "ul.notes.hint",
      own.map((reason) => h("li", reason.message)),
    ),
    price.lines.length > 0 &&
      folding(
        "lines",
        "Price of one piece",
        table(["Item", "Quantity", "Amount"], price.lines.map(row), [1, 2]),
      ),
  ];
}

function refused(error) {
  const useAnother = async () => (await askForToken()) && quote();
  const why = (words, action) => h("p.quiet", `No price: ${words}. `, action);
  if (error.code === PERMISSION_DENIED) {
    const action = button("Use another token", useAnother, { look: "link" });
    barred = { token: token(), why: why("your token has no right to prices", action) };
  } else if (error.code === FAILED_PRECONDITION && !blames(error, "revision")) {
    barred = { token: token(), why: why("this server has no price list") };
  } else return show(why(error.message, button("Try again", retry, { look: "link" })));
  show(barred.why);
}

function quote(typing = false) {
  quoting.cancel();
  const selected = product();
  byId("pricing").hidden = !selected?.valid;
  if (!selected?.valid || !session.fresh) return;
  if (barred?.token === token()) return show(barred.why);
  const isSound = PIECES.test(box.value.trim());
  mark(box, !isSound);
  byId("quantity-fault").textContent = isSound ? "" : "Enter a whole number from 1 to 999999999.";
  if (!isSound) return show();
  byId("price").classList.add("outdated");
  const { family, revision, application, order_code, day } = selected.request;
  const { choices } = selected.configuration;
  const request = {
    family,
    revision,
    application,
    order_code,
    choices,
    day,
    quantity: Number(box.value),
  };
  quoting.run(async (signal) => {
    if (typing) await typingPause(signal);
    show(priced(await call("Quote", request, signal), request.quantity));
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
on("answered", () => quote());
