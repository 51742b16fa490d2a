// Puts a map together as points, node-link or countries, with or without its overlays, from the
// marks of its scene and the spare ones that spares.c added.
import { restyled, rowsOf } from "../../common/web/scene.js";

/** @typedef {import("../../common/web/scene.js").Mark} Mark */

const LAND = ["sea", "shallows", "coast", "country", "province"], INK = "#22262b";

/** @param {Mark} mark @returns {Mark} the mark as it lies under an overlay */
function bleached(mark) {
  switch (mark.role) {
  case "country": return restyled(mark, { fill: "#f7f7f5", stroke: "" });
  case "item": return restyled(mark, { fill: "#80838650" });
  case "link": return restyled(mark, { stroke: "#8e919430" });
  default: return mark;
  }
}

/**
 * Two overlays may show one value, so their kind is told too. Their marks' ids begin with it.
 * @param {{title: string, marks: Mark[]}} overlay
 */
export function nameOfOverlay({ title, marks }) {
  const datum = marks.find(mark => mark.id.includes(":"));
  return datum ? `${datum.id[0].toUpperCase()}${datum.id.split(":")[0].slice(1)}: ${title}` : title;
}

export class Renderings {
  /**
   * @param {Mark[]} own the scene's marks, without the page's furniture
   * @param {Mark[]} spares
   * @param {Map<string, string>} countryOf the id of each item's country
   */
  constructor(own, spares, countryOf) {
    /** @type {Mark[]} */
    this.base = [];
    /** @type {{title: string, marks: Mark[]}[]} */
    this.overlays = [];
    for (const mark of own)
      if (mark.role === "overlay")
        this.overlays.push({ title: mark.label, marks: [] });
      else if (this.overlays.length && !["legend", "highlight"].includes(mark.role))
        this.overlays[this.overlays.length - 1].marks.push(mark);
      else
        this.base.push(mark);
    this.countryOf = countryOf;
    this.shareRecords(own, spares);
    const replaced = new Set(spares.map(mark => mark.role));
    this.parts = [...this.base.filter(mark => !replaced.has(mark.role)), ...spares];
    const has = (/** @type {Mark[]} */ marks, /** @type {string} */ role) =>
      marks.some(mark => mark.role === role);
    this.native = has(own, "country") ? "countries" : has(own, "link") ? "node-link" : "points";
    this.choices = ["points", ...has(this.parts, "link") ? ["node-link"] : [],
      ...has(this.parts, "country") ? ["countries"] : []];
  }

  /**
   * The page holds each list of records once. A spare has that of its namesake, a new country
   * those of its items, and an overlay's mark those of its parent.
   * @param {Mark[]} own @param {Mark[]} spares
   */
  shareRecords(own, spares) {
    const owners = new Map([...spares, ...own].filter(mark => mark.count).map(m => [m.id, m]));
    const lists = new Map(spares.filter(mark => mark.role === "country" && !owners.has(mark.id))
      .map(country => [country.id, { country, rows: new Set(), unlisted: 0 }]));
    for (const [id, country] of lists.size ? this.countryOf : []) {
      const item = owners.get(id), list = lists.get(country);
      if (item && list) {
        rowsOf(item).forEach(row => list.rows.add(row));
        list.unlisted += item.count - rowsOf(item).length;
      }
    }
    for (const { country, rows, unlisted } of lists.values())
      owners.set(country.id, Object.assign(country,
        { rows: [...rows].sort((a, b) => a - b), count: rows.size + unlisted }));
    for (const mark of [...spares, ...this.overlays.flatMap(overlay => overlay.marks)]) {
      const owner = owners.get(mark.role === "datum" ? mark.parent : mark.id);
      if (owner && !mark.count)
        Object.assign(mark, { count: owner.count, listing: owner.listing, rows: owner.rows });
    }
  }

  /**
   * @param {string} rendering
   * @param {string} overlay "all", "none" or its number from 1
   * @returns {Mark[]}
   */
  marks(rendering, overlay) {
    const over = this.overlays.filter((_, i) => overlay === "all" || overlay === `${i + 1}`)
      .flatMap(each => each.marks);
    if (rendering === this.native && (overlay === "all" || !this.overlays.length))
      return [...this.base, ...over];
    const onLand = rendering === "countries";
    const boxed = this.native === "countries" && this.parts.some(mark => mark.role === "label")
      && !this.base.some(mark => mark.role === "item" && mark.box[2] > mark.box[0]);
    // A cartogram's discs have left their places, and the words would mislead.
    const moved = over.some(mark => mark.id.startsWith("cartogram:"));
    const isFill = (/** @type {Mark} */ mark) => mark.id.startsWith("choropleth:country:")
      && mark.shape === "polygon";
    const tints = new Map(over.filter(isFill).map(mark => [mark.parent, mark.style.fill]));
    const marks = [];
    for (const part of this.parts) {
      if (LAND.includes(part.role) && !onLand || part.role === "link" && rendering !== "node-link"
          || moved && part.shape === "text")
        continue;
      const mark = over.length ? bleached(part) : part;
      const tint = !onLand && tints.get(this.countryOf.get(mark.id) || "");
      if (mark.role === "item" && onLand && boxed)
        marks.push({ ...mark, lines: [[...mark.lines[0].slice(0, 2), 0]] });
      else if (tint)
        marks.push(restyled(mark, { fill: tint, stroke: "#5a2a2050", width: 1 }));
      else if (mark.shape === "text" && (!onLand || this.overlays.length))
        marks.push(restyled(mark, { stroke: onLand && boxed ? "" : "#ffffffc8",
          fill: this.overlays.length ? INK : mark.style.fill }));
      else
        marks.push(mark);
      if (over.length && part.role === "country")
        marks.push({ ...restyled(part, { fill: "", stroke: "#3c4148b0", width: 1, layer: 10 }),
          id: "", label: "", count: 0 });
    }
    return [...marks, ...over.filter(mark => onLand || !isFill(mark))];
  }
}
