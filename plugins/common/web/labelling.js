// Labels by zoom level. Text that would be too small to read is enlarged, and is then shown only
// where it covers no more important text and stays within the shape that it names. The choice
// depends on the scale alone, so nothing flickers while the reader pans.
import { boxOfLine, boxesMeet, clamp, restyled, textCorners } from "./scene.js";
import { pathOf, tester } from "./paint.js";
import { setInBox } from "./wrapping.js";

/**
 * @typedef {import("./scene.js").Mark} Mark
 * @typedef {import("./scene.js").Box} Box
 * @typedef {import("./scene.js").Font} Font
 *
 * @typedef {object} Label
 * @property {Mark} mark
 * @property {Font} font
 * @property {number} size on the screen, as is the width
 * @property {number} width
 * @property {number} x on the page, as is the box
 * @property {number} y
 * @property {Box} box
 * @property {boolean} enlarged
 */

const LEAST_SIZE = 10, USUAL_AT_MOST = 16, CELL = 64;

/**
 * @param {Mark} mark @param {number} size @param {number} scale
 * @param {Mark | undefined} holder the shape that it must stay in
 * @param {Box} content the box of the whole picture
 * @returns {?Label}
 */
function sizeLabel(mark, size, scale, holder, content) {
  const font = /** @type {Font} */ (mark.style.font);
  const growth = size / scale / font.size, enlarged = growth > 1.001;
  let [x, y, width, height] = mark.lines[0];
  const lines = mark.label.split("\n");
  // From afar, a country is called by the first part of its name.
  if (mark.role === "name" && growth > 2 && lines.length > 1) {
    width *= Math.min(1, 1.15 * lines[0].length / Math.max(...lines.map(line => line.length)));
    height /= lines.length;
    mark = { ...mark, label: lines[0].replace(/,$/, "") };
  }
  if (mark.pivot)
    [x, y] = [x + (growth - 1) * (x - mark.pivot.x), y + (growth - 1) * (y - mark.pivot.y)];
  width *= growth;
  height = height * growth - 0.15 * size / scale;
  y += (mark.drop || 0) * size / scale;
  if (enlarged && (!holder || holder.shape === "box")) {
    const room = holder ? holder.box : content, slack = (holder ? 2 : -20) / scale;
    const box = boxOfLine(textCorners([x, y, width, height], font));
    x += Math.max(0, room[0] - box[0] + slack / 2) - Math.max(0, box[2] - room[2] + slack / 2);
    y += Math.max(0, room[1] - box[1] + slack / 2) - Math.max(0, box[3] - room[3] + slack / 2);
  }
  const corners = textCorners([x, y, width, height], font), box = boxOfLine(corners);
  if (enlarged && holder) {
    if (box[2] - box[0] > holder.box[2] - holder.box[0]
        || box[3] - box[1] > holder.box[3] - holder.box[1])
      return null;
    for (let i = 0; holder.shape !== "box" && i < corners.length; i += 2)
      if (!tester.isPointInPath(pathOf(holder), corners[i], corners[i + 1], "evenodd"))
        return null;
  }
  // A heading that has outgrown its band takes the band's colour with it.
  if (enlarged && holder && holder.shape === "box"
      && (holder.isBranch || mark.style.fill.startsWith("#f")))
    mark = restyled(mark, { fill: mark.style.fill.slice(0, 7), stroke: holder.style.fill });
  return { mark, font, size, x, y, box, enlarged, width: width * scale };
}

/**
 * An amount that stands after a name in print does so at any size.
 * @param {Mark} text @param {Label | undefined} name @param {number} scale
 * @returns {Mark}
 */
function following(text, name, scale) {
  const [, y, width, height] = text.lines[0];
  return name && name.font.anchor === 0 && !name.font.angle && name.mark.lines[0][1] === y
    ? { ...text, lines: [[name.box[2] + 0.6 * name.size / scale, y, width, height]] } : text;
}

/**
 * Enters the label in the grid if it has room there.
 * @param {Map<number, Label[]>} grid @param {Label} label @param {number} scale
 * @param {boolean} held by a shape of its own, where it can only meet the labels of others within
 */
function claimRoom(grid, label, scale, held) {
  const gap = (held ? 0 : label.mark.from === undefined ? 2.5 : 10) / scale;
  const [left, top, right, bottom] = label.box;
  /** @type {Box} */
  const room = [left - 2 * gap, top - gap / 2, right + 2 * gap, bottom + gap / 2];
  const [firstX, firstY, lastX, lastY] = room.map(edge => Math.floor(edge * scale / CELL));
  const cells = [];
  for (let x = firstX; x <= lastX; x++)
    for (let y = firstY; y <= lastY; y++)
      cells.push(x * 65536 + y);
  const clashes = (/** @type {Label} */ other) =>
    (label.enlarged || other.enlarged) && boxesMeet(room, other.box);
  if (!(held && label.font.angle) && cells.some(cell => (grid.get(cell) || []).some(clashes)))
    return false;
  for (const cell of cells)
    grid.set(cell, [...grid.get(cell) || [], label]);
  return true;
}

/**
 * @param {Mark[]} texts the most important first
 * @param {number} scale
 * @param {Box} content
 * @param {(text: Mark) => Mark | undefined} holderOf
 * @param {(text: Mark) => boolean} isWanted whether it goes before all others, at any scale
 */
export function placeLabels(texts, scale, content, holderOf, isWanted) {
  const sizeOf = (/** @type {Mark} */ text) => text.style.font ? text.style.font.size : 0;
  const sizes = texts.filter(text => text.from === undefined).map(sizeOf).sort((a, b) => a - b);
  const usual = sizes[sizes.length >> 1] || LEAST_SIZE;
  const shown = texts.filter(text => !isWanted(text) && scale >= (text.from || 0));
  /** @type {Label[]} */
  const labels = [];
  const grid = new Map(), names = new Map();
  const lastOf = new Map(texts.map(text => [text.parent, text]));
  /** @type {Set<Mark>} the shapes whose further texts, such as an amount, are not to be shown */
  const closed = new Set();
  for (const text of [...texts.filter(isWanted), ...shown]) {
    const natural = sizeOf(text) * Math.min(scale, USUAL_AT_MOST / usual), holder = holderOf(text);
    if (holder && closed.has(holder))
      continue;
    const least = text.from !== undefined ? 11
      : holder ? LEAST_SIZE : LEAST_SIZE * clamp((sizeOf(text) / usual) ** 0.3, 1, 1.3);
    const claim = (/** @type {?Label} */ label) =>
      label !== null && claimRoom(grid, label, scale, Boolean(holder)) && labels.push(label) > 0;
    if (holder && holder.shape === "box" && holder.role === "datum" && !holder.isBranch) {
      const size = clamp(natural, LEAST_SIZE, USUAL_AT_MOST), last = lastOf.get(holder.id);
      const amount = last && last !== text ? last.label : "";
      // A heading above may have grown into the first line.
      [0, 0.6 * size].some(inset => claim(setInBox(text, amount, holder, size, scale, inset)));
      closed.add(holder);
      continue;
    }
    const most = names.has(holder) ? Math.min(least, names.get(holder).size) : least;
    const tries = natural >= least ? [natural]
      : holder || text.role === "axis" ? [Math.max(natural, most), Math.max(natural, 8)] : [least];
    const moved = following(text, names.get(holder), scale);
    const isShown = tries.some(size => claim(sizeLabel(moved, size, scale, holder, content)));
    // An amount would puzzle without its name.
    if (holder && !isShown)
      closed.add(holder);
    else if (holder)
      names.set(holder, labels[labels.length - 1]);
  }
  return labels;
}
