// Printing to scale. The server sizes the drawing, and the browser prints nothing else.

/** @import { Print } from "./views.js" */
import { dialog, find, select, showDrawing } from "./dom.js";
import { ask } from "./server.js";
import { about, changes, plant } from "./state.js";

const sheet = find("sheet", HTMLImageElement);
const paper = new CSSStyleSheet();

export async function printToScale() {
  dialog("printing").close();
  /** @type {Print} */
  const { svg, width, height, margin } = await ask(about(`print?paper=${select("paper").value}`));
  paper.replaceSync(`@page { size: ${width}mm ${height}mm; margin: ${margin}mm; }`);
  await showDrawing(sheet, svg);
  print();
}

document.adoptedStyleSheets = [paper];
select("paper").append(...plant.papers.map((name) => new Option(name)));

// The browser's own menu must not print a layout that has changed since.
changes.addEventListener("page", () => sheet.removeAttribute("src"));
