// What the figure was made from, how, and what is promised of it.
import { counted, formatNumber, make } from "../../common/web/elements.js";

/**
 * The lines of a note, each parted at its tabs.
 * @param {?string} note
 */
function tableOf(note) {
  return (note || "").split("\n").filter(Boolean).map(line => line.split("\t"));
}

/** @param {string} heading @param {HTMLElement[]} content */
function part(heading, content) {
  return content.length ? [make("h3", {}, heading), ...content] : [];
}

/**
 * @param {Record<string, ?string>} notes
 * @param {string[]} notices
 * @param {import("./records.js").RecordsData} records
 */
export function describeFigure(notes, notices, { count, columns, link, withheld }) {
  const say = (/** @type {string[]} */ ...lines) =>
    lines.filter(Boolean).map(line => make("p", {}, line));
  const names = (/** @type {{name: string}[]} */ list) => list.map(each => each.name).join(", ");
  const linkedBy = link.flatMap(each => typeof each === "string" ? [] : [each]);
  const narrowing = Object.entries({ filter: "Kept", shown: "Shown", selection: "Selected",
    search: "Coloured by the search" }).map(([key, verb]) => notes[key] ? `${verb}: ${notes[key]}`
    : "");
  const figures = tableOf(notes.figures).filter(figure => figure[2]).map(([step, name, value,
    help]) => make("tr", {}, make("td", { title: step }, name, make("small", {}, help || "")),
    make("td", { className: "number" }, formatNumber(Number(value)))));
  return [
    ...part("Data", say(counted(count, "record") + (notes.source ? ` of ${notes.source}` : ""),
      ...narrowing)),
    ...part("Methods", say((notes.methods || "").split(", ").join(" → "), "Made with Smap.")),
    ...part("Guarantees", tableOf(notes.guarantees).map(([verdict, words]) => verdict === "held"
      ? make("p", { className: "held" }, words)
      : make("p", { className: "failed" }, `Not met: ${words}`))),
    ...part("Measures", figures.length ? [make("table", {}, ...figures)] : []),
    ...part("What is published", say(`Columns: ${names(columns) || "none"}.`,
      linkedBy.length ? `Links are made from: ${names(linkedBy)}.` : "",
      ...[...new Set(withheld.map(each => each.reason))].map(reason =>
        `Left out as ${reason}: ${names(withheld.filter(each => each.reason === reason))}.`),
      ...notices.map(notice => `${notice}.`))),
    ...part("Getting about", say("Drag to pan. Scroll, pinch or double-click to zoom. With the "
      + "keyboard: arrows pan, + and − zoom, 0 shows all, Enter picks what is in the middle, / "
      + "searches and Escape clears.", "The page's address holds the view, for you to share.")),
  ];
}
