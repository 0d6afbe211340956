// The variants' tabs, the buttons that belong to no department, and the lines that say what is going on.

/** @import { Tab } from "./views.js" */
import { button, find, html, input, part, select } from "./dom.js";
import { command, plant, say, state } from "./state.js";

export function showControls() {
  const { variants, active, undo, redo, searching, notice, draft } = state.page;
  const focused = part("variants").contains(document.activeElement);
  part("variants").replaceChildren(...variants.map(tab));
  if (focused) {
    find(`variant-${active.letter}`, HTMLButtonElement).focus();
  }
  if (document.activeElement !== input("name")) {
    input("name").value = active.name;
  }

  input("name").disabled = searching;
  button("undo").disabled = searching || !undo;
  button("undo").title = `Undo ${undo ?? ""} (Ctrl+Z)`;
  button("redo").disabled = searching || !redo;
  button("redo").title = `Redo ${redo ?? ""} (Ctrl+Y)`;
  button("delete").disabled = searching || variants.length < 2;
  for (const id of ["branch", "compare", "save", "print"]) {
    button(id).disabled = searching || !draft;
  }
  showSearch();
  say(notice ?? (undo && !searching ? `Last change: ${undo}. Every change is kept as you make it.` : ""));
}

export function showBanner() {
  const { searching, draft } = state.page;
  const swapping = plant.departments[state.swapping ?? -1];
  const searchNews = draft ? "Searching. This is the best so far." : "Searching for a first layout…";
  const text = swapping
    ? `Click the department to swap with "${swapping.title}", or press Esc.`
    : searching
      ? searchNews
      : draft?.readOnly;
  part("banner").textContent = text ?? "";
  part("banner").hidden = !text;
  part("stage").classList.toggle("swapping", Boolean(swapping));
}

/** @param {number | null} share */
export function showProgress(share) {
  find("progress", HTMLProgressElement).value = share ?? 0;
}

function showSearch() {
  const { searching, draft } = state.page;
  const pinned = draft?.departments.filter((department) => department.pinned).length;
  button("improve").textContent = draft ? "Improve" : "Find a layout";
  button("improve").disabled = Boolean(draft?.readOnly);
  button("improve").hidden = searching;
  button("stop").hidden = !searching;
  select("duration").hidden = searching || !draft?.departments.length;
  part("progress").hidden = !searching;
  part("pins").textContent = !draft?.departments.length
    ? ""
    : pinned
      ? `Keeps the ${pinned} pinned, and rearranges the rest.`
      : "Pin what you like. Improve rearranges the rest.";
}

/** @param {Tab} variant */
function tab({ letter, title, cost, feasible, verdict }) {
  const properties = {
    id: `variant-${letter}`,
    title: verdict,
    disabled: state.page.searching && letter !== state.page.active.letter,
    ariaPressed: String(letter === state.page.active.letter),
    onclick: () => command("show", letter),
  };
  return html("button", properties, `${title} `, html("span", { className: feasible ? "value" : "value broken" }, cost));
}
