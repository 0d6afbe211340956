// What the mouse or a finger does on the floor. The page reports where the pointer is, and the server works out the rest.

/** @import { Box, Edit, Gesture, Outline, Point } from "./views.js" */
import { swapWith } from "./actions.js";
import { lengthOf, panBy, placeOf } from "./camera.js";
import { input, part } from "./dom.js";
import { finishTyping } from "./fields.js";
import { drawConsequences, drawGhost, drawLanding } from "./floor.js";
import { showScore } from "./score.js";
import { latestOnly, send } from "./server.js";
import { about, choose, complain, edit, say, selected, state } from "./state.js";

// In pixels: how far a click may slip, and how far an edge may jump to snap.
const SLIP = 3;
const REACH = 8;

/** @typedef {{ move(event: PointerEvent): void, drop(event: PointerEvent): void, click(): void, cancel(): void }} Drag */

const stage = part("stage");

/** @type {{ drag: Drag, from: PointerEvent, moved: boolean } | null} */
let held = null;

/** Gives up a drag, and says whether there was one. */
export function cancelDrag() {
  const was = held;
  held = null;
  was?.drag.cancel();
  return was !== null;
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
 * @param {PointerEvent} start
 * @param {{ index: number, box: Box }} department
 * @param {DOMStringMap} grip Which corner or door is held, if any is.
 * @returns {Drag}
 */
function editing(start, { index, box }, grip) {
  const from = placeOf(start);
  const variant = state.page.active.letter;
  const ended = new AbortController();
  const request = { signal: ended.signal };
  let landing = "";

  const price = latestOnly(async (/** @type {Edit} */ tried) => {
    const draft = await send(about("trial", variant), tried, request);
    showScore(draft);
    drawConsequences(draft);
  });
  const outline = latestOnly(async (/** @type {Edit} */ tried) => {
    /** @type {Outline} */
    const snapped = await send(about("outline", variant), tried, request);
    if (JSON.stringify(snapped) !== landing) {
      landing = JSON.stringify(snapped);
      drawLanding(snapped);
      price(tried).catch(complain);
    }
  });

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

  function clear() {
    stage.classList.remove("dragging");
    drawGhost(null);
    drawLanding(null);
  }

  function restore() {
    showScore(state.page.draft);
    drawConsequences(state.page.draft);
  }

  return {
    move(event) {
      const now = gesture(event);
      stage.classList.add("dragging");
      drawGhost(now.kind === "move" ? { ...box, x: now.x, y: now.y } : null);
      outline({ ...now, department: index }).catch(complain);
    },
    async drop(event) {
      ended.abort();
      const before = state.page;
      await edit(gesture(event), variant);
      clear();
      if (state.page === before) {
        restore();
      }
    },
    click() {},
    cancel() {
      ended.abort();
      clear();
      restore();
    },
  };
}

/** @param {PointerEvent} event */
function begin(event) {
  const grip = event.target instanceof SVGElement && event.button === 0 ? event.target.dataset : {};
  if (!grip.department) {
    return panning(event, () => event.button === 0 && choose(null));
  }

  const index = Number(grip.department);
  if (state.swapping !== null) {
    return panning(event, () => swapWith(index));
  }

  choose(index, grip.door ? Number(grip.door) : null);
  const department = selected();
  if (!department || state.page.searching) {
    say("A search is running. Stop it to move departments.");
  } else if (department.fixed && !grip.door) {
    say(`"${department.title}" is fixed by the problem, so it stays where it is.`);
  } else {
    return editing(event, department, grip);
  }
  return panning(event, () => {});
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
  }
});

stage.addEventListener("pointerup", (event) => {
  if (held?.moved) {
    held.drag.drop(event);
  } else {
    held?.drag.click();
  }
  held = null;
});

stage.addEventListener("pointercancel", cancelDrag);
stage.addEventListener("dblclick", () => selected() && edit({ kind: "pin" }));
