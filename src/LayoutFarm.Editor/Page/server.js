// Every address is relative, and so begins with the secret that the page was opened with.

/** The server would not do something, and says why. */
export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {number} status
   */
  constructor(message, status) {
    super(message);
    this.needsConsent = status === 409;
  }
}

/**
 * @template T
 * @param {string} path
 * @param {RequestInit} [request]
 * @returns {Promise<T>}
 */
export async function ask(path, request) {
  const response = await fetch(path, request);
  if (!response.ok) {
    throw new Refusal(await response.text(), response.status);
  }
  return response.json();
}

/**
 * @template T
 * @param {string} path
 * @param {unknown} body
 * @param {RequestInit} [request]
 * @returns {Promise<T>}
 */
export const send = (path, body, request) => ask(path, { method: "POST", body: JSON.stringify(body), ...request });

/**
 * Makes a question follow a value that keeps changing: one is under way at a time, and the next is about the latest value.
 * @template T
 * @param {(value: T) => Promise<void>} question
 * @returns {(value: T) => Promise<void>}
 */
export function latestOnly(question) {
  /** @type {T[]} */
  let waiting = [];
  let busy = false;
  return async (value) => {
    waiting = [value];
    if (busy) {
      return;
    }
    busy = true;
    try {
      for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
        await question(next);
      }
    } finally {
      busy = false;
    }
  };
}
