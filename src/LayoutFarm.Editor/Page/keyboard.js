// The keys. The dialog "keys" of index.html lists them.

import { actions, pickDoor, pickNext, step } from "./actions.js";
import { input } from "./dom.js";
import { finishTyping, isUnsent } from "./fields.js";
import { cancelDrag } from "./pointer.js";
import { choose, chooseAll, edit, state } from "./state.js";
import { swapWith } from "./swapping.js";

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
  o: () => state.swapping !== null && input("alone").click(),
  t: actions.tidy,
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
  a: () => chooseAll([...(state.page.draft?.departments.keys() ?? [])]),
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
  // A field keeps its plain keys, its own selecting, and its own undoing of what is being typed.
  const forField = inField && (!control || /^a$/i.test(event.key) || (isUnsent(event.target) && /^[zy]$/i.test(event.key)));
  if (action && !forField && !event.altKey && !document.querySelector("dialog[open]")) {
    event.preventDefault();
    if (inField) {
      finishTyping();
    }
    action(event.shiftKey ? STEPS_WITH_SHIFT : 1);
  }
});
