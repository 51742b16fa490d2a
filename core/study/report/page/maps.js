// The maps side by side. Pointing at an item finds it in all of them.
import { html, menu, part, shortened, textWidth } from "./building.js";
import { report } from "./data.js";

const SIDE = 400, BORDER = 10, GRID = 1000, MOST_NAMES = 7, UNCLASSED = "#c3c8ce";
const CLASS_COLOURS = ["#1f6fb4", "#e8801a", "#2f9e55", "#d1343a", "#8a5fc0", "#8c5a3c", "#e072b8",
  "#17b0c4", "#b3ad1c", "#23306e", "#7fd08a", "#f2b48a"];

/** @typedef {{x: number, y: number, cluster: number, known: string, label: string}} Dot */
/** @typedef {{x: number, y: number, size: number, name: string}} Centre */
/** @typedef {{canvas: HTMLCanvasElement, dots: Dot[], centres: Centre[]}} Panel */

/** @type {Panel[]} */
const panels = [];

/** @type {Map<string, string>} */
const classColours = new Map();

/** @param {import("./data.js").Sketch} sketch */
function panelOf(sketch) {
  const numbers = sketch.points ?? [], scale = (SIDE - 2 * BORDER) / GRID;
  const dots = Array.from({ length: numbers.length / 5 }, (_, i) => {
    const [x, y, cluster, known, label] = numbers.slice(5 * i, 5 * i + 5);
    return { x: BORDER + x * scale, y: BORDER + y * scale, cluster, known: report.texts[known],
      label: report.texts[label] };
  });
  const centres = sketch.clusters.map(name => ({ x: 0, y: 0, size: 0, name: name.split(", ")[0] }));
  for (const dot of dots.filter(each => each.cluster >= 0)) {
    const centre = centres[dot.cluster];
    centre.x += (dot.x - centre.x) / ++centre.size;
    centre.y += (dot.y - centre.y) / centre.size;
  }
  const canvas = html("canvas", { width: 2 * SIDE, height: 2 * SIDE, role: "img",
    "aria-label": `The map of ${report.variants[sketch.variant].name}` });
  return { canvas, dots, centres };
}

/**
 * A cluster's hue is its direction from the middle, so that maps which match have like colours.
 * @param {Panel} panel
 * @param {Dot} dot
 */
function colourOf(panel, dot) {
  if (menu("colouring").value === "class")
    return classColours.get(dot.known) ?? UNCLASSED;
  const centre = panel.centres[dot.cluster];
  if (!centre)
    return CLASS_COLOURS[0];
  const hue = Math.atan2(centre.y - SIDE / 2, centre.x - SIDE / 2) * 180 / Math.PI;
  return `hsl(${hue.toFixed(0)}, 62%, ${[42, 62, 28][dot.cluster % 3]}%)`;
}

/**
 * Prints each name that does not run into an earlier one.
 * @param {CanvasRenderingContext2D} pen
 * @param {Array<{x: number, y: number, name: string}>} names
 */
function letter(pen, names) {
  /** @type {Array<{x: number, y: number, half: number}>} */
  const printed = [];
  Object.assign(pen, { font: `12px ${getComputedStyle(document.body).fontFamily}`, lineWidth: 3.5,
    textAlign: "center", lineJoin: "round", fillStyle: "#22262b", strokeStyle: "#ffffffe0" });
  for (const { x: middle, y, name } of names) {
    const text = shortened(name, SIDE - 2 * BORDER), half = textWidth(text) / 2 + 3;
    const x = Math.max(half, Math.min(SIDE - half, middle));
    if (printed.some(other => Math.abs(other.y - y) < 15 &&
        Math.abs(other.x - x) < half + other.half))
      continue;
    printed.push({ x, y, half });
    pen.strokeText(text, x, y + 4);
    pen.fillText(text, x, y + 4);
  }
}

/**
 * @param {Panel} panel
 * @param {string} sought - the label of the item to ring, if any
 */
