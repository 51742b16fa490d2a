// Labels for a figure that can be zoomed, where print had one size.
import { clamp, middleOf } from "../../common/web/scene.js";

/** @typedef {import("../../common/web/scene.js").Mark} Mark */

const LONGEST_LABEL = 48, NAMED_RADIUS = 7;

/**
 * Labels for the marks that had no room for one in print, to appear on zooming in.
 * @param {Mark[]} marks
 * @param {number} from the scale from which items have them
 */
export function latentLabels(marks, from) {
  const parents = new Set(marks.filter(mark => mark.role !== "highlight").map(m => m.parent));
  const font = { family: "Lato", weight: 400, italic: false, size: 0.01, anchor: 0.5, angle: 0 };
  const style = { fill: "#22262b", stroke: "#ffffffd8", width: 1, layer: 300, font };
  const isMap = marks.some(mark => mark.role === "item");
  return marks.filter(mark => mark.label && mark.id && !parents.has(mark.id)
    && mark.role === (isMap ? "item" : "datum") && ["box", "wedge", "circle"].includes(mark.shape))
    .map(mark => {
      const isNode = !isMap && mark.shape === "circle", { x, y: middle } = middleOf(mark.box);
      const y = isNode ? mark.box[3] + 0.01 : middle;
      const letters = [...mark.label.replace(/\s+/g, " ")];
      const label = letters.slice(0, LONGEST_LABEL).join("") + (letters[LONGEST_LABEL] ? "…" : "");
      const ems = 0.5 * label.length + 0.5 * label.replace(/[^A-Z\u2e80-\uffff]/g, "").length;
      return /** @type {Mark} */ ({ ...mark, shape: "text", role: "label", label, id: "", count: 0,
        parent: mark.id, style, box: [x, y, x, y], drop: isMap ? 0.9 : 0.6 * +isNode,
        from: isMap ? from : isNode ? NAMED_RADIUS / mark.lines[0][2] : 0,
        lines: [[x, y, ems * font.size, 1.2 * font.size]] });
    });
}

/**
 * A label beside a disc must grow away from it, and shrink towards it.
 * @param {Mark[]} marks
 */
export function tieLabelsToDiscs(marks) {
  const discs = new Map(marks.filter(mark => mark.shape === "circle").map(mark => [mark.id, mark]));
  for (const text of marks) {
    const disc = text.shape === "text" && text.parent ? discs.get(text.parent) : undefined;
    if (disc)
      text.pivot = { x: clamp(disc.lines[0][0], text.box[0], text.box[2]),
        y: clamp(disc.lines[0][1], text.box[1], text.box[3]) };
  }
}
