// One scene on the page. Its title, captions and legend become HTML; the rest goes on a stage.
import { boxAround, boxesMeet, clamp, middleOf } from "../../common/web/scene.js";
import { readMarks, rowsOf } from "../../common/web/scene.js";
import { button, counted, formatNumber, make, swatch } from "../../common/web/elements.js";
import { setLegend, takeParagraph } from "./legend.js";
import { latentLabels, tieLabelsToDiscs } from "./lettering.js";
import { Renderings, nameOfOverlay } from "./renderings.js";
import { Stage } from "../../common/web/stage.js";
import { stretchToScreen } from "./stretching.js";

/**
 * @typedef {import("../../common/web/scene.js").Mark} Mark
 * @typedef {import("../../common/web/scene.js").Box} Box
 * @typedef {import("../../common/web/scene.js").SceneData} SceneData
 *
 * @typedef {object} ViewData
 * @property {string} id
 * @property {Box} page
 * @property {Box} frame
 * @property {[number, number, number]} camera zoom, and the centre in fractions of the frame
 * @property {SceneData} scene
 * @property {{spares: SceneData, items: string, membership: number[]}} [map] the membership has
 *   an item's id, then its cluster, and so on
 */

// A cue says that a click would expand its slice, which takes a layout and so the workbench.
const FURNITURE = ["page", "breadcrumb", "footnote", "cue"];

/** @param {Mark} mark */
const isLegend = mark => mark.role.endsWith("legend") || mark.role === "key";

/**
 * A legend's words that stand within a box of the figure are that box's heading, and stay there.
 * @param {Mark[]} marks
 */
function keepHeadings(marks) {
  const boxes = marks.filter(mark => mark.role === "datum" && mark.shape === "box");
  for (const mark of marks.filter(each => isLegend(each) && each.shape === "text" && each.count))
    if (boxes.some(({ box }) => boxesMeet(box, mark.box)))
      mark.role = "name";
}

/**
 * A box that has no records of its own, such as a substrate's region, lists those within it.
 * @param {Mark[]} marks
 */
function gatherRecords(marks) {
  const bare = new Map(marks.filter(mark => mark.role === "datum" && mark.id && !mark.count)
    .map(mark => [mark.id, mark]));
  for (const mark of marks) {
    const parent = mark.role === "datum" && bare.get(mark.parent);
    if (parent) {
      parent.count += mark.count;
      rowsOf(mark).forEach(row => rowsOf(parent).push(row));
    }
  }
}

/**
 * Whether it has something to tell when the pointer is on it.
 * @param {Mark} mark
 */
export function isPickable(mark) {
  return mark.count > 0 || mark.shape !== "text" && mark.label !== "" && mark.role !== "province";
}

