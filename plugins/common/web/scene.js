// Reads what scene-data.c wrote. All lengths are in pixels of the printed page.

/**
 * @typedef {[number, number, number, number]} Box left, top, right and bottom
 *
 * @typedef {object} Font
 * @property {string} family
 * @property {number} weight
 * @property {boolean} italic
 * @property {number} size
 * @property {number} anchor the part of the text that is left of its point
 * @property {number} angle
 *
 * @typedef {{fill: string, stroke: string, width: number, layer: number, font?: Font}} Style
 *
 * @typedef {object} Mark
 * @property {string} shape
 * @property {string} role
 * @property {Style} style
 * @property {number[][]} lines x, y, x, y and so on. A text has x, y, width and height; a circle
 *   x, y and radius; a wedge also its inner radius, and its two angles times 10,000.
 * @property {Box} box
 * @property {string} label
 * @property {string} id
 * @property {string} parent
 * @property {string} note
 * @property {?number} value
 * @property {number} count of the records behind it
 * @property {string} listing the published ones, packed
 * @property {number[]} [rows] the same, unpacked
 * @property {Path2D} [path]
 * @property {boolean} [isBranch] other data marks are its children
 * @property {number} [drop] the ems by which a label is below its point, to clear a disc
 * @property {{x: number, y: number}} [pivot] stays put when a label changes its size
 * @property {number} [from] a label that is not in the scene shows from this scale on
 *
 * @typedef {object} SceneData
 * @property {Style[]} styles
 * @property {[number, number, number, string, number, number, number, number, ?number, number,
 *   string][]} marks shape, role, style, geometry; then, or not at all, label, id, parent, note,
 *   value, count and listing. Words are places in the page's texts.
 */

const SHAPES = ["box", "circle", "wedge", "polygon", "path", "text"];
const DIGITS = new Uint8Array(128);
[..."ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"]
  .forEach((digit, value) => DIGITS[digit.charCodeAt(0)] = value);

/**
 * The reverse of pack_number().
 * @param {string} packed
 * @param {number} stride each number is a step from the one so many places before; 0 for none
 */
function unpack(packed, stride) {
  /** @type {number[]} */
  const numbers = [];
  for (let i = 0, sum = 0, unit = 1; i < packed.length; i++) {
    const digit = DIGITS[packed.charCodeAt(i)];
    sum += (digit & 31) * unit;
    unit *= 32;
    if (digit < 32) {
      const before = stride && numbers.length >= stride ? numbers[numbers.length - stride] : 0;
      numbers.push(before + (sum % 2 ? (1 - sum) / 2 : sum / 2));
      sum = 0;
      unit = 1;
    }
  }
  return numbers;
}

/** @param {Iterable<Box>} boxes @returns {Box} */
export function boxAround(boxes) {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const box of boxes) {
    left = Math.min(left, box[0]);
    top = Math.min(top, box[1]);
    right = Math.max(right, box[2]);
    bottom = Math.max(bottom, box[3]);
  }
  return [left, top, right, bottom];
}

/** @param {Box} a @param {Box} b */
export function boxesMeet(a, b) {
  return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
}

/** @param {Box} box */
export function middleOf(box) {
  return { x: (box[0] + box[2]) / 2, y: (box[1] + box[3]) / 2 };
}

/** @param {number} value @param {number} low @param {number} high */
export function clamp(value, low, high) {
  return Math.max(low, Math.min(high, value));
}

/**
 * The corners of a text, as x, y, x, y and so on.
 * @param {number[]} text x, y, width and height @param {Font} font
 */
export function textCorners([x, y, width, height], font) {
  const cos = Math.cos(font.angle), sin = Math.sin(font.angle), corners = [];
  for (const along of [-font.anchor * width, (1 - font.anchor) * width])
    for (const across of [-height / 2, height / 2])
      corners.push(x + along * cos - across * sin, y + along * sin + across * cos);
  return corners;
}

/** @param {number[]} line @returns {Box} */
export function boxOfLine(line) {
  /** @type {Box} */
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < line.length; i++) {
    box[i % 2] = Math.min(box[i % 2], line[i]);
    box[2 + i % 2] = Math.max(box[2 + i % 2], line[i]);
  }
  return box;
}

/** @param {string} shape @param {number[][]} lines @param {Style} style @returns {Box} */
function measure(shape, lines, style) {
  const [x, y, radius, inner, start, end] = lines[0];
  if (shape === "circle")
    return [x - radius, y - radius, x + radius, y + radius];
  if (shape === "text")
    return style.font ? boxOfLine(textCorners(lines[0], style.font)) : [x, y, x, y];
  if (shape !== "wedge")
    return boxAround(lines.map(boxOfLine));
  const rim = [];
  for (let step = 0; step <= 32; step++) {
    const angle = (start + (end - start) * step / 32) / 1e4;
    for (const reach of [inner, radius])
      rim.push(x + reach * Math.cos(angle), y + reach * Math.sin(angle));
  }
  return boxOfLine(rim);
}

/** @param {SceneData} scene @param {string[]} texts @returns {Mark[]} in the scene's order */
export function readMarks(scene, texts) {
  return scene.marks.map(fields => {
    const shape = SHAPES[fields[0]], style = scene.styles[fields[2]];
    const stride = ["box", "polygon", "path"].includes(shape) ? 2 : 0;
    const lines = fields[3].split(" ").map(line => unpack(line, stride).map(value => value / 100));
    return {
      shape, style, lines, role: texts[fields[1]], box: measure(shape, lines, style),
      label: texts[fields[4] || 0], id: texts[fields[5] || 0], parent: texts[fields[6] || 0],
      note: texts[fields[7] || 0], value: fields[8] === undefined ? null : fields[8],
      count: fields[9] || 0, listing: fields[10] || "",
    };
  });
}

/**
 * The published records behind a mark.
 * @param {Mark} mark
 */
export function rowsOf(mark) {
  return mark.rows || (mark.rows = unpack(mark.listing, 1));
}

/** @param {Mark} mark @param {Partial<Style>} changes @returns {Mark} */
export function restyled(mark, changes) {
  return { ...mark, style: { ...mark.style, ...changes } };
}
