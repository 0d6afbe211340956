// Draws the floor, each layer from what the server sent.

/** @import { Draft, Flow, Outline, Box } from "./views.js" */
import { refit } from "./camera.js";
import { find, part, showDrawing, svg } from "./dom.js";
import { ask } from "./server.js";
import { besideColumns, centre, dot, label, path, pin, rectangle, ring } from "./shapes.js";
import { about, plant, selected, selection, state } from "./state.js";

// With more departments, doors are drawn smaller, so that they hide no department.
const CROWD = 100;

/** @type {(id: string, shapes: Element[]) => void} */
const fill = (id, shapes) => find(id, SVGGElement).replaceChildren(...shapes);

/** @type {WeakMap<Element, string>} What each group was drawn from. */
const sources = new WeakMap();

/**
 * Gives a layer one group for each item, and draws only the items that have changed. The rest then need no repainting.
 * @template T
 * @param {string} id
 * @param {T[]} items
 * @param {(item: T, index: number) => Element[]} draw
 */
function patch(id, items, draw) {
  const layer = find(id, SVGGElement);
  const groups = [...layer.children];
  for (const [index, item] of items.entries()) {
    const group = groups[index] ?? layer.appendChild(svg("g", {}));
    const source = JSON.stringify(item);
    if (sources.get(group) !== source) {
      group.replaceChildren(...draw(item, index));
      sources.set(group, source);
    }
  }
  for (const spare of groups.slice(items.length)) {
    spare.remove();
  }
}

/** @type {(shape: Element, text: string) => Element} */
function withTip(shape, text) {
  shape.append(svg("title", {}, text));
  return shape;
}

export function drawBuilding() {
  const aisles = plant.parts.filter(({ kind }) => kind === "aisle");
  const solids = plant.parts.filter(({ kind }) => kind !== "aisle");
  const named = solids.filter(({ kind, name }) => kind === "obstacle" && name);
  part("stage").classList.toggle("crowded", plant.departments.length > CROWD);
  fill("site", [rectangle(plant.site, "site")]);
  fill(
    "aisles",
    aisles.map(({ box, name }) => withTip(rectangle(box, "aisle"), name || "Existing aisle")),
  );
  fill("plan", [path(plant.lines, "plan-line")]);
  fill("solids", [
    ...solids.map(({ box, kind }) => rectangle(box, kind)),
    ...named.map(({ box, name }) => label(box, name, "", "on-obstacle")),
  ]);
}

export function drawDepartments() {
  const departments = state.page.draft?.departments ?? [];
  part("stage").classList.toggle("routed", Boolean(departments[0]?.doors));
  patch("clearances", departments, ({ clearance }) => (clearance ? [rectangle(clearance, "clearance")] : []));
  patch("departments", departments, ({ box, pinned, fill: colour }, index) => {
    const role = plant.departments[index];
    const classes = `department${role?.fixed ? " fixed" : ""}${pinned ? " pinned" : ""}`;
    return [withTip(rectangle(box, classes, { fill: colour, "data-department": index }), role?.title ?? "")];
  });
  patch("today", departments, ({ box, today }) =>
    today ? [rectangle(today, "today"), path([[centre(today), centre(box)]], "journey")] : [],
  );
  patch("labels", departments, ({ box, note, pinned }, index) => [
    label(besideColumns(box), plant.departments[index]?.title ?? "", note),
    ...(pinned ? [pin(box)] : []),
  ]);
  patch("doors", departments, ({ doors }, index) =>
    (doors ?? []).map((door, k) => dot(door, "door", { "data-department": index, "data-door": k })),
  );
}

/**
 * The routes and the broken rules, of the layout or of an edit that is being tried.
 * @param {Draft | null} draft
 */
export function drawConsequences(draft) {
  const routes = draft?.routes ?? [];
  const weights = [...new Set(routes.map(({ weight }) => weight))].sort();
  const traffic = weights.map((width) => ({
    width,
    lines: routes.filter(({ weight }) => weight === width).map(({ from, to }) => [from, to]),
  }));
  patch("lanes", [draft?.lanes ?? []], (lanes) => [path(lanes.map(ring), "lane")]);
  patch("routes", traffic, ({ lines, width }) => [path(lines, "route", { "stroke-width": width })]);
  drawPointedFault([]);
  fill("marks", [
    path(
      (draft?.faults ?? []).flatMap(({ places }) => places.map(ring)),
      "mark",
    ),
  ]);
}

/** @param {Box[]} places */
export const drawPointedFault = (places) => fill("pointed", places.length ? [path(places.map(ring), "mark pointed")] : []);

export const selectedBoxes = () => selection().flatMap((index) => state.page.draft?.departments[index]?.box ?? []);

export function drawSelection() {
  const one = selected();
  if (!one || state.others.length) {
    return fill(
      "selection",
      selectedBoxes().map((box) => rectangle(box, "selected")),
    );
  }

  const own = { "data-department": one.index };
  const corners = one.fixed || one.rigid ? [] : ring(one.box).slice(0, 4);
  fill("selection", [
    ...(one.zone ? [rectangle(one.zone, "zone")] : []),
    rectangle(one.box, "selected"),
    ...corners.map((corner, k) => dot(corner, k % 2 ? "corner falling" : "corner", { ...own, "data-corner": k })),
    ...(one.doors ?? []).map((door, k) => {
      const handle = dot(door, k === state.door ? "door handle chosen" : "door handle", { ...own, "data-door": k });
      return withTip(handle, `Door: ${door.use ?? "in and out"}`);
    }),
  ]);
}

/**
 * @param {Flow[]} flows
 * @param {Flow} [pointed]
 */
export const drawWays = (flows, pointed) =>
  fill(
    "ways",
    flows.map((flow) => path([flow.way], flow === pointed ? "way pointed" : "way")),
  );

/**
 * What follows the pointer.
 * @param {Box[]} boxes
 */
export const drawGhosts = (boxes) =>
  fill(
    "ghost",
    boxes.map((box) => rectangle(box, "ghost")),
  );

/**
 * Where it would land, and whatever would shift for it.
 * @param {Outline | null} outline
 */
export const drawLanding = (outline) =>
  fill("landing", [
    ...(outline?.boxes.map((box) => rectangle(box, "landing")) ?? []),
    ...(outline?.doors.map((door) => dot(door, "door handle")) ?? []),
  ]);

/** Puts the server's own drawing in place of the floor, where the layout can only be looked at. */
export async function drawExhibit() {
  const exhibit = find("exhibit", HTMLImageElement);
  const readOnly = Boolean(state.page.draft?.readOnly);
  if (readOnly) {
    await showDrawing(exhibit, await ask(about("drawing")));
  }
  if (readOnly || !exhibit.hidden) {
    exhibit.hidden = !state.page.draft?.readOnly;
    find("floor", SVGSVGElement).style.display = exhibit.hidden ? "" : "none";
    refit();
  }
}
