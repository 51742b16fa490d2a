// The table of means, which sorts by any column.
import { html, menu, part } from "./building.js";
import { heading, ranking, report } from "./data.js";

/** @typedef {import("./data.js").Measure} Measure */

/** @type {{by: ?Measure, direction: number}} */
const order = { by: null, direction: 1 };

/** @param {import("./data.js").Cell} cell */
function tableCell(cell) {
  const values = cell.values.filter(value => value !== null);
  if (cell.meanText === null)
    return html("td", { class: "faint", title: "Not defined for this variant" }, "–");
  return html("td", { class: cell.best ? "best" : "", title: values.join(", ") },
    cell.best ? html("strong", {}, cell.meanText) : cell.meanText,
    cell.marginText ? html("span", { class: "margin" }, ` ±${cell.marginText}`) : "",
    cell.group ? html("sup", {}, cell.group) : "");
}

/** @param {?Measure} measure - null for the variants' names */
function columnHead(measure) {
  const name = measure?.name ?? "variant";
  const button = html("button", { title: measure?.help ?? "In the study's order" },
    measure ? heading(measure) : name);
  button.onclick = () => {
    order.direction = order.by === measure ? -order.direction : 1;
    order.by = measure;
    showTable();
    [...part("figures").querySelectorAll("button")]
      .find(each => each.textContent === button.textContent)?.focus();
  };
  const falls = order.direction * (measure ? measure.better || 1 : -1) > 0;
  const sort = order.by !== measure ? "none" : falls ? "descending" : "ascending";
  return html("th", { scope: "col", "aria-sort": sort }, button);
}

/** Those that have no value stay last. */
function orderedVariants() {
  const all = [...report.variants.keys()];
  if (!order.by)
    return order.direction > 0 ? all : all.reverse();
  return [...new Set([...ranking(order.by, order.direction), ...all])];
}

/** @param {Measure[]} measures */
function showCaveats(measures) {
  const caveats = new Set(measures.map(measure => measure.caveat).filter(Boolean));
  part("caveats").replaceChildren(...[...caveats].map(caveat => {
    const names = measures.filter(each => each.caveat === caveat).map(each => each.name);
    return html("li", {}, names.length > 1 ? "Each of " : "", html("b", {}, names.join(", ")),
      ` ${caveat}.`);
  }));
}

export function showTable() {
  const measures = report.measures.filter(each => each.headline || menu("extent").value === "all");
  const rows = orderedVariants().map(index => {
    const { name, trouble } = report.variants[index];
    const flag = trouble ? html("a", { class: "trouble", href: "#runs" }, trouble) : "";
    return html("tr", {}, html("th", { scope: "row" }, html("bdi", {}, name), " ", flag),
      ...measures.map(measure => tableCell(measure.cells[index])));
  });
  part("figures").replaceChildren(
    html("thead", {}, html("tr", {}, ...[null, ...measures].map(columnHead))),
    html("tbody", {}, ...rows));
  showCaveats(measures);
}
