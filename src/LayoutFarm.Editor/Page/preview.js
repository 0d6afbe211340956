// Shows where an edit would put things and what it would cost, before it is made.

/** @import { Edit, Outline } from "./views.js" */
import { drawConsequences, drawLanding } from "./floor.js";
import { showScore } from "./score.js";
import { latestOnly, send } from "./server.js";
import { about, complain, say, state } from "./state.js";

/** Begins one, in the variant that is on the page now. */
export function preview() {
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
      say(`About to ${snapped.label}.`);
      price(tried).catch(complain);
    }
  });

  return {
    /** @param {Edit} tried */
    show: (tried) => outline(tried).catch(complain),

    /** Asks no more, and leaves on the page what is there. */
    stop: () => ended.abort(),

    /** Shows the layout as it is. */
    clear() {
      ended.abort();
      drawLanding(null);
      showScore(state.page.draft);
      drawConsequences(state.page.draft);
    },
  };
}
