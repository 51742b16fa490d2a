// Mouse, touch and keyboard on a stage.

/** @typedef {import("./stage.js").Stage} Stage */

const DRAG_FROM = 5;

/** @param {Stage} stage @param {MouseEvent} event */
function placeOf(stage, event) {
  const corner = stage.canvas.getBoundingClientRect();
  return { x: event.clientX - corner.left, y: event.clientY - corner.top };
}

/**
 * The middle of the fingers that are down, and how far apart they are.
 * @param {Map<number, {x: number, y: number}>} fingers
 */
function gripOf(fingers) {
  const [a, b = a] = fingers.values();
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, span: Math.hypot(a.x - b.x, a.y - b.y) };
}

/** @param {Stage} stage */
function followPointers(stage) {
  const canvas = stage.canvas, fingers = new Map();
  let travelled = 0;
  canvas.addEventListener("pointerdown", event => {
    if (event.button !== 0)
      return;
    canvas.setPointerCapture(event.pointerId);
    travelled = fingers.size ? Infinity : 0;
    fingers.set(event.pointerId, placeOf(stage, event));
  });
  canvas.addEventListener("pointermove", event => {
    const place = placeOf(stage, event);
    if (!fingers.has(event.pointerId))
      return stage.onHover(place);
    const before = gripOf(fingers);
    fingers.set(event.pointerId, place);
    const after = gripOf(fingers);
    travelled += Math.hypot(after.x - before.x, after.y - before.y);
    if (travelled < DRAG_FROM)
      return;
    stage.pan(after.x - before.x, after.y - before.y);
    if (before.span > 0 && after.span > 0)
      stage.zoomBy(after.span / before.span, after);
  });
  canvas.addEventListener("pointerup", event => fingers.delete(event.pointerId));
  canvas.addEventListener("pointercancel", event => fingers.delete(event.pointerId));
  canvas.addEventListener("pointerleave", () => stage.onHover(null));
  canvas.addEventListener("click", event => {
    if (travelled < DRAG_FROM && event.detail < 2)
      stage.onPick(placeOf(stage, event));
  });
}

/** @param {Stage} stage */
export function followGestures(stage) {
  followPointers(stage);
  stage.canvas.addEventListener("dblclick", event => stage.zoomBy(2, placeOf(stage, event)));
  stage.canvas.addEventListener("wheel", event => {
    event.preventDefault();
    // A pinch on a touchpad comes as small turns of the wheel with Control held.
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 4 : 1);
    stage.zoomBy(2 ** Math.max(-1, Math.min(1, -pixels / 300)), placeOf(stage, event));
  }, { passive: false });
  stage.canvas.addEventListener("keydown", event => {
    const step = event.shiftKey ? 8 : 60;
    /** @type {Record<string, () => void>} */
    const actions = {
      ArrowLeft: () => stage.pan(step, 0), ArrowRight: () => stage.pan(-step, 0),
      ArrowUp: () => stage.pan(0, step), ArrowDown: () => stage.pan(0, -step),
      "+": () => stage.zoomBy(1.5), "=": () => stage.zoomBy(1.5), "-": () => stage.zoomBy(1 / 1.5),
      "0": () => stage.reset(), Home: () => stage.reset(),
      Enter: () => stage.onPick(stage.middle()),
    };
    if (event.key in actions && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      actions[event.key]();
    }
  });
}
