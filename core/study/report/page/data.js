// What page.c writes into the page.

/**
 * One figure for one variant.
 * @typedef {object} Cell
 * @property {?number} mean
 * @property {?number} margin - half the width of its 95% interval
 * @property {?string} meanText
 * @property {?string} marginText
 * @property {string} group - it compares only with cells of the same group
 * @property {boolean} best
 * @property {Array<?number>} values
 */

/**
 * @typedef {object} Measure
 * @property {string} name
 * @property {?string} help
 * @property {"quality" | "agreement" | "cost"} kind
 * @property {?string} caveat - why it does not compare all variants
 * @property {number} better - 1 if higher is better, -1 if lower is, else 0
 * @property {boolean} headline
 * @property {Cell[]} cells - one for each variant
 */

/**
 * @typedef {object} Variant
 * @property {string} name
 * @property {?string} trouble
 * @property {Array<{status: string, reason: ?string, link: ?string}>} runs - one for each seed
 * @property {string[]} warnings
 * @property {Array<{id: string, plugin: string, seconds: number}>} steps
 * @property {number} records
 * @property {number} items
 * @property {?string} kind
 */

/**
 * @typedef {object} Sketch
 * @property {number} variant
 * @property {number} seed - its place among the seeds
 * @property {?number} target - the variant that it was turned to match
 * @property {?number} fit
 * @property {?string} picture - a PNG, for a figure that has no points
 * @property {string[]} clusters
 * @property {number[]} [points] - x, y, cluster, class and label for each; the last two are texts
 */

/**
 * @typedef {object} Report
 * @property {string} title
 * @property {string} description
 * @property {string} version
 * @property {string} study
 * @property {?string} filter
 * @property {string[]} inputs
 * @property {string[]} seeds
 * @property {string[]} references
 * @property {Variant[]} variants
 * @property {Measure[]} measures
 * @property {Sketch[]} maps
 * @property {string[]} texts
 */

/** @type {Report} */
export const report = JSON.parse(document.getElementById("data")?.textContent ?? "");

/** @param {Measure} measure */
export function heading(measure) {
  return measure.name + ["\u00a0↓", "", "\u00a0↑"][measure.better + 1];
}

/** @param {Cell} cell */
export function cellInWords(cell) {
  return (cell.meanText ?? "no value") + (cell.marginText ? ` ± ${cell.marginText}` : "");
}

/**
 * The variants that have a value, group by group, and within each from the best mean to the worst.
 * @param {Measure} measure
 * @param {number} [direction] - -1 for the reverse within each group
 */
export function ranking(measure, direction = 1) {
  const { cells } = measure;
  const sign = direction * (measure.better || 1);
  const groups = [...new Set(cells.map(cell => cell.group))];
  return [...cells.keys()].filter(variant => cells[variant].mean !== null).sort((a, b) =>
    groups.indexOf(cells[a].group) - groups.indexOf(cells[b].group) ||
    sign * (Number(cells[b].mean) - Number(cells[a].mean)));
}
