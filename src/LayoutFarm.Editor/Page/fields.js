// The fields in which a department's place and sides are typed.

import { input, part } from "./dom.js";
import { edit, plant, say, selected, state } from "./state.js";

const SIDES = /** @type {const} */ (["x", "y", "width", "height"]);

// Five digits of the site's long side, so that no rounding error shows.
const DECIMALS = Math.min(20, Math.max(0, 4 - Math.floor(Math.log10(Math.max(plant.site.width, plant.site.height)))));

export function showFields() {
  const one = selected();
  for (const side of SIDES) {
    const field = input(side);
    const beingTyped = field === document.activeElement && field.value !== field.defaultValue && !state.switched;
    field.defaultValue = one ? String(Number(one.box[side].toFixed(DECIMALS))) : "";
    field.disabled = !one || state.page.searching || one.fixed || (one.rigid && side !== "x" && side !== "y");
    if (!beingTyped) {
      field.value = field.defaultValue;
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
  if (field.value === field.defaultValue) {
    return;
  }

  field.value = field.defaultValue;
  if (/^-?[1-9]\d{0,2},\d{3}$/.test(typed)) {
    say(`"${typed}" has two readings. Type it with a decimal point, or without the comma.`, true);
  } else if (!Number.isFinite(length)) {
    say(`"${typed}" is not a number.`, true);
  } else {
    const placing = side === "x" || side === "y";
    await edit(placing ? { kind: "move", [side]: length } : { kind: "reshape", vertical: side === "height", length });
  }
}

for (const side of SIDES) {
  input(side).addEventListener("blur", () => takeTyped(side));
  input(side).addEventListener("keydown", ({ key }) => {
    if (key === "Enter") {
      takeTyped(side);
    } else if (key === "Escape") {
      input(side).value = input(side).defaultValue;
      part("stage").focus();
    }
  });
}
