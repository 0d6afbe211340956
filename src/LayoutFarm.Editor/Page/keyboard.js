// The keys. The dialog "keys" of index.html lists them.

import { actions, pickDoor, pickNext, step, swapWith } from "./actions.js";
import { finishTyping } from "./fields.js";
import { cancelDrag } from "./pointer.js";
import { choose, edit, state } from "./state.js";

const STEPS_WITH_SHIFT = 10;

/** @typedef {Record<string, ((steps: number) => unknown) | undefined>} Keys */

/** @type {Keys} */
const PLAIN = {
  arrowleft: (steps) => step(-steps, 0),
  arrowright: (steps) => step(steps, 0),
  arrowdown: (steps) => step(0, -steps),
  arrowup: (steps) => step(0, steps),
  w: (steps) => edit({ kind: "reshape", vertical: false, steps }),
  h: (steps) => edit({ kind: "reshape", vertical: true, steps }),
  n: (steps) => pickNext(steps === 1 ? 1 : -1),
  d: pickDoor,
  r: actions.turn,
  s: actions.swap,
  p: actions.pin,
  i: actions.improve,
  v: actions.branch,
  c: actions.compare,
  delete: actions["remove-door"],
  backspace: actions["remove-door"],
  "+": actions["zoom-in"],
  "=": actions["zoom-in"],
  "-": actions["zoom-out"],
  0: actions.fit,
  "?": actions.help,
  escape: backOut,
};

/** @type {Keys} */
const WITH_CONTROL = {
  z: (steps) => (steps === 1 ? actions.undo() : actions.redo()),
  y: actions.redo,
  s: actions.save,
  p: actions.print,
};

function backOut() {
  if (cancelDrag()) {
    return;
  }
  if (state.swapping !== null) {
    swapWith(null);
  } else if (state.page.searching) {
    actions.stop();
  } else {
    choose(null);
  }
}

addEventListener("keydown", (event) => {
  const control = event.ctrlKey || event.metaKey;
  const action = (control ? WITH_CONTROL : PLAIN)[event.key.toLowerCase()];
  const inField = event.target instanceof Element && event.target.matches("select, input:not([type=checkbox])");
  const unsent = event.target instanceof HTMLInputElement && event.target.value !== event.target.defaultValue;
  // A field keeps its plain keys, and its own undoing of what is being typed.
  const forField = inField && (!control || (unsent && /^[zy]$/i.test(event.key)));
  if (action && !forField && !event.altKey && !document.querySelector("dialog[open]")) {
    event.preventDefault();
    if (inField) {
      finishTyping();
    }
    action(event.shiftKey ? STEPS_WITH_SHIFT : 1);
  }
});
