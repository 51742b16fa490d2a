// Draws marks on a canvas, as sdk/scene/painter.c does on paper.
import { boxesMeet } from "./scene.js";

/**
 * @typedef {import("./scene.js").Mark} Mark
 * @typedef {import("./labelling.js").Label} Label
 *
 * @typedef {object} Lens screen = offset + scale * page
 * @property {number} scale
 * @property {number} x
 * @property {number} y
 * @property {number} fit the scale at which the whole picture is seen
 * @property {import("./scene.js").Box} seen the part of the page that is on the screen
 */

/** For measuring text, and asking whether a point is in a path. */
export const tester = /** @type {CanvasRenderingContext2D} */
  (document.createElement("canvas").getContext("2d"));

/** @param {Mark} mark */
export function pathOf(mark) {
  if (mark.path)
    return mark.path;
  const path = mark.path = new Path2D();
  const [x, y, radius, inner, start, end] = mark.lines[0];
  if (mark.shape === "circle") {
    path.arc(x, y, radius, 0, 2 * Math.PI);
  } else if (mark.shape === "wedge") {
    const whole = end - start > 62831;
    path.arc(x, y, radius, start / 1e4, end / 1e4);
    if (whole)
      path.moveTo(x + inner * Math.cos(end / 1e4), y + inner * Math.sin(end / 1e4));
    path.arc(x, y, inner, end / 1e4, start / 1e4, true);
    path.closePath();
  } else {
    for (const line of mark.lines) {
      for (let i = 0; i < line.length; i += 2)
        path[i ? "lineTo" : "moveTo"](line[i], line[i + 1]);
      if (mark.shape !== "path")
        path.closePath();
    }
  }
  return path;
}

/**
 * A circle's radius on the page. An item's grows more slowly than the zoom, so that heaps part.
 * @param {Mark} mark @param {Lens} lens
 */
export function radiusOf(mark, lens) {
  const radius = mark.lines[0][2];
  if (mark.role !== "item" || radius === 0)
    return radius;
  return Math.max(radius * Math.sqrt(Math.min(1, lens.fit / lens.scale)), 0.7 / lens.scale);
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Mark[]} marks
 * @param {Lens} lens
 * @param {(mark: Mark) => number} strength from 0 for a mark that is dimmed to 1
 */
export function paintShapes(context, marks, lens, strength) {
  const thickness = Math.min(lens.scale, Math.max(lens.fit, 0.6));
  let fill = "", stroke = "";
  context.save();
  context.transform(lens.scale, 0, 0, lens.scale, lens.x, lens.y);
  context.lineJoin = context.lineCap = "round";
  for (const mark of marks) {
    const style = mark.style, round = mark.shape === "circle", line = mark.lines[0];
    if (!boxesMeet(mark.box, lens.seen) || round && !line[2])
      continue;
    // A dimmed area is whitened, since its parent would shine through it.
    const dimness = 1 - strength(mark), thin = round || mark.shape === "path";
    context.globalAlpha = thin ? 1 - 0.9 * dimness : 1;
    if (round) {
      context.beginPath();
      context.arc(line[0], line[1], radiusOf(mark, lens), 0, 2 * Math.PI);
    }
    if (style.fill && mark.shape !== "path") {
      if (fill !== style.fill)
        context.fillStyle = fill = style.fill;
      round ? context.fill() : context.fill(pathOf(mark), "evenodd");
      if (dimness > 0 && !thin) {
        context.fillStyle = fill = `rgba(255,255,255,${0.8 * dimness})`;
        context.fill(pathOf(mark), "evenodd");
      }
    }
    if (style.stroke && style.width > 0) {
      if (stroke !== style.stroke)
        context.strokeStyle = stroke = style.stroke;
      context.lineWidth = Math.max(style.width * thickness, 0.3) / lens.scale;
      round ? context.stroke() : context.stroke(pathOf(mark));
    }
  }
  context.restore();
}

/** @param {import("./scene.js").Font} font @param {number} size */
export function fontOf({ italic, weight, family }, size) {
  return `${italic ? "italic " : ""}${weight} ${size.toFixed(1)}px ${JSON.stringify(family)}, `
    + "Carlito, Calibri, system-ui, sans-serif";
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Label} label @param {Lens} lens
 * @param {string} marker the colour of a highlighter behind it, or ""
 */
export function paintLabel(context, { mark, font, size, x, y, width }, lens, marker) {
  const lines = mark.label.split("\n"), pitch = 1.2 * size;
  context.save();
  context.translate(lens.x + lens.scale * x, lens.y + lens.scale * y);
  context.rotate(font.angle);
  if (marker) {
    context.fillStyle = marker;
    context.fillRect(-font.anchor * width - 2, -lines.length * pitch / 2, width + 4,
      lines.length * pitch);
  }
  context.font = fontOf(font, size);
  context.textAlign = font.anchor === 0 ? "left" : font.anchor === 1 ? "right" : "center";
  context.lineJoin = "round";
  context.lineWidth = 0.22 * size;
  context.strokeStyle = mark.style.stroke;
  context.fillStyle = marker ? "#14171a" : mark.style.fill;
  // The width holds the text to its box, even for a reader who lacks the font.
  lines.forEach((line, i) => {
    const baseline = (i - (lines.length - 1) / 2) * pitch + 0.37 * size;
    if (mark.style.stroke && !marker)
      context.strokeText(line, 0, baseline, width);
    context.fillText(line, 0, baseline, width);
  });
  context.restore();
}

/**
 * Draws round a mark.
 * @param {CanvasRenderingContext2D} context
 * @param {Mark} mark
 * @param {Lens} lens
 */
export function paintOutline(context, mark, lens) {
  let path = pathOf(mark);
  if (mark.shape === "circle") {
    path = new Path2D();
    path.arc(mark.lines[0][0], mark.lines[0][1], radiusOf(mark, lens) + 3 / lens.scale, 0, 7);
  }
  context.save();
  context.transform(lens.scale, 0, 0, lens.scale, lens.x, lens.y);
  context.lineJoin = "round";
  for (const [colour, width] of Object.entries({ "#ffffff": 4.5, "#14171a": 2 })) {
    context.strokeStyle = colour;
    context.lineWidth = width / lens.scale;
    context.stroke(path);
  }
  context.restore();
}
