// The screens that are only words and fields.
import { button, byId, make } from "../../common/web/elements.js";
import { phrase, study } from "./study.js";

/** @param {string} text in which an empty line ends a paragraph */
export function paragraphs(text) {
  return text.split(/\n\s*\n/).filter(Boolean).map(words => make("p", {}, words.trim()));
}

/** @param {HTMLElement[]} content */
export function showSheet(...content) {
  const heading = make("h1", { tabIndex: -1 }, study.title);
  byId("trial").hidden = true;
  byId("sheet").hidden = false;
  byId("sheet").replaceChildren(make("div", {}, heading, ...content));
  byId("sheet").scrollTop = 0;
  heading.focus();
}

/** @param {HTMLElement[]} buttons */
export function buttonRow(...buttons) {
  return make("div", { className: "buttons" }, ...buttons);
}

/**
 * The second click of a double click must not pass the next screen unread.
 * @param {string} name of its phrase @param {() => void} act
 */
export function phraseButton(name, act, className = "") {
  const made = button(phrase(name), act, className);
  made.onclick = event => event.detail < 2 && act();
  return made;
}

/** @param {HTMLElement[]} fields @param {() => void} done */
export function showForm(fields, done) {
  const form = make("form", {}, ...fields,
    buttonRow(make("button", { className: "main" }, phrase("continue"))));
  form.onsubmit = event => {
    event.preventDefault();
    done();
  };
  showSheet(form);
}
