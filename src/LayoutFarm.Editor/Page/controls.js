// The variants' tabs, the buttons that belong to no department, and the lines that say what is going on.

/** @import { Tab } from "./views.js" */
import { button, find, html, input, part, select } from "./dom.js";
import { command, plant, say, state } from "./state.js";

export function showControls() {
  const { variants, active, undo, redo, searching, notice, draft } = state.page;
  const focused = part("variants").contains(document.activeElement);
  part("variants").replaceChildren(...variants.map(tab));
  requestAnimationFrame(() =>
    document.getElementById(`variant-${active.letter}`)?.scrollIntoView({ block: "nearest", inline: "nearest" }),
  );
  if (focused) {
    button(`variant-${active.letter}`).focus();
  }
  input("name").defaultValue = active.name;
  if (document.activeElement !== input("name") || state.switched) {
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
  const last = undo ? `Last change: ${undo}. Every change is kept as you make it.` : "";
  say(notice ?? (searching ? "Nothing can be moved while the search runs. Stop it at any time: its best is kept." : last));
}

export function showBanner() {
  const { searching, draft, warning } = state.page;
  const swapping = plant.departments[state.swapping ?? -1];
  const text = [
    swapping && `Point at a department to see its swap with "${swapping.title}". Click to swap, or press Esc.`,
    searching && (draft ? "Searching. Each better layout shows as it is found." : "Searching for a first layout…"),
    warning,
    draft?.readOnly,
  ].find(Boolean);
  part("banner").textContent = text || "";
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
  button("improve").textContent = !draft ? "Find a layout" : pinned ? `Improve, ${pinned} pinned` : "Improve";
  button("improve").disabled = Boolean(draft?.readOnly);
  button("improve").hidden = searching;
  button("stop").hidden = !searching;
  select("duration").hidden = searching || !draft?.departments.length;
  part("progress").hidden = !searching;
  button("tidy").hidden = searching || !draft?.departments.length;
}

/** @param {Tab} variant */
function tab({ letter, title, cost, feasible, verdict }) {
  const properties = {
    id: `variant-${letter}`,
    title: verdict,
    disabled: state.page.searching && letter !== state.page.active.letter,
    ariaPressed: String(letter === state.page.active.letter),
    onclick: () => command("show", null, { variant: letter }),
  };
  return html("button", properties, `${title} `, html("span", { className: feasible ? "value" : "value broken" }, cost));
}