export class View {
  /** @param {ViewData} data @param {string[]} texts */
  constructor(data, texts) {
    const all = readMarks(data.scene, texts), { map } = data;
    this.data = data;
    keepHeadings(all);
    gatherRecords(all);
    tieLabelsToDiscs(all);
    this.own = all.filter(mark => !FURNITURE.includes(mark.role));
    const words = all.filter(mark => mark.shape === "text" && /[\p{L}\p{N}]/u.test(mark.label));
    const wordsOf = (/** @type {string} */ role) => words.filter(mark => mark.role === role);
    const page = wordsOf("page"), font = page.length && page[0].style.font;
    const heading = font && font.weight >= 600 ? page.shift() : undefined;
    this.title = heading ? heading.label : "";
    // A view that bears the page's title may give its own name in a note.
    this.name = heading && heading.note || this.title;
    this.subtitle = page.length ? /** @type {Mark} */ (page.shift()).label : "";
    this.trail = [wordsOf("breadcrumb").map(mark => mark.label).join(" › "),
      ...page.filter(mark => mark.box[1] < data.frame[1]).map(mark => mark.label)].filter(Boolean);
    this.footnotes = wordsOf("footnote").sort((a, b) => a.box[1] - b.box[1]);
    const countryOf = new Map();
    /** @type {Map<string, number>} how many items each country has */
    this.sizes = new Map();
    for (let i = 0; map && i < map.membership.length; i += 2) {
      const country = `country:${map.membership[i + 1]}`;
      countryOf.set(texts[map.membership[i]], country);
      this.sizes.set(country, (this.sizes.get(country) || 0) + 1);
    }
    this.renderings = map && new Renderings(this.own, readMarks(map.spares, texts), countryOf);
    this.rendering = this.renderings ? this.renderings.native : "";
    this.overlay = "all";
    /** @type {Mark[]} */ this.marks = [];
    this.stage = new Stage(this.title || data.id);
    const drawn = [...this.own, ...this.renderings ? this.renderings.parts : []].filter(mark =>
      !isLegend(mark) && mark.role !== "sea" && !mark.id.startsWith("heatmap:"));
    this.stage.content = /** @type {Box} */ (boxAround(drawn.map(mark => mark.box)).map((edge, i) =>
      isFinite(edge) ? clamp(edge, data.page[i % 2], data.page[2 + i % 2]) : data.frame[i]));
    const [zoom, across, down] = data.camera, [left, top, right, bottom] = data.frame;
    this.start = zoom === 1 ? { zoom, ...middleOf(this.stage.content) }
      : { zoom, x: left + across * (right - left), y: top + down * (bottom - top) };
    this.controls = make("div", { className: "controls" });
    this.element = make("section", { className: "view" },
      make("p", { className: "faint" }, this.trail.join(" · ")), this.stage.element);
    this.onSwitch = () => {};
    this.stretch = 1;
    new ResizeObserver(() => stretchToScreen(this)).observe(this.stage.element);
  }

  /**
   * Unknown choices give the figure as it was made.
   * @param {string} rendering
   * @param {string} overlay
   */
  draw(rendering, overlay) {
    const { renderings, stage } = this, [left, top, right, bottom] = stage.content;
    if (renderings) {
      rendering = renderings.choices.includes(rendering) ? rendering : renderings.native;
      overlay = overlay === "none" || renderings.overlays[Number(overlay) - 1] ? overlay : "all";
    }
    if (this.marks.length && (!renderings || rendering + overlay === this.rendering + this.overlay))
      return;
    if (renderings)
      Object.assign(this, { rendering, overlay });
    this.marks = renderings ? renderings.marks(rendering, overlay) : this.own;
    const figure = this.marks.filter(mark => !isLegend(mark));
    // No title stands for many documents, so theirs wait until few are in sight.
    const spacing = Math.sqrt((right - left) * (bottom - top)
      / figure.filter(mark => mark.role === "item").length);
    const from = (this.data.map && this.data.map.items === "document" ? 40 : 8) / spacing;
    const moved = figure.some(mark => mark.id.startsWith("cartogram:"));
    stage.show([...figure, ...moved ? [] : latentLabels(figure, from)]);
    if (renderings)
      this.setControls(renderings);
  }

  /** @param {Renderings} renderings */
  setControls({ choices, overlays }) {
    const change = (/** @type {string} */ rendering, /** @type {string} */ overlay) => {
      this.draw(rendering, overlay);
      this.onSwitch();
    };
    if (!this.controls.firstChild) {
      const options = [new Option("No overlay", "none"), ...overlays.map((overlay, i) =>
        new Option(nameOfOverlay(overlay), overlays.length > 1 ? `${i + 1}` : "all"))];
      /** @type {HTMLSelectElement} */
      const list = make("select", { onchange: () => change(this.rendering, list.value) },
        ...options, ...overlays.length > 1 ? [new Option("All overlays", "all")] : []);
      list.setAttribute("aria-label", "Overlay");
      this.controls.append(make("div", { className: "switch", hidden: choices.length < 2 },
        ...choices.map(name => Object.assign(button(name[0].toUpperCase() + name.slice(1),
          () => change(name, this.overlay)), { value: name }))), ...overlays.length ? [list] : []);
    }
    for (const each of this.controls.querySelectorAll("button"))
      each.setAttribute("aria-pressed", `${each.value === this.rendering}`);
    for (const list of this.controls.querySelectorAll("select"))
      list.value = this.overlay;
  }

