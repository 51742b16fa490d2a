// The map as a condition shows it, with letters on the clusters that a question is about.
import { boxAround, middleOf, readMarks, restyled } from "../../common/web/scene.js";
import { Stage } from "../../common/web/stage.js";
import { make } from "../../common/web/elements.js";
import { study } from "./study.js";

/**
 * @typedef {import("../../common/web/scene.js").Mark} Mark
 * @typedef {import("./study.js").Condition} Condition
 * @typedef {{x: number, y: number}} Point
 */

const LABEL_SHARE = 0.82, DROP = -0.85;
const placedMarks = study.placements.map(({ scene }) => readMarks(scene, study.texts));

/** @param {Mark} item @param {number} radius @returns {Mark} */
function asDot(item, radius) {
  const { x, y } = middleOf(item.box);
  return { ...restyled(item, { fill: item.style.fill.slice(0, 7) }), lines: [[x, y, radius]],
    box: [x - radius, y - radius, x + radius, y + radius] };
}

/** @param {string} colour as #rrggbb */
function darker(colour) {
  return `rgb(${[1, 3, 5].map(i => Math.round(0.55 * parseInt(colour.substr(i, 2), 16)))})`;
}

/**
 * @param {Mark} label
 * @param {Mark | undefined} dot which it stands above and takes its colour from
 * @returns {Mark}
 */
function asLettering(label, dot) {
  const font = /** @type {import("../../common/web/scene.js").Font} */ (label.style.font);
  const [x, y, width, height] = label.lines[0];
  return { ...restyled(label, { font: { ...font, size: LABEL_SHARE * font.size },
    ...dot && { fill: darker(dot.style.fill), stroke: "#ffffffc0" } }),
  lines: [[x, y, LABEL_SHARE * width, LABEL_SHARE * height]], drop: dot ? DROP : 0 };
}

/**
 * Labels would hide the discs of a printed map, and with them the clusters. So they are set smaller
 * than their boxes, above dots. Those are all of one size, which gives nothing away.
 * @param {Condition} condition @param {boolean} withLabels
 */
function marksOf(condition, withLabels) {
  const all = placedMarks[condition.placement], onLand = condition.rendering === "countries";
  const heights = all.filter(mark => mark.role === "label").map(label => label.lines[0][3]);
  const radius = onLand ? 0 : 0.22 * heights.sort((a, b) => a - b)[heights.length >> 1];
  const items = new Map(all.map(mark => [mark.id, mark]));
  return all.flatMap(mark => {
    if (mark.role === "label")
      return withLabels ? [asLettering(mark, onLand ? undefined : items.get(mark.parent))] : [];
    if (mark.role === "item")
      return [heights.length ? asDot(mark, radius) : mark];
    // In print the links are a texture. Here each must be followed by eye.
    if (mark.role === "link")
      return condition.links ? [restyled(mark, { stroke: `${mark.style.stroke.slice(0, 7)}b8`,
        width: 1.6 * mark.style.width })] : [];
    return onLand ? [mark] : [];
  });
}

export class Figure {
  constructor() {
    this.stage = new Stage(study.title);
    this.condition = study.conditions[0];
    /** @type {Map<HTMLElement, Point>} */
    this.pins = new Map();
    this.stage.onPresent = () => this.placePins();
    this.stage.canvas.onkeydown = () => this.stage.element.classList.add("keyed");
  }

  /** @param {Condition} condition @param {boolean} withLabels */
  show(condition, withLabels) {
    const all = placedMarks[condition.placement], { stage } = this;
    this.condition = condition;
    this.pins.forEach((_, pin) => pin.remove());
    this.pins.clear();
    // Every rendering is fitted to the land, so that all have one scale.
    stage.content = boxAround(all.filter(mark => mark.role !== "sea").map(mark => mark.box));
    stage.camera = { zoom: 1, ...middleOf(stage.content) };
    stage.marked = new Set();
    stage.element.classList.remove("keyed");
    stage.show(marksOf(condition, withLabels));
  }

  /** @param {HTMLElement} pin @param {Point} point on the page */
  pin(pin, point) {
    this.pins.set(pin, point);
    this.stage.element.append(pin);
    this.placePins();
  }

  placePins() {
    const lens = this.stage.lens();
    for (const [pin, { x, y }] of this.pins) {
      pin.style.left = `${lens.x + lens.scale * x}px`;
      pin.style.top = `${lens.y + lens.scale * y}px`;
    }
  }

  /** @param {number} cluster @param {string} letter */
  letter(cluster, letter) {
    const heart = study.placements[this.condition.placement].clusters[cluster];
    const pin = make("span", { className: "pin" }, letter);
    pin.style.borderColor = this.condition.rendering === "countries" ? heart.pastel : heart.strong;
    this.pin(pin, heart);
  }

  /**
   * A click in the units of items.csv, and how far it is from an item, against the map's diagonal.
   * @param {Point} point on the page @param {string} id of the item's mark
   */
  measure(point, id) {
    const { scale, x, y, diagonal } = study.placements[this.condition.placement];
    const goal = middleOf(/** @type {Mark} */ (this.stage.named.get(id)).box);
    const rounded = (/** @type {number} */ value) => Number(value.toPrecision(6));
    const miss = Math.hypot(point.x - goal.x, point.y - goal.y) / scale;
    return { x: rounded((point.x - x) / scale), y: rounded((point.y - y) / scale),
      error: Number((miss / diagonal).toFixed(5)) };
  }
}
