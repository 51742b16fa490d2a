// Sets a box's name afresh for the size that the box has on the screen. The lines that were broken
// for print would not fit a small screen, and would stay cut short however far the reader zoomed.
import { fontOf, tester } from "./paint.js";

/** @typedef {import("./scene.js").Mark} Mark */

const FEWEST_LETTERS = 5, MOST_LINES = 5;

/**
 * Breaks between words, and cuts short what is still too wide or too long.
 * @param {string} text @param {number} width in the tester's font @param {number} mostLines
 */
function wrapped(text, width, mostLines) {
  const fits = (/** @type {string} */ line) => tester.measureText(line).width <= width;
  const words = text.trim().split(/\s+/), lines = [];
  while (words.length && lines.length < mostLines) {
    let line = /** @type {string} */ (words.shift());
    while (words.length && fits(`${line} ${words[0]}`))
      line += ` ${words.shift()}`;
    if (fits(line) && (!words.length || lines.length + 1 < mostLines)) {
      lines.push(line);
      continue;
    }
    const letters = [...line].slice(0, width / 3);
    while (letters.length && !fits(`${letters.join("")}…`))
      letters.pop();
    return lines.join("").length + letters.length < FEWEST_LETTERS ? []
      : [...lines, `${letters.join("")}…`];
  }
  return lines;
}

/**
 * @param {Mark} text whose look it takes
 * @param {string} amount a last line, if there is room
 * @param {Mark} holder
 * @param {number} size on the screen, as is the inset from the top
 * @param {number} scale
 * @param {number} inset
 * @returns {?import("./labelling.js").Label}
 */
export function setInBox(text, amount, holder, size, scale, inset) {
  const [left, top, right, bottom] = holder.box, pitch = 1.2 * size, margin = 0.2 * size;
  const room = (right - left) * scale - 2 * margin;
  const mostLines = Math.floor(((bottom - top) * scale - inset - margin) / pitch);
  if (room < 1.2 * size || mostLines < 1 || !text.style.font)
    return null;
  const font = { ...text.style.font, anchor: 0, angle: 0 };
  tester.font = fontOf(font, size);
  const lines = wrapped(holder.label, room, Math.min(mostLines, MOST_LINES));
  if (!lines.length)
    return null;
  if (amount && lines.length < mostLines && tester.measureText(amount).width <= room)
    lines.push(amount);
  const width = Math.max(...lines.map(line => tester.measureText(line).width));
  const x = left + margin / scale, first = top + (inset + margin) / scale;
  const height = lines.length * pitch / scale;
  return { mark: { ...text, label: lines.join("\n") }, font, size, x, y: first + height / 2, width,
    box: [x, first, x + width / scale, first + height], enlarged: true };
}
