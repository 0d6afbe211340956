// What the page knows. The server holds the work, and only the selection lives here.

/** @import { Gesture, News, Page, Plant } from "./views.js" */
import { part } from "./dom.js";
import { ask, Refusal, send } from "./server.js";

const LOST = "The editor has ended. Your edits are kept: run the same command again, and open the address that it prints.";

/** @type {Plant} */
export const plant = await ask("plant");

export const state = {
  /** @type {Page} */
  page: await ask("view"),
  /** @type {number | null} */
  department: null,
  /** @type {number | null} One of the selected department's. */
  door: null,
  /** @type {number | null} The department that waits for another to swap with. */
  swapping: null,
  /** Whether the latest page is of another variant than the one before. What was being typed is then dropped. */
  switched: false,
};

/** It tells of "page", "selection" and "progress". */
export const changes = new EventTarget();

let commands = Promise.resolve();
let pending = 0;

/** The selected department as it stands, with what it may do. */
export function selected() {
  const index = state.department ?? -1;
  const department = state.page.draft?.departments[index];
  const role = plant.departments[index];
  return department && role ? { index, ...department, ...role } : null;
}

/**
 * @param {number | null} department
 * @param {number | null} [door]
 */
export function choose(department, door = null) {
  state.department = department;
  state.door = door;
  changes.dispatchEvent(new Event("selection"));
}

/**
 * @param {string} text
 * @param {boolean} [failure]
 */
export function say(text, failure = false) {
  part("status").textContent = text;
  part("status").classList.toggle("failure", failure);
}

/** @param {unknown} error */
export function complain(error) {
  if (!(error instanceof DOMException && error.name === "AbortError")) {
    say(error instanceof Refusal ? error.message : LOST, true);
  }
}

/**
 * The address of a request about a variant. Each names its own, since another tab may have turned the server to another.
 * @param {string} path
 * @param {string} [variant] By default the one on this page.
 */
export const about = (path, variant = state.page.active.letter) => `${path}${path.includes("?") ? "&" : "?"}variant=${variant}`;

/**
 * Sends a command once those before it are answered, and shows what comes of it.
 * @param {string} path
 * @param {unknown} [body]
 * @param {{ variant?: string | undefined, onFailure?: (error: unknown) => void }} [options]
 */
export function command(path, body = null, { variant, onFailure = complain } = {}) {
  wait(1);
  commands = commands
    .then(() => send(about(path, variant), body))
    .then(show, onFailure)
    .finally(() => wait(-1));
  return commands;
}

/**
 * Edits the selected department.
 * @param {Gesture} gesture
 * @param {string} [variant] The one in which the gesture began.
 */
export function edit(gesture, variant) {
  const department = selected()?.index;
  return department === undefined ? askForSelection() : command("edit", { ...gesture, department }, { variant });
}

export const askForSelection = () => say(state.page.draft?.readOnly ?? "Select a department first: click it, or press N.");

/** Follows what a search or another tab changes, until the server is gone. */
export async function listen() {
  for (;;) {
    /** @type {News} */
    const news = await ask(`news?after=${state.page.revision}`);
    changes.dispatchEvent(new CustomEvent("progress", { detail: news.progress }));
    await commands;
    if (news.revision > state.page.revision || news.warning !== state.page.warning) {
      show(await ask("view"));
    }
  }
}

/** @param {Page} page */
function show(page) {
  if (page.revision >= state.page.revision) {
    state.switched = page.active.letter !== state.page.active.letter;
    state.page = page;
    state.door = selected()?.doors?.[state.door ?? -1] ? state.door : null;
    changes.dispatchEvent(new Event("page"));
  }
}

/** @param {number} more */
function wait(more) {
  pending += more;
  document.body.classList.toggle("waiting", pending > 0);
}

// Commands that wait their turn would go with the page.
addEventListener("beforeunload", (event) => pending > 1 && event.preventDefault());
