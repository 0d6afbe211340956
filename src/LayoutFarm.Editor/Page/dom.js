// Elements are made and never parsed, so a name can only ever be text.

/** @import { Table } from "./views.js" */

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function find(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) {
    throw new Error(`The page has no ${type.name} called ${id}.`);
  }
  return element;
}

/** @param {string} id */
export const part = (id) => find(id, HTMLElement);

/** @param {string} id */
export const button = (id) => find(id, HTMLButtonElement);

/** @param {string} id */
export const input = (id) => find(id, HTMLInputElement);

/** @param {string} id */
export const select = (id) => find(id, HTMLSelectElement);

/** @param {string} id */
export const dialog = (id) => find(id, HTMLDialogElement);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
export function html(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * @param {keyof SVGElementTagNameMap} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element;
}

/** @param {Table} content */
export function table({ caption, headings, rows }) {
  /** @type {(tag: "th" | "td", cells: string[]) => HTMLTableRowElement} */
  const row = (tag, cells) => html("tr", {}, ...cells.map((text) => html(tag, {}, text)));
  return html(
    "table",
    {},
    ...(caption ? [html("caption", {}, caption)] : []),
    html("thead", {}, row("th", headings)),
    html("tbody", {}, ...rows.map((cells) => row("td", cells))),
  );
}

/**
 * Shows one of the server's drawings as an image, in which nothing can run.
 * @param {HTMLImageElement} image
 * @param {string} drawing
 */
export async function showDrawing(image, drawing) {
  const address = URL.createObjectURL(new Blob([drawing], { type: "image/svg+xml" }));
  await new Promise((done) => {
    image.onload = image.onerror = done;
    image.src = address;
  });
  URL.revokeObjectURL(address);
}