function paint(panel, sought) {
  const pen = /** @type {CanvasRenderingContext2D} */ (panel.canvas.getContext("2d"));
  const radius = Math.max(1.3, Math.min(6, 80 / Math.sqrt(panel.dots.length)));
  const disc = (/** @type {Dot} */ dot, /** @type {number} */ size) => {
    pen.beginPath();
    pen.arc(dot.x, dot.y, size, 0, 2 * Math.PI);
  };
  pen.setTransform(2, 0, 0, 2, 0, 0);
  pen.clearRect(0, 0, SIDE, SIDE);
  for (const dot of panel.dots) {
    pen.fillStyle = colourOf(panel, dot);
    disc(dot, radius);
    pen.fill();
  }
  const found = sought ? panel.dots.find(dot => dot.label === sought) : undefined;
  if (!found) {
    letter(pen, panel.centres.filter(centre => centre.size > 0).slice(0, MOST_NAMES));
    return;
  }
  Object.assign(pen, { lineWidth: 2, strokeStyle: "#22262b" });
  disc(found, radius + 4);
  pen.stroke();
  letter(pen, [{ x: found.x, y: found.y + (found.y < 30 ? 20 : -18), name: sought }]);
}

let lastSought = "";

/**
 * @param {Panel} panel
 * @param {PointerEvent} event
 */
function seek(panel, event) {
  const scale = SIDE / panel.canvas.clientWidth;
  const distance = (/** @type {Dot} */ dot) =>
    Math.hypot(dot.x - event.offsetX * scale, dot.y - event.offsetY * scale);
  const nearest = panel.dots.reduce((a, b) => distance(b) < distance(a) ? b : a);
  const sought = event.type !== "pointerleave" && distance(nearest) < 12 ? nearest.label : "";
  if (sought !== lastSought)
    panels.forEach(each => paint(each, sought));
  lastSought = sought;
}

/** @param {import("./data.js").Sketch} sketch */
function mapFigure(sketch) {
  const { name, runs, items, kind, records } = report.variants[sketch.variant];
  const facts = [kind ? `${items.toLocaleString("en")} ${kind}`
    : `${records.toLocaleString("en")} records`, `seed ${report.seeds[sketch.seed]}`];
  if (sketch.target !== null)
    facts.push(`fit ${sketch.fit?.toFixed(2)} to ${report.variants[sketch.target].name}`);
  const caption = html("figcaption", {},
    html("h3", {}, html("a", { href: `./${runs[sketch.seed].link}` }, name)),
    html("p", { class: "faint" }, facts.join(" · ")));
  if (sketch.picture)
    return html("figure", {}, caption, html("img", {
      src: `data:image/png;base64,${sketch.picture}`, alt: `The figure of ${name}`,
    }));
  const panel = panelOf(sketch);
  panel.canvas.onpointermove = panel.canvas.onpointerleave = event => seek(panel, event);
  panels.push(panel);
  return html("figure", {}, caption, panel.canvas);
}

/** The commonest classes get the colours. */
function showClasses() {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const { known } of panels.flatMap(panel => panel.dots).filter(dot => dot.known))
    counts.set(known, (counts.get(known) ?? 0) + 1);
  [...counts].sort((a, b) => b[1] - a[1]).slice(0, CLASS_COLOURS.length)
    .forEach(([known], i) => classColours.set(known, CLASS_COLOURS[i]));
  const others = counts.size > classColours.size ? [["the others", UNCLASSED]] : [];
  part("classes").append(...[...classColours, ...others].map(([known, colour]) => {
    const swatch = html("i");
    swatch.style.background = colour;
    return html("li", {}, swatch, known);
  }));
  if (counts.size === 0)
    menu("colouring").remove(0);
}

export function showMaps() {
  part("gallery").append(...report.maps.map(mapFigure));
  part("maps").hidden = report.maps.length === 0;
  part("turned").hidden = panels.length === 0;
  part("unshown").textContent = report.maps.length < report.variants.length
    ? `${report.maps.length} of the ${report.variants.length} variants are shown.` : "";
  showClasses();
  const recolour = () => {
    part("classes").hidden = menu("colouring").value !== "class";
    panels.forEach(panel => paint(panel, ""));
  };
  menu("colouring").onchange = recolour;
  recolour();
}
