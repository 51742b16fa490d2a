// What reader-study.c put into the page.
import { pageData } from "../../common/web/elements.js";

/**
 * @typedef {{name: string, rendering: string, links: boolean, placement: number}} Condition
 *
 * @typedef {object} Placement
 * @property {import("../../common/web/scene.js").SceneData} scene
 * @property {number} scale a place on the page is (x, y) + scale * its place in items.csv
 * @property {number} x
 * @property {number} y
 * @property {number} diagonal in the units of items.csv
 * @property {{x: number, y: number, strong: string, pastel: string}[]} clusters
 *
 * @typedef {{value: string, mark: string, label: string, clusters: number[]}} Option
 *
 * @typedef {object} Question
 * @property {string} id
 * @property {string} task
 * @property {number} set
 * @property {string} truth
 * @property {string} label of the item that it is about, or ""
 * @property {string} [mark] the id of that item's mark
 * @property {number[]} [clusters] between which a gateway is
 * @property {Option[]} options
 *
 * @typedef {object} Query a question of a questionnaire
 * @property {string} id
 * @property {string} when
 * @property {string} type
 * @property {string} text
 * @property {boolean} required
 * @property {?number} min
 * @property {?number} max
 * @property {string[]} options
 *
 * @typedef {object} Study
 * @property {string} id
 * @property {string} title
 * @property {string} design
 * @property {number} exposure
 * @property {number} tolerance
 * @property {string} consent
 * @property {string} information
 * @property {string} debriefing
 * @property {Condition[]} conditions
 * @property {Placement[]} placements
 * @property {Question[]} questions
 * @property {Query[]} questionnaire
 * @property {Record<string, string>} phrases
 * @property {string[]} texts
 */

/** @type {Study} */
export const study = pageData();

/** @param {string} name @param {Record<string, string | number>} values for its placeholders */
export function phrase(name, values = {}) {
  return study.phrases[name].replace(/\{(term|number|count|seconds|first|second)\}/g,
    (whole, key) => key in values ? `${values[key]}` : whole).replace(/\s+/g, " ");
}
