// The panel of the selected department: its place, what can be done to it, and its dearest flows.

/** @import { Flow } from "./views.js" */
import { pick } from "./actions.js";
import { button, part, select, table } from "./dom.js";
import { showFields } from "./fields.js";
import { drawWays } from "./floor.js";
import { ask, latestOnly } from "./server.js";
import { about, complain, plant, selected, selection, state } from "./state.js";

const chooser = select("chooser");

export function showDepartment() {
  const one = selected();
  const locked = state.page.searching;
  part("department").hidden = !state.page.draft?.departments.length;
  part("details").hidden = !one;
  chooser.value = String(one?.index ?? "");
  const several = state.others.length > 0;
  part("role").textContent = several
    ? `${selection().length} are selected. Drag one to move them all.`
    : one
      ? describe(one)
      : "Drag a department to move it. Click one to reshape, turn, swap or pin it. Hold Shift to select several.";
  showFields();
  fetchFlows(several ? null : state.department).catch(complain);
  if (!one) {
    return;
  }

  const movable = selection().filter((index) => !plant.departments[index]?.fixed);
  const pinned = movable.length > 0 && movable.every((index) => state.page.draft?.departments[index]?.pinned);
  button("pin").textContent = pinned ? "Unpin" : "Pin";
  button("pin").disabled = locked || !movable.length;
  part("fields").hidden = button("turn").hidden = button("swap").hidden = several;
  part("align-tools").hidden = !several;
  part("swap-tools").hidden = state.swapping === null;
  button("turn").disabled = locked || one.fixed || !one.turns;
  button("swap").disabled = locked || one.fixed;
  button("swap").ariaPressed = String(state.swapping !== null);
  part("door-tools").hidden = !one.doors || several || state.swapping !== null;
  button("add-door").disabled = locked || one.ownDoors;
  button("remove-door").disabled = locked || one.ownDoors || state.door === null;
  button("best-doors").disabled = locked;
}

/** @param {NonNullable<ReturnType<typeof selected>>} one */
function describe({ area, fixed, rigid, doorsByHand }) {
  const freedom = fixed ? "fixed by the problem" : rigid ? "a rigid machine" : "drag a corner to reshape it";
  return `Area ${area}; ${freedom}.${doorsByHand ? " Its doors stay as you placed them." : ""}`;
}

const fetchFlows = latestOnly(async (/** @type {number | null} */ department) => {
  /** @type {Flow[]} */
  const flows = department !== null && selected() ? await ask(about(`flows?department=${department}`)) : [];
  const list = table({
    headings: ["Costliest flows", "Amount", "Distance", "Cost"],
    rows: flows.map(({ partner, amount, distance, cost }) => [partner, amount, distance, cost]),
  });
  list.querySelectorAll("tbody tr").forEach((row, index) => {
    row.addEventListener("pointerenter", () => drawWays(flows, flows[index]));
    row.addEventListener("pointerleave", () => drawWays(flows));
  });
  part("flows").replaceChildren(flows.length ? list : department !== null && selected() ? "Nothing flows to it or from it." : "");
  drawWays(flows);
});

chooser.append(
  new Option("Select a department…", ""),
  ...plant.departments.map(({ title }, index) => new Option(title, `${index}`)),
);
chooser.addEventListener("change", () => pick(chooser.value ? Number(chooser.value) : null));
