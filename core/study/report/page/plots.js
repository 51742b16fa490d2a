// A plot for each figure: a row a variant, with its seeds, their mean and its interval.
import { linearScale, uprightGrid } from "./axes.js";
import { html, part, shortened, svg, textWidth } from "./building.js";
import { cellInWords, heading, ranking, report } from "./data.js";

const PLOT_WIDTH = 400, ROW_HEIGHT = 20, WIDEST_NAME = 190;

/**
 * All that a cell draws along the axis.
 * @param {import("./data.js").Cell} cell
 */
export function extentOf(cell) {
  const mean = Number(cell.mean), margin = cell.margin ?? 0;
  return [mean - margin, mean + margin, ...cell.values.map(value => value ?? mean)];
}

/**
 * @param {import("./data.js").Cell} cell
 * @param {string} name
 * @param {import("./axes.js").Scale} scale
 * @param {{left: number, y: number}} place
 */
function plotRow(cell, name, scale, { left, y }) {
  const [low, high, ...values] = extentOf(cell).map(scale.at);
  return svg("g", { class: cell.best ? "best" : "" },
    svg("title", {}, `${name}: ${cellInWords(cell)}`),
    svg("text", { class: "end", x: left - 8, y: y + 4 }, shortened(name, WIDEST_NAME)),
    svg("path", { class: "interval", d: `M${low},${y}H${high}` }),
    ...values.map(x => svg("path", { class: "seed", d: `M${x},${y - 6}v12` })),
    svg("circle", { class: "mean", cx: scale.at(Number(cell.mean)), cy: y, r: 4 }));
}

/** @param {import("./data.js").Measure} measure */
function plotOf(measure) {
  const variants = ranking(measure), { cells } = measure;
  const widest = Math.max(...variants.map(each => textWidth(report.variants[each].name)));
  const left = Math.min(widest, WIDEST_NAME) + 16;
  const scale = linearScale(variants.flatMap(each => extentOf(cells[each])), left, PLOT_WIDTH - 18);
  let bottom = 0;
  const rows = variants.flatMap((variant, i) => {
    const cell = cells[variant], opens = cell.group !== cells[variants[i - 1]]?.group;
    const top = bottom += opens && i > 0 ? 6 : 0;
    bottom += ROW_HEIGHT;
    const row = plotRow(cell, report.variants[variant].name, scale, { left, y: bottom - 10 });
    return !opens || !cell.group ? [row] : [
      svg("path", { class: "divide", d: i ? `M0,${top - 3}H${PLOT_WIDTH}` : "" }),
      svg("text", { class: "group end", x: PLOT_WIDTH, y: top + 14 }, cell.group), row];
  });
  return html("figure", {},
    html("figcaption", {}, html("h3", {}, heading(measure)),
      html("p", { class: "faint" }, measure.help ?? ""),
      measure.caveat ? html("p", { class: "caveat" }, `It ${measure.caveat}.`) : ""),
    svg("svg", { viewBox: `0 0 ${PLOT_WIDTH} ${bottom + 22}`, role: "img",
      "aria-label": `${measure.name} for each variant` },
    ...uprightGrid(scale, 0, bottom + 2), ...rows));
}

export function showPlots() {
  const leading = report.measures.filter(measure => measure.headline);
  part("plots").append(...[...new Set([...leading, ...report.measures])].map(plotOf));
}
