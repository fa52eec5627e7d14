// What the other modules take from page.html.

/**
 * Gives back a value that every complete page has, and throws if the value is missing.
 * @template T
 * @param {T | null | undefined} value
 */
export function required(value) {
  if (value === null || value === undefined) throw new Error("The page is incomplete.");
  return value;
}

/** @param {string} id */
export const element = id => required(document.getElementById(id));

/** @param {string} id */
export const textOf = id => required(element(id).textContent);

export const {width, height, fps, shapes, bracket, steps} =
  /** @type {PageData} */ (JSON.parse(textOf("steps")));
export const lastStep = steps.length - 1;
