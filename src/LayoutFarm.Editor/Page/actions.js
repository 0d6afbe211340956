// What the buttons and the keys do.

import { fit, panBy, reveal, zoomBy } from "./camera.js";
import { compare } from "./comparison.js";
import { dialog, select } from "./dom.js";
import { printToScale } from "./printing.js";
import { Refusal } from "./server.js";
import { choose, command, complain, edit, say, selected, state } from "./state.js";
import { beginSwap, swapWith } from "./swapping.js";

const ZOOM_STEP = 1.4;
const PAN_PIXELS = 40;

/** Each under the id of its button. */
export const actions = {
  undo: () => command("undo"),
  redo: () => command("redo"),
  branch: () => command("branch"),
  delete: deleteVariant,
  compare: () => compare().catch(complain),
  save,
  print: () => dialog("printing").showModal(),
  "print-now": () => printToScale().catch(complain),
  help: () => dialog("keys").showModal(),
  improve: () => command("search", Number(select("duration").value)),
  tidy: () => command("edit", { kind: "tidy" }),
  stop: () => command("stop"),
  "zoom-in": () => zoomBy(ZOOM_STEP),
  "zoom-out": () => zoomBy(1 / ZOOM_STEP),
  fit,
  pin: () => edit({ kind: "pin" }),
  turn: () => edit({ kind: "turn" }),
  swap: () => (state.swapping === null ? beginSwap() : swapWith(state.department)),
  "align-left": () => edit({ kind: "align", vertical: false, high: false }),
  "align-right": () => edit({ kind: "align", vertical: false, high: true }),
  "align-bottom": () => edit({ kind: "align", vertical: true, high: false }),
  "align-top": () => edit({ kind: "align", vertical: true, high: true }),
  "add-door": () => edit({ kind: "addDoor" }),
  "remove-door": () => state.door !== null && edit({ kind: "removeDoor", door: state.door }),
  "best-doors": () => edit({ kind: "chooseDoors" }),
};

/**
 * Selects a department, and brings it into sight.
 * @param {number | null} department
 */
export function pick(department) {
  choose(department);
  const one = selected();
  if (one) {
    reveal(one.box);
  }
}

/** @param {1 | -1} direction */
export function pickNext(direction) {
  const count = state.page.draft?.departments.length;
  if (count) {
    pick(state.department === null ? 0 : (state.department + direction + count) % count);
  }
}

/** After its last door, the department itself is selected again. */
export function pickDoor() {
  const next = (state.door ?? -1) + 1;
  choose(state.department, selected()?.doors?.[next] ? next : null);
}

/**
 * Moves the selected door, or else the selected department, or else the view.
 * @param {number} right
 * @param {number} up
 */
export function step(right, up) {
  if (!selected()) {
    panBy(-right * PAN_PIXELS, up * PAN_PIXELS);
  } else {
    edit(state.door === null ? { kind: "nudge", right, up } : { kind: "nudgeDoor", door: state.door, right, up });
  }
}

function deleteVariant() {
  const { letter, title } = state.page.active;
  if (confirm(`Delete ${title}? This cannot be undone. Its saved files stay.`)) {
    command("delete", null, { variant: letter });
  }
}

function save() {
  /** @param {unknown} error */
  function onFailure(error) {
    if (!(error instanceof Refusal && error.needsConsent)) {
      complain(error);
    } else if (confirm(`${error.message}\n\nOK replaces them. To keep them, cancel, and save a new variant.`)) {
      command("save", true);
    } else {
      say("Nothing was saved.");
    }
  }

  say("Saving…");
  return command("save", false, { onFailure });
}
