// Wires the page together.

import { actions } from "./actions.js";
import { fit } from "./camera.js";
import { showBanner, showControls, showProgress } from "./controls.js";
import { button, input, part } from "./dom.js";
import { drawBuilding, drawConsequences, drawDepartments, drawExhibit, drawSelection } from "./floor.js";
import { showDepartment } from "./inspector.js";
import "./keyboard.js";
import { showScore } from "./score.js";
import { changes, command, complain, listen, plant, state } from "./state.js";
import { warmUp } from "./warmup.js";

function showPage() {
  showScore(state.page.draft);
  showControls();
  drawDepartments();
  drawConsequences(state.page.draft);
  drawExhibit().catch(complain);
  showSelection();
  warmUp().catch(() => {});
}

function showSelection() {
  showBanner();
  showDepartment();
  drawSelection();
}

changes.addEventListener("page", showPage);
changes.addEventListener("selection", showSelection);
changes.addEventListener("progress", (event) => event instanceof CustomEvent && showProgress(event.detail));
for (const [id, action] of Object.entries(actions)) {
  button(id).addEventListener("click", () => action());
}
for (const close of document.querySelectorAll("[data-close]")) {
  close.addEventListener("click", () => close.closest("dialog")?.close());
}
input("name").addEventListener("change", () => command("rename", input("name").value));
input("name").addEventListener("keydown", ({ key }) => key === "Enter" && part("stage").focus());

// A list that kept the focus would take the next key for itself.
for (const list of document.querySelectorAll("aside select")) {
  list.addEventListener("change", () => part("stage").focus());
}

document.title = `${plant.name} · LayoutFarm`;
part("plant-name").textContent = plant.name;
part("plant-facts").textContent = plant.facts;
part("folder").textContent = plant.folder;
drawBuilding();
showPage();
fit();
part("stage").focus();
listen().catch((error) => {
  complain(error);
  document.body.classList.add("ended");
});
