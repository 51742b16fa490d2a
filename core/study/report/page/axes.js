// Scales, and the grid lines that show them.
import { svg } from "./building.js";

/** @typedef {{at: (value: number) => number, ticks: number[]}} Scale */

/**
 * @param {number[]} values - all that must fit
 * @param {number} from - where the least lies
 * @param {number} to
 * @returns {Scale}
 */
export function linearScale(values, from, to) {
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  const size = Math.max(Math.abs(least), Math.abs(most));
  const room = most - least > size * 1e-5 ? (most - least) * 0.07 : size * 0.1 || 1;
  const low = least - room, span = most + room - low;
  const rough = span / Math.max(2, Math.abs(to - from) / 60);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find(factor => factor * power >= rough * 0.8) ?? 10);
  const ticks = [];
  for (let i = Math.ceil(low / step); i * step <= low + span; i++)
    ticks.push(Number((i * step).toPrecision(10)));
  return { at: value => from + (value - low) / span * (to - from), ticks };
}

/**
 * Logarithmic where the values span more than a factor of ten.
 * @param {number[]} values
 * @param {number} from
 * @param {number} to
 * @returns {Scale}
 */
export function costScale(values, from, to) {
  const least = Math.min(...values), most = Math.max(...values);
  if (least <= 0 || most < 10 * least)
    return linearScale(values, from, to);
  const powers = linearScale(values.map(Math.log10), from, to);
  const ticks = [];
  for (let power = Math.floor(Math.log10(least)); 10 ** power <= most; power++)
    ticks.push(...[1, 2, 5].map(factor => Number((factor * 10 ** power).toPrecision(1))));
  const at = (/** @type {number} */ value) => powers.at(Math.log10(value));
  return { at, ticks: ticks.filter(tick => at(tick) >= from && at(tick) <= to) };
}

/** @param {number} value */
export function tickText(value) {
  return value.toLocaleString("en", {
    maximumSignificantDigits: 7, notation: Math.abs(value) >= 1e5 ? "compact" : "standard",
  });
}

/**
 * @param {Scale} scale
 * @param {number} top
 * @param {number} bottom
 */
export function uprightGrid(scale, top, bottom) {
  return scale.ticks.flatMap(tick => [
    svg("path", { class: "grid", d: `M${scale.at(tick)},${top}V${bottom}` }),
    svg("text", { class: "tick middle", x: scale.at(tick), y: bottom + 14 }, tickText(tick)),
  ]);
}
