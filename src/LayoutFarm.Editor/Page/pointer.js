// What the mouse or a finger does on the floor. The page reports where the pointer is, and the server works out the rest.

/** @import { Box, Gesture, Point } from "./views.js" */
import { lengthOf, panBy, placeOf } from "./camera.js";
import { input, part } from "./dom.js";
import { finishTyping } from "./fields.js";
import { drawGhosts, drawLanding, selectedBoxes } from "./floor.js";
import { preview } from "./preview.js";
import { area } from "./shapes.js";
import { choose, chooseAll, edit, editOf, say, selected, selection, state } from "./state.js";
import { pointAt, swapWith } from "./swapping.js";

// In pixels: how far a click may slip, and how far an edge may jump to snap.
const SLIP = 3;
const REACH = 8;

/** @typedef {{ move(event: PointerEvent): void, drop(event: PointerEvent): void, click(): void, cancel(): void }} Drag */

const stage = part("stage");

/** @type {{ drag: Drag, from: PointerEvent, moved: boolean } | null} */
let held = null;

/** Plain clicks in a row. A browser takes a click and a quick drag for a double click too. */
let clicks = 0;

/** Gives up a drag, and says whether there was one. */
export function cancelDrag() {
  const was = held;
  held = null;
  was?.drag.cancel();
  return was !== null;
}

/** @type {(outer: Box, inner: Box) => boolean} */
const holds = (outer, { x, y, width, height }) =>
  x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;

const departments = () => (state.page.draft?.departments ?? []).map(({ box }, index) => ({ box, index }));

/**
 * The smallest department at the pointer, since a larger one may hide all of it. Of equal ones, it is one that is selected.
 * @param {MouseEvent} event
 */
function departmentAt(event) {
  const place = { ...placeOf(event), width: 0, height: 0 };
  /** @type {(one: { box: Box, index: number }) => number} */
  const size = ({ box, index }) => area(box) * (selection().includes(index) ? 0.999 : 1);
  const [smallest] = departments()
    .filter(({ box }) => holds(box, place))
    .sort((a, b) => size(a) - size(b));
  return smallest?.index ?? null;
}

/** @param {MouseEvent} event */
function isOverFloor({ clientX, clientY }) {
  return holds(stage.getBoundingClientRect(), { x: clientX, y: clientY, width: 0, height: 0 });
}

/**
 * @param {PointerEvent} start
 * @param {() => void} click
 * @returns {Drag}
 */
function panning(start, click) {
  let last = start;
  return {
    move(event) {
      panBy(event.clientX - last.clientX, event.clientY - last.clientY);
      last = event;
    },
    drop() {},
    cancel() {},
    click,
  };
}

/**
 * With Shift, a drag adds all that it encloses to the selection. A click adds one department, or takes it out.
 * @param {PointerEvent} start
 * @returns {Drag}
 */
function selecting(start) {
  const from = placeOf(start);

  /** @param {PointerEvent} event */
  function frame(event) {
    const { x, y } = placeOf(event);
    return { x: Math.min(x, from.x), y: Math.min(y, from.y), width: Math.abs(x - from.x), height: Math.abs(y - from.y) };
  }

  return {
    move: (event) => drawGhosts([frame(event)]),
    drop(event) {
      const enclosed = departments().filter(({ box }) => holds(frame(event), box));
      drawGhosts([]);
      chooseAll([...selection(), ...enclosed.map(({ index }) => index)]);
    },
    click() {
      const index = departmentAt(start);
      if (index !== null) {
        chooseAll(selection().includes(index) ? selection().filter((other) => other !== index) : [...selection(), index]);
      }
    },
    cancel: () => drawGhosts([]),
  };
}

/**
 * @param {PointerEvent} start
 * @param {{ index: number, box: Box }} department
 * @param {DOMStringMap} grip Which corner or door is held, if any is.
 * @returns {Drag}
 */
function editing(start, { index, box }, grip) {
  const from = placeOf(start);
  const variant = state.page.active.letter;
  const shown = preview();
  const boxes = selectedBoxes();

  /** @type {(event: PointerEvent) => Gesture & Point} */
  function gesture(event) {
    const to = placeOf(event);
    const reach = input("snap").checked && !event.altKey ? lengthOf(REACH) : 0;
    if (grip.door) {
      return { kind: "moveDoor", door: Number(grip.door), ...to, reach };
    }
    if (grip.corner) {
      const corner = Number(grip.corner);
      return { kind: "resize", right: corner === 1 || corner === 2, top: corner >= 2, ...to, reach };
    }
    return { kind: "move", x: box.x + to.x - from.x, y: box.y + to.y - from.y, reach };
  }

  function letGo() {
    stage.classList.remove("dragging");
    drawGhosts([]);
    drawLanding(null);
  }

  function cancel() {
    letGo();
    shown.clear();
    say("Nothing was moved.");
  }

  return {
    move(event) {
      const now = gesture(event);
      stage.classList.add("dragging");
      drawGhosts(now.kind === "move" ? boxes.map((own) => ({ ...own, x: own.x + now.x - box.x, y: own.y + now.y - box.y })) : []);
      shown.show(editOf(now, index));
    },
    async drop(event) {
      if (!isOverFloor(event)) {
        return cancel();
      }
      shown.stop();
      const before = state.page;
      await edit(gesture(event), variant);
      letGo();
      if (state.page === before) {
        shown.clear();
      }
    },
    click: () => choose(index, state.door),
    cancel,
  };
}

/** @param {PointerEvent} event */
function begin(event) {
  if (event.button !== 0) {
    return panning(event, () => {});
  }

  const grip = event.target instanceof SVGElement ? event.target.dataset : {};
  const index = grip.door || grip.corner ? Number(grip.department) : departmentAt(event);
  if (state.swapping !== null) {
    return panning(event, () => swapWith(departmentAt(event)));
  }
  if (event.shiftKey) {
    return selecting(event);
  }
  if (index === null) {
    return panning(event, () => choose(null));
  }

  const along = selection().includes(index) && !grip.door ? selection().filter((other) => other !== index) : [];
  choose(index, grip.door ? Number(grip.door) : null, along);
  const department = selected();
  if (!department || state.page.searching) {
    say("A search is running. Stop it to move departments.");
  } else if (department.fixed && !grip.door) {
    say(`"${department.title}" is fixed by the problem, so it stays where it is.`);
  } else {
    return editing(event, department, grip);
  }
  return panning(event, () => choose(index));
}

stage.addEventListener("pointerdown", (event) => {
  finishTyping();
  cancelDrag();
  held = { drag: begin(event), from: event, moved: false };
  stage.setPointerCapture(event.pointerId);
});

stage.addEventListener("pointermove", (event) => {
  if (held?.from.pointerId === event.pointerId) {
    held.moved ||= Math.hypot(event.clientX - held.from.clientX, event.clientY - held.from.clientY) > SLIP;
    if (held.moved) {
      held.drag.move(event);
    }
  } else if (state.swapping !== null) {
    pointAt(departmentAt(event));
  }
});

stage.addEventListener("pointerup", (event) => {
  clicks = held?.moved || event.shiftKey || state.swapping !== null ? 0 : clicks + 1;
  if (held?.moved) {
    held.drag.drop(event);
  } else {
    held?.drag.click();
  }
  held = null;
});

stage.addEventListener("pointercancel", cancelDrag);
stage.addEventListener("dblclick", () => clicks >= 2 && selected() && edit({ kind: "pin" }));
