// The figures and the broken rules, in the evaluator's own words.

/** @import { Draft, Fault, Figure } from "./views.js" */
import { reveal } from "./camera.js";
import { html, part, table } from "./dom.js";
import { drawPointedFault } from "./floor.js";
import { choose } from "./state.js";

/** @param {Draft | null} draft */
export function showScore(draft) {
  part("figures").replaceChildren(...(draft?.figures ?? []).map(figure));
  part("verdict").textContent = draft?.verdict ?? "No layout yet";
  part("verdict").className = !draft ? "" : draft.feasible ? "sound" : "broken";
  part("faults").replaceChildren(...(draft?.faults ?? []).map(fault));
  part("moves").replaceChildren(...(draft?.moves ? [table(draft.moves)] : []));
}

/**
 * @param {Figure} content
 * @param {number} rank Only the first has room for its change over all steps.
 */
function figure({ label, value, change, overall, parts }, rank) {
  const telling = rank === 0 && overall && overall.text !== change?.text;
  return html(
    "div",
    { className: "figure" },
    html("span", { className: "label" }, label),
    html("span", { className: "value" }, value),
    html("span", { className: `change ${change?.trend ?? ""}`, title: "By the last change" }, change?.text ?? ""),
    html("span", { className: "hint" }, parts ?? (telling ? `${overall.text} since this variant began` : "")),
  );
}

/** @param {Fault} content */
function fault({ message, department, places }) {
  const [place] = places;
  const onclick = () => {
    if (place) {
      choose(department);
      reveal(place);
      drawPointedFault(places);
    }
  };
  return html("li", {}, html("button", { className: "fault", onclick }, message));
}
