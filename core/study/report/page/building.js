// Makes the page's elements. Text is only ever added as text.

/** @typedef {Record<string, string | number>} Attributes */

/**
 * @template {Element} T
 * @param {T} node
 * @param {Attributes} attributes
 * @param {Array<Node | string>} children
 */
function furnish(node, attributes, children) {
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, `${value}`));
  node.append(...children);
  return node;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} [attributes]
 * @param {...(Node | string)} children
 */
export function html(tag, attributes = {}, ...children) {
  return furnish(document.createElement(tag), attributes, children);
}

/**
 * @param {string} tag
 * @param {Attributes} [attributes]
 * @param {...(Node | string)} children
 */
export function svg(tag, attributes = {}, ...children) {
  return furnish(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @param {string} id - of an element of report.html */
export function part(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id */
export function menu(id) {
  return /** @type {HTMLSelectElement} */ (part(id));
}

const ruler = /** @type {CanvasRenderingContext2D} */ (html("canvas").getContext("2d"));
ruler.font = `12px ${getComputedStyle(document.body).fontFamily}`;

/** @param {string} text - as a plot prints it */
export function textWidth(text) {
  return ruler.measureText(text).width;
}

/**
 * Cut in the middle, since variants often differ only at the end of their names.
 * @param {string} text
 * @param {number} width
 */
export function shortened(text, width) {
  const letters = [...text];
  let result = text;
  for (let kept = Math.min(40, letters.length >> 1); textWidth(result) > width && kept; kept--)
    result = `${letters.slice(0, kept).join("")}…${letters.slice(-kept).join("")}`;
  return result;
}
