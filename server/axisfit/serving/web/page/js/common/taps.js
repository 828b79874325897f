// A double tap or a double click acts once. Its second half would hit whatever has moved there.

const [SOON_MS, NEAR_PX] = [500, 30];
let last = null;

function isRepeat(event) {
  // Safari does not count taps.
  const isNear = last && Math.hypot(event.x - last.x, event.y - last.y) < NEAR_PX;
  return event.detail > 1 || (last?.isTouch && isNear && event.timeStamp - last.time < SOON_MS);
}

let isTouch = false;
addEventListener("pointerdown", (event) => (isTouch = event.pointerType === "touch"), true);
addEventListener(
  "click",
  (event) => {
    const control = event.target.closest(
      "button, summary, label, a, [type=checkbox], [type=radio]",
    );
    // A key, or a label that passes its click on to its field.
    if (!event.detail || (last?.time === event.timeStamp && last.control?.control === control))
      return;
    const mayRepeat = [control, last?.control].every((each) => each?.matches("[data-repeats]"));
    if (control && !mayRepeat && isRepeat(event)) {
      event.preventDefault();
      event.stopPropagation();
    }
    last = { x: event.x, y: event.y, time: event.timeStamp, control, isTouch };
  },
  true,
);
