// The fields in which a department's place and sides are typed.

import { input, part } from "./dom.js";
import { edit, plant, say, selected, state } from "./state.js";

const SIDES = /** @type {const} */ (["x", "y", "width", "height"]);

// The rules allow a millionth of the site's long side, so a place that is shown to these can be typed back.
const DECIMALS = Math.min(20, Math.max(0, 6 - Math.floor(Math.log10(Math.max(plant.site.width, plant.site.height) / 2))));

/** @type {EventTarget | null} The field that has been typed in since it was last sent. */
let unsent = null;

/** @param {EventTarget | null} field */
export const isUnsent = (field) => field === unsent;

export function showFields() {
  const one = selected();
  unsent = state.switched ? null : unsent;
  for (const side of SIDES) {
    const field = input(side);
    const shown = one ? String(Number(one.box[side].toFixed(DECIMALS))) : "";
    field.disabled = !one || state.page.searching || one.fixed || (one.rigid && side !== "x" && side !== "y");
    if (field !== unsent && field.value !== shown) {
      field.value = shown;
      // Tab has selected the old figure, and what is typed next must replace the new one too.
      if (field === document.activeElement) {
        field.select();
      }
    }
  }
}

/** Sends what is being typed in any field. It comes before whatever may select another department or save. */
export function finishTyping() {
  if (document.activeElement instanceof HTMLInputElement) {
    part("stage").focus();
  }
}

/** @param {(typeof SIDES)[number]} side */
async function takeTyped(side) {
  const field = input(side);
  const typed = field.value.trim();
  const length = Number(typed.replace(",", ".") || Number.NaN);
  if (field !== unsent) {
    return;
  }

  unsent = null;
  showFields();
  if (/^-?[1-9]\d{0,2},\d{3}$/.test(typed)) {
    say(`"${typed}" has two readings. Type it with a decimal point, or without the comma.`, true);
  } else if (!Number.isFinite(length)) {
    say(`"${typed}" is not a number.`, true);
  } else {
    const placing = side === "x" || side === "y";
    await edit(placing ? { kind: "move", [side]: length } : { kind: "reshape", vertical: side === "height", length });
  }
}

addEventListener("input", ({ target }) => {
  unsent = target;
});

for (const side of SIDES) {
  input(side).addEventListener("blur", () => takeTyped(side));
  input(side).addEventListener("keydown", ({ key }) => {
    if (key === "Enter") {
      takeTyped(side);
    } else if (key === "Escape") {
      unsent = null;
      showFields();
      part("stage").focus();
    }
  });
}
