// Sets a scene's legend again as HTML, which flows to any width and can be read aloud. The marks do
// not say what they are to each other, so that is read from their order and places.
import { boxAround, boxesMeet, middleOf } from "../../common/web/scene.js";
import { make, swatch } from "../../common/web/elements.js";
import { paintShapes } from "../../common/web/paint.js";

/** @typedef {import("../../common/web/scene.js").Mark} Mark */

const LARGEST_KEY = 160;

/**
 * A key that is not a plain patch, at the size that it has in the figure.
 * @param {Mark} mark
 * @param {number} scale
 */
function drawKey(mark, scale) {
  const { x, y } = middleOf(mark.box), width = mark.box[2] - mark.box[0];
  if (mark.shape !== "circle")
    scale = 16 / Math.max(width, mark.box[3] - mark.box[1], 1);
  const side = Math.min(Math.ceil(Math.max(width * scale, 16)) + 4, LARGEST_KEY);
  const canvas = make("canvas", { width: 2 * side, height: 2 * side });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  canvas.style.width = `${side}px`;
  context.scale(2, 2);
  paintShapes(context, [mark], { scale, fit: scale, x: side / 2 - scale * x,
    y: side / 2 - scale * y, seen: mark.box }, () => 1);
  return canvas;
}

/**
 * Takes patches that lie side by side, and the ticks below them, off the front of the marks.
 * @param {Mark[]} marks
 * @param {number} length how many patches there are
 */
function takeRamp(marks, length) {
  const patches = marks.splice(0, length), box = boxAround(patches.map(patch => patch.box));
  const share = (/** @type {number} */ x) => `${100 * (x - box[0]) / (box[2] - box[0])}%`;
  const bar = make("div"), ramp = make("div", { className: "ramp" }, bar);
  bar.style.background = `linear-gradient(to right, ${patches.map((patch, i) => patch.style.fill
    + ` ${share(patch.box[0])} ${share(i + 1 < length ? patches[i + 1].box[0] : box[2])}`)})`;
  let taken = -Infinity;
  while (marks.length && marks[0].box[1] >= middleOf(box).y
         && marks[0].box[1] < box[3] + 1.5 * (box[3] - box[1])) {
    const tick = /** @type {Mark} */ (marks.shift()), { x } = middleOf(tick.box);
    const half = (tick.label.length + 1) * (box[2] - box[0]) / 70;
    if (tick.shape === "text" && x - half > taken) {
      ramp.appendChild(make("span", {}, tick.label)).style.left = share(x);
      taken = x + half;
    }
  }
  return ramp;
}

/**
 * Takes the lines of one paragraph off the front of the marks.
 * @param {Mark[]} marks
 */
export function takeParagraph(marks) {
  let last = /** @type {Mark} */ (marks.shift()), text = last.label;
  while (marks.length && marks[0].style === last.style && marks[0].box[0] === last.box[0]
         && marks[0].box[1] - last.box[3] < 0.3 * (last.box[3] - last.box[1])) {
    last = /** @type {Mark} */ (marks.shift());
    text += ` ${last.label}`;
  }
  return last.style.font && last.style.font.weight >= 600 ? make("h3", {}, text)
    : make("p", { className: "faint" }, text);
}

/** @param {Mark} key @param {number} scale */
function keyElement(key, scale) {
  return key.shape === "box" && key.style.fill ? swatch(key.style.fill) : drawKey(key, scale);
}

/**
 * Takes a row of a table off the front of the marks, if one is there. Its name comes last, since a
 * layout gives it the room that the figures to its right have left.
 * @param {Mark[]} marks @param {number} scale
 */
function takeRow(marks, scale) {
  const { y } = middleOf(marks[0].box);
  const end = marks.findIndex(mark => Math.abs(middleOf(mark.box).y - y) > 0.5);
  const row = marks.slice(0, end < 0 ? undefined : end), name = row[row.length - 1];
  row.sort((a, b) => a.box[0] - b.box[0]);
  if (!name.style.font || name.shape !== "text" || name === row[row.length - 1])
    return null;
  marks.splice(0, row.length);
  return make(name.style.font.weight >= 600 && name === row[0] ? "h3" : "div",
    { className: "entry" }, ...row.map(mark => mark.shape !== "text" ? keyElement(mark, scale)
      : make("span", { className: mark === name ? "words" : "faint number" }, mark.label)));
}

/**
 * @param {Mark[]} legend its marks
 * @param {number} scale of the figure on the screen
 * @returns {HTMLElement[]}
 */
export function setLegend(legend, scale) {
  const marks = [...legend], elements = [];
  while (marks.length) {
    const key = marks[0];
    const follows = (/** @type {number} */ i) => i < marks.length && marks[i].shape === "box"
      && Math.abs(marks[i].box[1] - key.box[1]) < 0.1 && marks[i].box[0] < marks[i - 1].box[2] + 1;
    let length = 1;
    while (follows(length))
      length++;
    const row = takeRow(marks, scale);
    if (row) {
      elements.push(row);
    } else if (key.shape === "text") {
      elements.push(takeParagraph(marks));
    } else if (length > 1) {
      elements.push(takeRamp(marks, length));
    } else {
      const words = make("span", { className: "words" });
      marks.shift();
      while (marks.length && marks[0].shape === "text"
             && boxesMeet(marks[0].box, [key.box[2], key.box[1], Infinity, key.box[3]])
             && (!words.firstChild || marks[0].box[1] > key.box[1] + 1)) {
        const { label } = /** @type {Mark} */ (marks.shift());
        words.append(words.firstChild ? make("small", {}, label) : label);
      }
      elements.push(make("div", { className: "entry" }, keyElement(key, scale), words));
    }
  }
  return elements;
}
