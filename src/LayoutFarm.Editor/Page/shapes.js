// The floor is drawn with its long side 1000 units long, and with y falling, as in any SVG.

/** @import { Box, Point } from "./views.js" */
import { svg } from "./dom.js";
import { plant } from "./state.js";

export const UNITS_PER_LENGTH = 1000 / Math.max(plant.site.width, plant.site.height);

// In units: the largest letters. In sizes of a letter: about the width of one, and the height of a line.
const LARGEST_TEXT = 16;
const LETTER = 0.6;
const LINE = 1.2;

/** @param {Point} point */
const drawnPoint = ({ x, y }) => ({ x: x * UNITS_PER_LENGTH, y: -y * UNITS_PER_LENGTH });

/** @param {Box} box */
export const drawnBox = ({ x, y, width, height }) => ({
  ...drawnPoint({ x, y: y + height }),
  width: width * UNITS_PER_LENGTH,
  height: height * UNITS_PER_LENGTH,
});

/**
 * @param {Box} box
 * @param {string} classes
 * @param {Record<string, string | number>} [more]
 */
export const rectangle = (box, classes, more) => svg("rect", { ...drawnBox(box), class: classes, ...more });

/**
 * Any number of lines as one element.
 * @param {Point[][]} lines
 * @param {string} classes
 * @param {Record<string, string | number>} [more]
 */
export function path(lines, classes, more) {
  const pieces = lines.map(
    (points) =>
      `M${points
        .map(drawnPoint)
        .map(({ x, y }) => `${x},${y}`)
        .join(" ")}`,
  );
  return svg("path", { d: pieces.join(""), class: classes, ...more });
}

/**
 * @param {Point} point
 * @param {string} classes
 * @param {Record<string, string | number>} [more]
 */
export const dot = (point, classes, more) => path([[point, point]], classes, more);

/**
 * A closed line round a box, which shows even if the box has no width.
 * @param {Box} box
 */
export const ring = ({ x, y, width, height }) => [
  { x, y },
  { x: x + width, y },
  { x: x + width, y: y + height },
  { x, y: y + height },
  { x, y },
];

/** @param {Box} box */
export const centre = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

/** @param {Box} box */
export const area = ({ width, height }) => width * height;

const COLUMNS = plant.parts.filter(({ kind }) => kind === "column").map(({ box }) => box);

/**
 * What is left of a box when each column in turn takes the smaller part, so that no text stands on one.
 * @param {Box} box
 */
export function besideColumns(box) {
  let room = box;
  for (const { x, y, width, height } of COLUMNS) {
    const largest = [
      { ...room, height: y - room.y },
      { ...room, y: y + height, height: room.y + room.height - y - height },
      { ...room, width: x - room.x },
      { ...room, x: x + width, width: room.x + room.width - x - width },
    ].reduce((best, part) => (area(part) > area(best) ? part : best));
    room = area(largest) > 0 && area(largest) < area(room) ? largest : room;
  }
  return room;
}

/**
 * A name and a note, as large as fits a box: on one line or two, and upright or on its side.
 * @param {Box} box
 * @param {string} name
 * @param {string} note
 * @param {string} [classes]
 */
export function label(box, name, note, classes = "") {
  const { x, y, width, height } = drawnBox(box);
  const fits = [[name], halves(name)].flatMap((lines) =>
    [false, true].map((turned) => {
      const [along, across] = turned ? [height, width] : [width, height];
      const letters = Math.max(0.75 * note.length, ...lines.map((line) => line.length)) + 1;
      const size = Math.min(LARGEST_TEXT, along / letters / LETTER, across / (lines.length + (note ? 1.3 : 0.3)) / LINE);
      return { lines, turned, size, merit: size * (turned ? 0.7 : 1) };
    }),
  );
  const { lines, turned, size } = fits.reduce((best, fit) => (fit.merit > best.merit ? fit : best));
  /** @param {number} line */
  const place = (line) => ({ x: 0, y: (line - (lines.length - (note ? 0 : 1)) / 2) * LINE * size });
  return svg(
    "text",
    { class: classes, "font-size": size, transform: `translate(${x + width / 2} ${y + height / 2}) rotate(${turned ? -90 : 0})` },
    ...lines.map((line, index) => svg("tspan", place(index), line)),
    svg("tspan", { ...place(lines.length), class: "note", "font-size": 0.75 * size }, note),
  );
}

/**
 * A drawing pin in the top left corner of a box.
 * @param {Box} box
 */
export function pin(box) {
  const { x, y, width, height } = drawnBox(box);
  const size = Math.min(1.2, width / 50, height / 50);
  return svg("path", {
    class: "pin",
    d: "M6 4h8v2h-1v5l3 3h-5l-1 6-1-6H4l3-3V6H6z",
    transform: `translate(${x} ${y}) scale(${size})`,
  });
}

/**
 * Breaks a name at the space that is nearest to its middle.
 * @param {string} name
 */
function halves(name) {
  const spaces = [...name.matchAll(/ /g)].map((space) => space.index);
  const [at] = spaces.sort((a, b) => Math.abs(2 * a - name.length) - Math.abs(2 * b - name.length));
  return at === undefined ? [name] : [name.slice(0, at), name.slice(at + 1)];
}
