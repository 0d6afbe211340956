// Zoom and pan: where the drawing lies on the screen.

/** @import { Box, Point } from "./views.js" */
import { find, part } from "./dom.js";
import { drawnBox, UNITS_PER_LENGTH } from "./shapes.js";
import { plant, state } from "./state.js";

// In pixels: what a fitted floor leaves free round it and for the tools beneath, and the longest bar of the scale.
const MARGIN = 22;
const TOOLS = 32;
const LONGEST_BAR = 130;

// In pixels for each unit of the drawing.
const LEAST_ZOOM = 0.03;
const MOST_ZOOM = 200;

const stage = part("stage");
const exhibit = find("exhibit", HTMLImageElement);
const camera = { x: 0, y: 0, zoom: 1, fitted: true };

/** @param {number} pixels */
export const lengthOf = (pixels) => pixels / camera.zoom / UNITS_PER_LENGTH;

/**
 * The place on the floor that the pointer is over.
 * @param {MouseEvent} event
 * @returns {Point}
 */
export function placeOf(event) {
  const { x, y } = pixelOf(event);
  return { x: lengthOf(x - camera.x), y: lengthOf(camera.y - y) };
}

/** Shows the site and every department, or the whole of a drawing that can only be looked at. */
export function fit() {
  const boxes = exhibit.hidden
    ? [plant.site, ...(state.page.draft?.departments.map(({ box }) => box) ?? [])].map(drawnBox)
    : [{ x: 0, y: 0, width: exhibit.naturalWidth, height: exhibit.naturalHeight }];
  const left = Math.min(...boxes.map((box) => box.x));
  const top = Math.min(...boxes.map((box) => box.y));
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - left;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) - top;
  const room = stage.clientHeight - TOOLS;
  const zoom = Math.max(LEAST_ZOOM, Math.min((stage.clientWidth - 2 * MARGIN) / width, (room - 2 * MARGIN) / height));
  aim((stage.clientWidth - width * zoom) / 2 - left * zoom, (room - height * zoom) / 2 - top * zoom, zoom);
  camera.fitted = true;
}

/** Fits again, unless the user has chosen a view. */
export const refit = () => camera.fitted && fit();

/**
 * @param {number} factor
 * @param {Point} [about] The pixel that stays where it is.
 */
export function zoomBy(factor, about = { x: stage.clientWidth / 2, y: stage.clientHeight / 2 }) {
  const zoom = Math.min(MOST_ZOOM, Math.max(LEAST_ZOOM, camera.zoom * factor));
  const growth = zoom / camera.zoom;
  aim(about.x - (about.x - camera.x) * growth, about.y - (about.y - camera.y) * growth, zoom);
}

/**
 * @param {number} right
 * @param {number} down
 */
export const panBy = (right, down) => aim(camera.x + right, camera.y + down, camera.zoom);

/**
 * Brings a box to the middle, if its centre is out of sight.
 * @param {Box} box
 */
export function reveal(box) {
  const drawn = drawnBox(box);
  const right = stage.clientWidth / 2 - camera.x - (drawn.x + drawn.width / 2) * camera.zoom;
  const down = stage.clientHeight / 2 - camera.y - (drawn.y + drawn.height / 2) * camera.zoom;
  if (Math.abs(right) > stage.clientWidth / 2 || Math.abs(down) > stage.clientHeight / 2) {
    panBy(right, down);
  }
}

/** @param {MouseEvent} event */
function pixelOf(event) {
  const frame = stage.getBoundingClientRect();
  return { x: event.clientX - frame.left, y: event.clientY - frame.top };
}

/**
 * @param {number} x
 * @param {number} y
 * @param {number} zoom
 */
function aim(x, y, zoom) {
  for (const layer of stage.querySelectorAll("svg")) {
    layer.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
    if (zoom !== camera.zoom) {
      layer.firstElementChild?.setAttribute("transform", `scale(${zoom})`);
    }
  }
  Object.assign(camera, { x, y, zoom, fitted: false });
  exhibit.style.transform = `translate(${x}px, ${y}px) scale(${zoom})`;

  const most = lengthOf(LONGEST_BAR);
  const power = 10 ** Math.floor(Math.log10(most));
  const length = power * ([5, 2].find((digit) => digit * power <= most) ?? 1);
  part("scale-bar").style.width = `${length / lengthOf(1)}px`;
  part("scale-length").textContent = `${Number(length.toPrecision(1))} ${plant.units}`;
  part("scale").hidden = !exhibit.hidden;
}

stage.addEventListener(
  "wheel",
  (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a touchpad comes as a wheel with Ctrl, in smaller steps.
    zoomBy(Math.exp(-pixels / (event.ctrlKey ? 150 : 600)), pixelOf(event));
  },
  { passive: false },
);
new ResizeObserver(refit).observe(stage);