  /** The marks that can be found and picked, also the countries while they are not drawn. */
  subjects() {
    const countries = this.renderings && this.rendering !== "countries"
      ? this.renderings.parts.filter(mark => mark.role === "country") : [];
    return [...countries, ...this.marks.filter(mark => mark.id && isPickable(mark))];
  }

  /** @param {Mark} mark @returns {string[]} what is known of it, beyond its label */
  describe({ id, role, value, count, note }) {
    const size = this.sizes.get(id);
    if (size && this.data.map)
      return [[counted(size, this.data.map.items), this.data.map.items !== "document" && count
        && counted(count, "record")].filter(Boolean).join(" · ")];
    const amount = value === null || value === count || role === "item" || note ? ""
      : formatNumber(value);
    const records = count && !/\brecords?\b/.test(note) ? counted(count, "record") : "";
    return [note, [amount, records].filter(Boolean).join(" · ")].filter(Boolean);
  }

  /**
   * Dims each mark as far as its records are not among these.
   * @param {?Iterable<number>} rows
   */
  emphasise(rows) {
    const chosen = new Set(rows || []), shares = new Map();
    let best = 0;
    for (const mark of rows ? this.subjects() : [])
      if (mark.count && mark.role !== "country" && (!this.renderings || mark.role === "item")) {
        shares.set(mark.id, rowsOf(mark).filter(row => chosen.has(row)).length / mark.count);
        best = Math.max(best, shares.get(mark.id));
      }
    // On a map a term is lit by its share of them; elsewhere any one of them must be seen.
    for (const [id, share] of shares)
      shares.set(id, share && (this.renderings ? (share / best) ** 0.5 : 0.6 + 0.4 * share / best));
    this.stage.strengths = rows && shares;
  }

  /**
   * Brings a mark to the middle, large enough to read.
   * @param {Mark} mark
   */
  approach({ box, role }) {
    const { content, camera } = this.stage;
    const fill = 0.7 * Math.min((content[2] - content[0]) / (box[2] - box[0]),
      (content[3] - content[1]) / (box[3] - box[1]));
    const zoom = role === "item" ? Math.max(camera.zoom, 1.2 / this.stage.lens().fit)
      : Math.min(fill, 16);
    this.stage.moveTo({ zoom, ...middleOf(box) });
  }

  /** @param {(mark: Mark) => void} choose @returns {HTMLElement[]} */
  legend(choose) {
    const { renderings } = this, footnotes = [...this.footnotes];
    let elements = setLegend(this.marks.filter(isLegend), this.stage.lens().scale);
    const parts = renderings ? renderings.parts : [];
    const countries = parts.filter(mark => mark.role === "country");
    if (renderings && countries.length && (renderings.overlays.length ? this.overlay === "none"
      : !elements.some(element => element.matches(".ramp")))) {
      const onLand = this.rendering === "countries";
      const dots = new Map(parts.map(m => [renderings.countryOf.get(m.id), m.style.fill]));
      const heading = make("div", { className: "entry" },
        make("h3", { className: "words" }, onLand ? "Countries" : "Clusters"),
        make("small", {}, this.data.map ? `${this.data.map.items}s` : ""));
      elements = [heading, ...countries.map(country => {
        const [name, ...rest] = (country.label || country.id.replace(":", " ")).split(", ");
        const size = formatNumber(this.sizes.get(country.id) || 0);
        return make("button", { className: "entry", onclick: () => choose(country) },
          swatch((!onLand && dots.get(country.id) || country.style.fill).slice(0, 7)),
          make("span", { className: "words" }, name, make("small", {}, rest.join(", "))),
          make("span", { className: "faint number" }, size));
      }), ...elements.filter(each => each.matches("p") && !/^and \d/.test(each.innerText))];
    }
    while (footnotes.length)
      elements.push(takeParagraph(footnotes));
    return elements;
  }
}
