// The researcher's own questions. Each reply is kept as it is typed.
import { phrase, study } from "./study.js";
import { make } from "../../common/web/elements.js";
import { showForm } from "./forms.js";

/** @typedef {import("./study.js").Query} Query */

/** @param {Query} query @param {string} reply so far */
function radios({ id, type, required, min, max, options }, reply) {
  const values = type === "choice" ? options
    : Array.from({ length: Number(max) - Number(min) + 1 }, (_, i) => `${Number(min) + i}`);
  const list = make("div", { className: type }, ...values.map(value => make("label", {},
    make("input", { type: "radio", name: `reply-${id}`, value, required,
      checked: value === reply }), make("span", {}, value))));
  return type === "choice" ? [list] : [list,
    make("div", { className: "ends faint" }, ...options.map(end => make("span", {}, end)))];
}

/** @param {Query} query @param {string} value so far */
function box({ id, type, text, required, min, max }, value) {
  const shared = { name: `reply-${id}`, required, value, ariaLabel: text };
  return type === "text" ? make("textarea", { ...shared, rows: 2 })
    : make("input", { ...shared, type, step: "any", min: min === null ? "" : `${min}`,
      max: max === null ? "" : `${max}` });
}

/**
 * @param {import("./sitting.js").Sitting} sitting
 * @param {string} when
 * @param {() => void} done
 */
export function showQuestionnaire(sitting, when, done) {
  showForm(study.questionnaire.filter(query => query.when === when).map(query => {
    const entry = sitting.replyTo(query);
    const field = make("fieldset", {}, make("legend", {}, query.text,
      make("span", { className: "faint" }, query.required ? "" : ` (${phrase("optional")})`)),
    ...["choice", "scale"].includes(query.type) ? radios(query, entry.reply)
      : [box(query, entry.reply)]);
    field.oninput = ({ target }) => {
      entry.reply = /** @type {HTMLInputElement} */ (target).value;
      sitting.keep();
    };
    return field;
  }), done);
}
