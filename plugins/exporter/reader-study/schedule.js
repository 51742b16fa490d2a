// What a participant meets, and in which order. It follows from their number alone.
import { study } from "./study.js";

/**
 * @typedef {object} Step
 * @property {string} kind "before", "information", "part", "memorise", "question", "each" or
 *   "after"
 * @property {number} [block] from 1
 * @property {import("./study.js").Condition} [condition]
 * @property {import("./study.js").Question} [question]
 */

/**
 * A row of Williams's square, in which each condition is equally often in each place and after
 * each other one. That takes as many participants as there are conditions; twice as many if odd.
 * @param {number} count
 * @param {number} participant from 1
 */
function balancedOrder(count, participant) {
  const row = (participant - 1) % (count % 2 ? 2 * count : count);
  const order = Array.from({ length: count }, (_, place) =>
    (row + (place % 2 ? (place + 1) / 2 : count - place / 2)) % count);
  return row < count ? order : order.reverse();
}

/**
 * The sets of questions come in one order, so each meets each condition equally often.
 * @param {number} participant
 * @returns {Step[]}
 */
export function scheduleOf(participant) {
  const order = balancedOrder(study.conditions.length, participant);
  const form = (/** @type {string} */ kind) =>
    study.questionnaire.some(query => query.when === kind) ? [{ kind }] : [];
  const blocks = order.slice(0, study.design === "between" ? 1 : undefined).map((index, set) => {
    const questions = study.questions.filter(question => question.set === set);
    const testsMemory = questions.some(({ task }) => task === "seen" || task === "where");
    return [{ kind: "part" }, ...testsMemory ? [{ kind: "memorise" }] : [],
      ...questions.map(question => ({ kind: "question", question })), ...form("each")]
      .map(step => ({ ...step, block: set + 1, condition: study.conditions[index] }));
  });
  return [...form("before"), ...study.information ? [{ kind: "information" }] : [],
    ...blocks.flat(), ...form("after")];
}
