// One figure against one cost, with the variants that no other beats on both.
import { costScale, linearScale, tickText, uprightGrid } from "./axes.js";
import { html, menu, part, shortened, svg, textWidth } from "./building.js";
import { cellInWords, heading, ranking, report } from "./data.js";
import { extentOf } from "./plots.js";

const FRAME = { width: 900, height: 400, left: 64, right: 880, top: 12, bottom: 356 };

/** @typedef {{variant: number, group: string, cost: number, merit: number}} Contender */
/** @typedef {{x: number, y: number, width: number}} Room - a line of text, from its left middle */

/**
 * Only variants that the figure compares can beat each other, and one alone makes no front.
 * @param {Contender[]} all
 */
function paretoFront(all) {
  return all.filter(one => {
    const rivals = all.filter(other => other !== one && other.group === one.group);
    return rivals.length > 0 && !rivals.some(other =>
      other.cost <= one.cost && other.merit >= one.merit &&
      (other.cost < one.cost || other.merit > one.merit));
  }).sort((a, b) => a.cost - b.cost);
}

/**
 * A name goes beside its point where there is room, and is otherwise left to the tooltip.
 * @param {string} name
 * @param {{x: number, y: number}} point
 * @param {Room[]} taken
 */
function placeName(name, { x, y }, taken) {
  const width = textWidth(name);
  const room = [0, -12, 12].flatMap(drop => [x + 9, x - 9 - width].map(
    left => ({ x: left, y: y + drop, width }))).find(tried =>
    tried.x > FRAME.left && tried.x + width < FRAME.width && taken.every(other =>
      Math.abs(other.y - tried.y) >= 12 || other.x >= tried.x + width ||
      tried.x >= other.x + other.width));
  if (!room)
    return "";
  taken.push(room);
  return svg("text", { x: room.x, y: room.y + 4 }, name);
}

/**
 * @param {import("./data.js").Measure} quality
 * @param {import("./data.js").Measure} cost
 */
function paretoPlot(quality, cost) {
  const all = ranking(quality).map(variant => ({
    variant, group: quality.cells[variant].group, cost: Number(cost.cells[variant].mean),
    merit: quality.better * Number(quality.cells[variant].mean),
  }));
  const front = paretoFront(all);
  const across = costScale(all.map(each => each.cost), FRAME.left, FRAME.right);
  const up = linearScale(all.flatMap(each => extentOf(quality.cells[each.variant]).slice(0, 2)),
    FRAME.bottom, FRAME.top);
  const at = (/** @type {Contender} */ each) =>
    ({ x: across.at(each.cost), y: up.at(each.merit * quality.better) });
  const taken = all.map(at).map(({ x, y }) => ({ x: x - 5, y, width: 10 }));
  const stairs = [...new Set(front.map(each => each.group))].map(group => svg("path", {
    class: "stairs",
    d: front.filter(each => each.group === group).map(at)
      .map(({ x, y }, i) => i ? `H${x}V${y}` : `M${x},${y}`).join(""),
  }));
  const ordered = [...new Set([...front, ...all])];
  const names = ordered.map(each => placeName(
    shortened(report.variants[each.variant].name, 220) + (each.group && ` (${each.group})`),
    at(each), taken));
  const points = ordered.map(each => {
    const cell = quality.cells[each.variant], { name } = report.variants[each.variant];
    const [low, high] = extentOf(cell).map(up.at), { x, y } = at(each);
    return svg("g", { class: front.includes(each) ? "front" : "beaten" },
      svg("title", {}, `${name}: ${cellInWords(cell)}, at ${cost.cells[each.variant].meanText}`),
      svg("path", { class: "interval", d: `M${x},${low}V${high}` }),
      svg("circle", { class: "mean", cx: x, cy: y, r: 5 }));
  });
  return svg("svg", { viewBox: `0 0 ${FRAME.width} ${FRAME.height}`, role: "img",
    "aria-label": `${quality.name} against ${cost.name}` },
  ...uprightGrid(across, FRAME.top, FRAME.bottom),
  ...up.ticks.flatMap(tick => [
    svg("path", { class: "grid", d: `M${FRAME.left},${up.at(tick)}H${FRAME.right}` }),
    svg("text", { class: "tick end", x: FRAME.left - 6, y: up.at(tick) + 4 }, tickText(tick))]),
  svg("text", { class: "middle", x: FRAME.width / 2, y: FRAME.height - 6 }, heading(cost)),
  svg("text", { class: "middle", transform: `translate(12 ${FRAME.bottom / 2}) rotate(-90)` },
    `${quality.name} (${quality.better > 0 ? "higher" : "lower"} is better)`),
  ...stairs, ...points.reverse(), svg("g", { class: "names" }, ...names));
}

export function showPareto() {
  const qualities = report.measures.filter(each => each.kind === "quality" && each.better);
  const costs = report.measures.filter(each => each.kind === "cost");
  part("trade").hidden = qualities.length === 0;
  menu("quality").append(...qualities.map(each => html("option", {}, each.name)));
  menu("cost").append(...costs.map(each => html("option", {}, each.name)));
  const draw = () => {
    const quality = qualities[menu("quality").selectedIndex];
    part("pareto").replaceChildren(paretoPlot(quality, costs[menu("cost").selectedIndex]));
    part("pareto-caveat").textContent = quality.caveat ? `${quality.name} ${quality.caveat}.` : "";
  };
  menu("quality").onchange = menu("cost").onchange = draw;
  if (qualities.length > 0)
    draw();
}
