// What the page knows. The server holds the work, and only the selection lives here.

/** @import { Edit, Gesture, News, Page, Plant } from "./views.js" */
import { part } from "./dom.js";
import { ask, Refusal, send } from "./server.js";

const LOST = "The editor has ended. Your edits are kept: run the same command again, and open the address that it prints.";

const FOR_SEVERAL = ["move", "nudge", "pin", "align"];

/** @type {Plant} */
export const plant = await ask("plant");

export const state = {
  /** @type {Page} */
  page: await ask("view"),
  /** @type {number | null} */
  department: null,
  /** @type {number[]} The departments that are selected along with that one. */
  others: [],
  /** @type {number | null} One of the selected department's. */
  door: null,
  /** @type {number | null} The department that waits for another to swap with. */
  swapping: null,
  /** Whether the page that is being shown is of another variant than the last. What was being typed is then dropped. */
  switched: false,
};

/** It tells of "page", "selection" and "progress". */
export const changes = new EventTarget();

let commands = Promise.resolve();
let pending = 0;

/** Settles once no button is held down. A page that is shown sooner could take the button away, and the click with it. */
let released = Promise.resolve();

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
 * @param {number[]} [others]
 */
export function choose(department, door = null, others = []) {
  state.department = department;
  state.others = others;
  state.door = door;
  changes.dispatchEvent(new Event("selection"));
}

/** @returns {number[]} */
export const selection = () => (state.department === null ? [] : [state.department, ...state.others]);

/** @param {number[]} departments */
export function chooseAll(departments) {
  const [first = null, ...others] = new Set(departments);
  choose(first, null, others);
}

/**
 * @param {string} text
 * @param {boolean} [failure]
 */
export function say(text, failure = false) {
  part("status").textContent = part("status").title = text;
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
    .finally(() => released)
    .then(show, onFailure)
    .finally(() => wait(-1));
  return commands;
}

/**
 * A gesture as the server takes it: with all that is selected, if it is one for several.
 * @param {Gesture} gesture
 * @param {number} department
 * @returns {Edit}
 */
export const editOf = (gesture, department) =>
  FOR_SEVERAL.includes(gesture.kind) ? { ...gesture, department, others: state.others } : { ...gesture, department };

/**
 * Edits what is selected.
 * @param {Gesture} gesture
 * @param {string} [variant] The one in which the gesture began.
 */
export function edit(gesture, variant) {
  const department = selected()?.index;
  return department === undefined
    ? askForSelection()
    : state.others.length && !FOR_SEVERAL.includes(gesture.kind)
      ? say("Select a single department for that.")
      : command("edit", editOf(gesture, department), { variant });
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
    state.switched = false;
  }
}

/** @param {number} more */
function wait(more) {
  pending += more;
  document.body.classList.toggle("waiting", pending > 0);
}

/** @param {PointerEvent} event */
function notePress({ target }) {
  if (target instanceof Element && target.closest("button:enabled")) {
    const pressed = new AbortController();
    released = new Promise((done) => pressed.signal.addEventListener("abort", () => setTimeout(done)));
    for (const end of ["pointerup", "pointercancel"]) {
      addEventListener(end, () => pressed.abort(), { capture: true, signal: pressed.signal });
    }
  }
}

addEventListener("pointerdown", notePress, { capture: true });

// Commands that wait their turn would go with the page.
addEventListener("beforeunload", (event) => pending > 1 && event.preventDefault());
