// One participant's progress. It is kept in the browser after every change, so a reload loses
// nothing, and it ends as the responses file that plugins/loader/responses reads.
import { scheduleOf } from "./schedule.js";
import { study } from "./study.js";

/**
 * @typedef {object} Progress
 * @property {string} sitting tells apart two people who were given one number
 * @property {number} step
 * @property {?number} spent the milliseconds for which this step has been shown, if at all
 * @property {object[]} answers
 * @property {{question: string, when: string, condition: ?string, reply: string}[]} replies
 */

const RESPONSES_VERSION = 1;

export class Sitting {
  /** @param {number} participant */
  constructor(participant) {
    this.participant = participant;
    this.key = `smap-reader-study ${RESPONSES_VERSION} ${study.id} ${participant}`;
    this.steps = scheduleOf(participant);
    const kept = this.recall();
    this.hasConsented = Boolean(kept);
    /** @type {Progress} */
    this.progress = kept || { step: 0, spent: null, answers: [], replies: [],
      sitting: `t${crypto.getRandomValues(new Uint32Array(1))[0].toString(36)}` };
  }

  /**
   * A browser may forbid storage, or have none left. The tab's history still outlasts a reload.
   * @returns {?Progress}
   */
  recall() {
    const inTab = history.state && history.state[this.key];
    try {
      return inTab || JSON.parse(localStorage.getItem(this.key) || "null");
    } catch (_) {
      return null;
    }
  }

  keep() {
    this.hasConsented = true;
    try {
      localStorage.setItem(this.key, JSON.stringify(this.progress));
      if (history.state)
        history.replaceState(null, "");
    } catch (_) {
      history.replaceState({ [this.key]: this.progress }, "");
    }
  }

  erase() {
    history.replaceState(null, "");
    try {
      localStorage.removeItem(this.key);
    } catch (_) {
      // Then nothing was stored there.
    }
  }

  /** @returns {import("./schedule.js").Step | undefined} none once all is done */
  step() {
    return this.steps[this.progress.step];
  }

  /** @param {object} [outcome] of a question */
  advance(outcome) {
    const { block, condition, question } = this.steps[this.progress.step];
    if (condition && question)
      this.progress.answers.push({ trial: this.progress.answers.length + 1, block,
        condition: condition.name, task: question.task, question: question.id,
        truth: question.truth, ...outcome, window: `${innerWidth}x${innerHeight}` });
    this.progress.step++;
    this.progress.spent = null;
    this.keep();
  }

  /**
   * The place for this step's reply to a question of a questionnaire.
   * @param {import("./study.js").Query} query
   */
  replyTo({ id, when }) {
    const { replies } = this.progress, shown = this.steps[this.progress.step].condition;
    const condition = shown ? shown.name : null;
    return replies.find(reply => reply.question === id && reply.condition === condition)
      || replies[replies.push({ question: id, when, condition, reply: "" }) - 1];
  }

  /** The responses file. A browser that a program drives says so, and so then does the file. */
  responses() {
    const { sitting, replies, answers } = this.progress;
    return JSON.stringify({ format: "smap-responses", version: RESPONSES_VERSION, study: study.id,
      title: study.title, participant: this.participant, sitting,
      simulated: navigator.webdriver === true, touch: matchMedia("(pointer: coarse)").matches,
      tolerance: study.tolerance, planned: this.steps.filter(step => step.question).length,
      replies: replies.filter(({ reply }) => reply), answers }, null, 1);
  }
}
