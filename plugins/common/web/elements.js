// Builds the page. Strings only ever become text nodes, so no text is read as markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} label @param {() => void} act */
export function button(label, act, className = "") {
  return make("button", { type: "button", onclick: act, className }, label);
}

/** @param {string} colour */
export function swatch(colour) {
  const patch = make("span", { className: "swatch" });
  patch.style.background = colour;
  return patch;
}

/** @param {number} number */
export function formatNumber(number) {
  return number.toLocaleString("en", Math.abs(number) >= 1000 ? { maximumFractionDigits: 0 }
    : { maximumSignificantDigits: 4 });
}

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** The JSON that the exporter put into the page. */
export function pageData() {
  return JSON.parse(byId("data").textContent || "");
}
