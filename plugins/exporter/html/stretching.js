// A figure of nothing but boxes can take the screen's shape: each keeps its share of the area.
import { clamp } from "../../common/web/scene.js";

/** @typedef {import("../../common/web/scene.js").Mark} Mark */

/** @param {Mark} mark @param {number} factor */
function stretchMark(mark, factor) {
  const { box, lines } = mark;
  if (mark.shape === "text") {
    const shift = (factor - 1) * lines[0][1];
    lines[0][1] += shift;
    mark.box = [box[0], box[1] + shift, box[2], box[3] + shift];
  } else {
    mark.lines = lines.map(line => line.map((value, i) => i % 2 ? factor * value : value));
    mark.box = [box[0], factor * box[1], box[2], factor * box[3]];
    mark.path = undefined;
  }
}

/** @param {import("./view.js").View} view which is already drawn */
export function stretchToScreen(view) {
  const { stage } = view, [left, top, right, bottom] = stage.content;
  const { width, height } = stage.room();
  if (width <= 0 || height <= 0 || !stage.shapes.length || bottom <= top || right <= left
      || stage.shapes.some(mark => mark.shape !== "box"))
    return;
  const filling = view.stretch * height / width * (right - left) / (bottom - top);
  const factor = clamp(filling, 0.7, 4) / view.stretch;
  for (const mark of [...stage.shapes, ...stage.texts])
    stretchMark(mark, factor);
  stage.content = [left, factor * top, right, factor * bottom];
  stage.camera = { ...stage.camera, y: factor * stage.camera.y };
  view.start = { ...view.start, y: factor * view.start.y };
  view.stretch *= factor;
  stage.refresh();
}
