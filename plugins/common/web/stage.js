// A canvas that shows marks through a camera. While the camera moves, the last painting is only
// shifted and scaled, which costs the same for any number of marks; at rest it is painted afresh.
import { boxesMeet, clamp, middleOf } from "./scene.js";
import { button, make } from "./elements.js";
import { followGestures } from "./gestures.js";
import { paintLabel, paintOutline, paintShapes, pathOf, radiusOf, tester } from "./paint.js";
import { placeLabels } from "./labelling.js";

/**
 * @typedef {import("./scene.js").Mark} Mark
 * @typedef {import("./scene.js").Box} Box
 * @typedef {import("./paint.js").Lens} Lens
 * @typedef {{x: number, y: number}} Point
 * @typedef {{image: HTMLCanvasElement, lens: Lens}} Painting
 */

const REST_MILLISECONDS = 120, MARGIN = 14, MOST_ZOOM = 256, MARKER = "#ffe14d";

export class Stage {
  /** @param {string} name for a screen reader */
  constructor(name) {
    this.canvas = make("canvas", { tabIndex: 0 });
    this.canvas.setAttribute("role", "application");
    this.canvas.setAttribute("aria-label", `${name}. Arrow keys pan, plus and minus zoom, `
      + "and Enter picks what is in the middle.");
    const buttons = [button("+", () => this.zoomBy(2)), button("−", () => this.zoomBy(0.5)),
      button("⌂", () => this.reset())];
    ["Zoom in", "Zoom out", "Show all"].forEach((title, i) =>
      buttons[i].setAttribute("aria-label", buttons[i].title = title));
    this.element = make("div", { className: "stage" }, this.canvas,
      make("div", { className: "sight" }), make("div", { className: "zoom" }, ...buttons));
    this.camera = { zoom: 1, x: 0, y: 0 };
    this.background = "#fff";
    /** @type {Box} */ this.content = [0, 0, 1, 1];
    /** @type {Mark[]} */ this.shapes = [];
    /** @type {Mark[]} */ this.texts = [];
    /** @type {Map<string, Mark>} */ this.named = new Map();
    /** @type {import("./labelling.js").Label[]} */ this.labels = [];
    /** @type {?Map<string, number>} by id, for those that may be dimmed */ this.strengths = null;
    /** @type {Set<string>} the ids of the marks that are pointed out */ this.marked = new Set();
    /** @type {?Painting} */ this.painting = null;
    /** @type {?Painting} fills the rim that a pan uncovers */ this.overview = null;
    /** @type {(place: Point) => void} */ this.onPick = () => {};
    /** @type {(place: ?Point) => void} */ this.onHover = () => {};
    this.onRest = () => {};
    this.onPresent = () => {};
    this.labelScale = this.frame = this.timer = 0;
    followGestures(this);
    new ResizeObserver(() => this.refresh()).observe(this.element);
    // A window that goes to another screen changes its pixels but not its size.
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).onchange = () => this.refresh();
  }

  /** @param {Mark[]} marks */
  show(marks) {
    const sea = marks.find(mark => mark.role === "sea");
    const rank = (/** @type {Mark} */ text) =>
      (text.role === "name" ? 1e6 : 0) + (text.style.font ? text.style.font.size : 0);
    this.background = sea ? sea.style.fill : "#fff";
    this.shapes = marks.filter(mark => mark.shape !== "text" && mark !== sea)
      .sort((a, b) => a.style.layer - b.style.layer);
    this.texts = marks.filter(mark => mark.shape === "text" && mark.style.font && mark.style.fill)
      .sort((a, b) => rank(b) - rank(a));
    this.named = new Map(this.shapes.filter(mark => mark.id).map(mark => [mark.id, mark]));
    for (const mark of this.shapes) {
      const parent = this.named.get(mark.parent);
      if (parent && mark.role === "datum")
        parent.isBranch = true;
    }
    this.refresh();
  }

  middle() {
    return { x: this.element.clientWidth / 2, y: this.element.clientHeight / 2 };
  }

  /** Within the margins. */
  room() {
    const { clientWidth, clientHeight } = this.element;
    return { width: clientWidth - 2 * MARGIN, height: clientHeight - 2 * MARGIN };
  }

  /** @returns {Lens} */
  lens(camera = this.camera) {
    const [left, top, right, bottom] = this.content, half = this.middle();
    const { width, height } = this.room();
    const fit = Math.max(1e-3, Math.min(width / (right - left), height / (bottom - top), 1e3));
    const scale = fit * camera.zoom, across = (half.x + 8) / scale, down = (half.y + 8) / scale;
    return { scale, fit, x: half.x - scale * camera.x, y: half.y - scale * camera.y,
      seen: [camera.x - across, camera.y - down, camera.x + across, camera.y + down] };
  }

  /** @param {Point} place on the screen */
  onPage(place) {
    const lens = this.lens();
    return { x: (place.x - lens.x) / lens.scale, y: (place.y - lens.y) / lens.scale };
  }

  /** @param {{zoom: number, x: number, y: number}} camera */
  moveTo({ zoom, x, y }) {
    const [left, top, right, bottom] = this.content;
    this.camera = { zoom: clamp(zoom, 1, MOST_ZOOM), x: clamp(x, left, right),
      y: clamp(y, top, bottom) };
    this.onHover(null);
    this.element.dataset.state = "moving";
    this.frame = this.frame || requestAnimationFrame(() => this.present());
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.paint(), REST_MILLISECONDS);
  }

  reset() {
    this.moveTo({ zoom: 1, ...middleOf(this.content) });
  }

  /** @param {number} across @param {number} down */
  pan(across, down) {
    const { zoom, x, y } = this.camera, { scale } = this.lens();
    this.moveTo({ zoom, x: x - across / scale, y: y - down / scale });
  }

  /** @param {number} factor @param {Point} place on the screen, which stays where it is */
  zoomBy(factor, place = this.middle()) {
    const { zoom, x, y } = this.camera, held = this.onPage(place);
    const ratio = zoom / clamp(zoom * factor, 1, MOST_ZOOM);
    this.moveTo({ zoom: zoom / ratio, x: held.x + (x - held.x) * ratio,
      y: held.y + (y - held.y) * ratio });
  }

  /** Call it when the marks, their strengths or which are marked have changed. */
  refresh() {
    this.labelScale = 0;
    this.overview = null;
    this.element.dataset.state = "moving";
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.paint());
  }

  /** @param {Mark} mark */
  strengthOf(mark) {
    const strength = this.strengths
      ? this.strengths.get(mark.shape === "text" ? mark.parent : mark.id) : 1;
    return strength !== undefined ? strength : mark.role === "link" ? 0.3 : 1;
  }

  /**
   * A new picture of the shapes.
   * @param {Lens} lens
   * @param {number} density
   */
  paintGround(lens, density) {
    const image = make("canvas", { width: Math.ceil(this.element.clientWidth * density),
      height: Math.ceil(this.element.clientHeight * density) });
    const context = /** @type {CanvasRenderingContext2D} */ (image.getContext("2d"));
    context.fillStyle = this.background;
    context.fillRect(0, 0, image.width, image.height);
    context.scale(density, density);
    paintShapes(context, this.shapes, lens, mark => this.strengthOf(mark));
    return context;
  }

  /**
   * The shape that a text lies in and must not outgrow.
   * @param {Mark} text
   */
  holderOf(text) {
    const parent = this.named.get(text.parent), { x, y } = middleOf(text.box);
    return parent && parent.role !== "item" && parent.shape !== "path"
      && tester.isPointInPath(pathOf(parent), x, y, "evenodd") ? parent : undefined;
  }

  paint() {
    cancelAnimationFrame(this.frame);
    clearTimeout(this.timer);
    this.frame = 0;
    if (!this.element.clientWidth || !this.element.clientHeight)
      return;
    const lens = this.lens(), context = this.paintGround(lens, devicePixelRatio);
    const isMarked = (/** @type {Mark} */ text) => this.marked.has(text.parent);
    if (!this.overview && this.camera.zoom > 1) {
      const whole = this.lens({ zoom: 1, ...middleOf(this.content) });
      this.overview = { image: this.paintGround(whole, 1).canvas, lens: whole };
    }
    if (this.labelScale !== lens.scale) {
      const isLit = (/** @type {Mark} */ text) => Number(this.strengthOf(text) > 0.15);
      this.labels = placeLabels([...this.texts].sort((a, b) => isLit(b) - isLit(a)), lens.scale,
        this.content, text => this.holderOf(text), isMarked);
    }
    this.labelScale = lens.scale;
    for (const mark of this.shapes.filter(shape => this.marked.has(shape.id)))
      if (mark.box[2] > mark.box[0] && (mark.role !== "item" || mark.style.fill))
        paintOutline(context, mark, lens);
    for (const label of this.labels.filter(each => boxesMeet(each.box, lens.seen))) {
      const lit = isMarked(label.mark) && label.mark.parent.startsWith("item:");
      context.globalAlpha = lit ? 1 : 0.3 + 0.7 * this.strengthOf(label.mark);
      paintLabel(context, label, lens, lit ? MARKER : "");
    }
    this.painting = { image: context.canvas, lens };
    this.canvas.width = context.canvas.width;
    this.canvas.height = context.canvas.height;
    this.present();
    this.element.dataset.state = "painted";
    this.onRest();
  }

  present() {
    const context = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    const now = this.lens(), { width, height } = this.canvas, half = this.middle();
    const across = width / half.x / 2, down = height / half.y / 2;
    this.frame = 0;
    context.fillStyle = this.background;
    context.fillRect(0, 0, width, height);
    for (const painting of [this.overview, this.painting])
      if (painting) {
        const then = painting.lens, growth = now.scale / then.scale;
        context.drawImage(painting.image, Math.round(across * (now.x - growth * then.x)),
          Math.round(down * (now.y - growth * then.y)), growth * width, growth * height);
      }
    this.onPresent();
  }

  /**
   * What is at a place on the screen: by its label, else the nearest dot, else the topmost shape.
   * @param {Point} place @param {(mark: Mark) => boolean} counts
   */
  markAt(place, counts) {
    const { x, y } = this.onPage(place), lens = this.lens(), slack = 5 / lens.scale;
    for (const { mark } of this.labels.filter(label => boxesMeet(label.box, [x, y, x, y])))
      for (const named of [this.named.get(mark.parent), mark])
        if (named && counts(named))
          return named;
    let found, least = slack;
    tester.lineWidth = slack;
    for (let i = this.shapes.length - 1; i >= 0 && least > 0; i--) {
      const mark = this.shapes[i], [middleX, middleY, radius] = mark.lines[0];
      if (!boxesMeet(mark.box, [x - slack, y - slack, x + slack, y + slack]) || !counts(mark))
        continue;
      if (mark.shape === "circle") {
        const gap = Math.hypot(x - middleX, y - middleY) - radiusOf(mark, lens);
        if (radius > 0 && gap < least)
          [found, least] = [mark, gap];
      } else if (mark.shape === "path" ? tester.isPointInStroke(pathOf(mark), x, y)
        : tester.isPointInPath(pathOf(mark), x, y, "evenodd")) {
        return found || mark;
      }
    }
    return found;
  }
}
