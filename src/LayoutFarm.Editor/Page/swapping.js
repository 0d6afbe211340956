// A swap, from choosing the first department to the second. Whichever is pointed at shows what would come of it.

import { input } from "./dom.js";
import { preview } from "./preview.js";
import { askForSelection, changes, choose, edit, say, selected, state } from "./state.js";

/** @type {{ other: number, shown: ReturnType<typeof preview> } | null} */
let pointed = null;

/** @param {number} other */
const gesture = (other) => /** @type {const} */ ({ kind: "swap", with: other, alone: input("alone").checked });

export function beginSwap() {
  if (!selected()) {
    return askForSelection();
  }
  state.swapping = state.department;
  choose(state.department);
}

/** @param {number | null} other */
export function pointAt(other) {
  if (other === (pointed?.other ?? null)) {
    return;
  }
  pointed?.shown.clear();
  pointed = null;
  say("");
  if (state.swapping !== null && other !== null && other !== state.swapping) {
    pointed = { other, shown: preview() };
    pointed.shown.show({ ...gesture(other), department: state.swapping });
  }
}

/**
 * Ends a swap. Without another department, it only gives that up.
 * @param {number | null} other
 */
export function swapWith(other) {
  const first = state.swapping;
  pointAt(null);
  state.swapping = null;
  choose(first);
  if (other !== null && other !== first) {
    edit(gesture(other));
  }
}

/** Shows the same swap again, now that others may shift or may not. */
export function showSwapAgain() {
  const other = pointed?.other ?? null;
  pointAt(null);
  pointAt(other);
}

input("alone").addEventListener("change", showSwapAgain);
changes.addEventListener("selection", () => state.swapping !== null && pointAt(state.department));
