// The server's code runs several times slower until it has run a few dozen times, so it rehearses while the planner looks.

import { ask, send } from "./server.js";
import { about, plant, state } from "./state.js";

const MILLISECONDS = 3000;

const interruption = new AbortController();
let begun = false;

/** Asks what one move would cost, over and over. It does so once, and stops as soon as the planner does anything. */
export async function warmUp() {
  const department = plant.departments.findIndex(({ fixed }) => !fixed);
  const box = state.page.draft?.departments[department]?.box;
  if (begun || !box || state.page.searching) {
    return;
  }

  begun = true;
  const request = { signal: interruption.signal };
  const move = { kind: "move", department, x: box.x + box.width / 2, y: box.y, reach: box.width / 10 };
  for (const end = performance.now() + MILLISECONDS; performance.now() < end; ) {
    await send(about("outline"), move, request);
    await send(about("trial"), move, request);
    await ask(about(`flows?department=${department}`), request);
  }
}

for (const doing of ["pointerdown", "keydown"]) {
  addEventListener(doing, () => interruption.abort(), { once: true, capture: true });
}
