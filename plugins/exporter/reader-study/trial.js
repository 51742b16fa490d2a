// The timed steps: a map to remember, or a question. Each waits behind a button, so that reading
// the question is not timed and the pointer starts in the middle.
import { byId, make } from "../../common/web/elements.js";
import { phrase, study } from "./study.js";
import { Figure } from "./figure.js";
import { phraseButton } from "./forms.js";

/**
 * @typedef {import("./study.js").Question} Question
 * @typedef {import("./study.js").Condition} Condition
 */

const figure = new Figure();

export class Trial {
  /** @param {import("./sitting.js").Sitting} sitting @param {(outcome?: object) => void} done */
  constructor(sitting, done) {
    const { condition, question } = sitting.steps[sitting.progress.step];
    this.sitting = sitting;
    this.done = done;
    this.condition = /** @type {Condition} */ (condition);
    this.question = question;
    this.before = sitting.progress.spent;
    /** @type {?number} when the clock started */
    this.start = null;
    this.ticker = 0;
    const seconds = Math.ceil(study.exposure - (this.before || 0) / 1000);
    byId("sheet").hidden = true;
    byId("trial").hidden = false;
    byId("prompt").textContent = !question ? phrase("memorise", { seconds })
      : phrase(question.task === "seen" ? "recall" : question.task, { term: question.label });
    const gate = phraseButton("show", () => this.reveal(), "main");
    byId("field").replaceChildren(gate);
    byId("answers").replaceChildren();
    gate.focus();
  }

  spent() {
    return (this.before || 0) + (this.start === null ? 0 : performance.now() - this.start);
  }

  /** Stops the clock for good. */
  leave() {
    clearInterval(this.ticker);
    figure.stage.onRest = figure.stage.onPick = () => {};
    if (this.start !== null) {
      this.sitting.progress.spent = this.spent();
      this.sitting.keep();
    }
    this.start = null;
  }

  reveal() {
    const { question, sitting } = this, { stage } = figure;
    sitting.progress.spent = this.before || 0;
    sitting.keep();
    if (question && question.task === "seen") {
      const words = make("p", { className: "recalled", tabIndex: -1 },
        phrase("seen", { term: question.label }));
      byId("field").replaceChildren(words);
      byId("answers").replaceChildren(this.choice(phrase("yes"), "present"),
        this.choice(phrase("no"), "absent"));
      words.focus();
      this.start = performance.now();
      return;
    }
    byId("field").replaceChildren(stage.element);
    figure.show(this.condition, !question || question.task !== "where");
    byId("answers").replaceChildren(...!question ? this.countdown()
      : question.options.length ? this.choices(question) : this.pointing(question));
    stage.canvas.focus();
    stage.onRest = () => {
      this.start = this.start === null ? performance.now() : this.start;
    };
  }

  /** @param {object} outcome @param {number} spent */
  finish(outcome, spent) {
    if (this.start === null)
      return;
    this.leave();
    this.done({ ...outcome, seconds: Math.max(Math.round(spent), 1) / 1000,
      interrupted: this.before !== null });
  }

  /** @param {string} label @param {string} answer */
  choice(label, answer) {
    return make("button", { type: "button", value: answer,
      onclick: () => this.finish({ answer }, this.spent()) }, label);
  }

  countdown() {
    const bar = make("progress", { max: 1000 * study.exposure, value: this.spent() });
    this.ticker = setInterval(() => {
      bar.value = this.spent();
      if (this.spent() >= bar.max)
        this.finish({}, bar.max);
    }, 50);
    return [bar];
  }

  /** @param {Question} question */
  choices({ clusters = [], options }) {
    const lettered = [...new Set([...clusters, ...options.flatMap(option => option.clusters)])];
    const letterOf = (/** @type {number} */ cluster) => "ABCD"[lettered.indexOf(cluster)];
    lettered.forEach(cluster => figure.letter(cluster, letterOf(cluster)));
    figure.stage.marked = new Set(options.map(option => option.mark).filter(Boolean));
    return options.map(option => {
      const [first, second] = option.clusters.map(letterOf).sort();
      return this.choice(option.label || (second ? phrase("pair", { first, second }) : first),
        option.value);
    });
  }

  /**
   * A click can be taken back, since a double click that zooms begins with one. The time is that
   * of the click that is confirmed.
   * @param {Question} question
   */
  pointing({ task, mark = "" }) {
    const { stage } = figure, cross = make("span", { className: "cross" });
    let outcome = {}, spent = 0;
    const confirm = phraseButton("confirm", () => this.finish(outcome, spent), "main");
    confirm.disabled = true;
    stage.onPick = place => {
      spent = this.spent();
      if (task === "where") {
        outcome = figure.measure(stage.onPage(place), mark);
        figure.pin(cross, stage.onPage(place));
        confirm.disabled = false;
        return;
      }
      const item = stage.markAt(place, each => each.role === "item");
      outcome = { answer: item && item.id.slice("item:".length) };
      confirm.disabled = !item;
      stage.marked = new Set(item ? [item.id] : []);
      stage.refresh();
    };
    return task === "where" ? [confirm] : [this.choice(phrase("give-up"), ""), confirm];
  }
}
