// The published page: it joins the views, the search, the panel and the address.
import { Records, folded } from "./records.js";
import { View, isPickable } from "./view.js";
import { boxAround, rowsOf } from "../../common/web/scene.js";
import { button, byId, make, pageData } from "../../common/web/elements.js";
import { describePick, describeSearch } from "./results.js";
import { describeFigure } from "./about.js";

/** @typedef {import("./results.js").Pick} Pick */

const MOST_MARKED = 150;
const published = pageData(), table = new Records(published.records, published.texts);
/** @type {View[]} */
const views = published.views.map((/** @type {import("./view.js").ViewData} */ view) =>
  new View(view, published.texts));
const searchBox = /** @type {HTMLInputElement} */ (byId("search"));
const phone = matchMedia("(max-width: 760px)");
let current = views[0], openTab = "", query = "";
/** @type {?Pick} */
let picked = null;
/** @type {Pick[]} */
let matches = [];

/** @param {string} name of a tab; "" closes a phone's drawer */
function showTab(name) {
  openTab = name || (phone.matches ? "" : "legend");
  for (const tab of ["legend", "results", "about"]) {
    byId(tab).hidden = tab !== openTab;
    byId(`${tab}-tab`).setAttribute("aria-expanded", `${tab === openTab}`);
  }
}

function showLegend() {
  const shown = phone.matches ? [current] : views, scrolled = byId("legend").scrollTop;
  const elements = shown.flatMap(view => {
    const own = view.legend(mark => goTo({ view, mark }));
    return own.length && shown.length > 1 ? [make("h2", {}, nameOf(view)), ...own] : own;
  });
  byId("legend").replaceChildren(...elements.length ? elements
    : [make("p", { className: "faint" }, "This figure has no legend.")]);
  byId("legend").scrollTop = scrolled;
}

/** @param {View} view */
function nameOf(view) {
  const { name, data: { id } } = view;
  return name && name !== published.notes.title ? name : id[0].toUpperCase() + id.slice(1);
}

/** @param {View} view */
function showView(view) {
  current = view;
  views.forEach((each, i) => {
    each.element.classList.toggle("current", each === view);
    if (views.length > 1)
      byId("view-tabs").children[i].setAttribute("aria-pressed", `${each === view}`);
  });
}

/**
 * The marks whose label has all the words, the nearest match first.
 * @param {string[]} words
 */
function findMarks(words) {
  const found = views.flatMap(view => view.subjects().map(mark => ({ view, mark })))
    .filter(({ view, mark }) => !(view.renderings && mark.role === "datum"))
    // A link bears the labels of both its ends, and would be found as often as they have links.
    .filter(({ mark }) => mark.role !== "link")
    .map(pick => ({ pick, label: folded(pick.mark.label) }))
    .filter(({ label }) => words.every(word => label.includes(word)));
  const isExact = (/** @type {string} */ label) => Number(label === words.join(" "));
  return found.sort((a, b) => isExact(b.label) - isExact(a.label)
    || b.pick.mark.count - a.pick.mark.count).map(each => each.pick);
}

/** Shows the pick or else the search, in the panel and in every view. */
function showResults() {
  const words = folded(query).split(/\s+/).filter(Boolean), pick = picked;
  const rows = pick ? rowsOf(pick.mark) : words.length ? table.find(words) : null;
  matches = pick ? [pick] : rows ? findMarks(words) : [];
  for (const view of views) {
    const own = matches.filter(match => match.view === view).map(match => match.mark);
    const isHidden = own.length === 1 && !view.stage.named.has(own[0].id);
    view.emphasise(pick && pick.view === view && !isHidden || !pick && rows && !rows.length
      && own.length ? null : rows);
    view.stage.marked = new Set(own.length <= MOST_MARKED ? own.map(mark => mark.id) : []);
    for (const mark of view.stage.strengths ? own : [])
      view.stage.strengths && view.stage.strengths.set(mark.id, 1);
    view.stage.refresh();
  }
  byId("results").replaceChildren(...pick ? describePick(table, pick)
    : rows ? describeSearch(table, matches, rows, goTo)
      : [make("p", { className: "faint" }, "Click on the figure, or search, to list records.")]);
  byId("results").scrollTop = 0;
  showTab(rows ? "results" : openTab === "results" ? "" : openTab);
}

/** @param {Pick} pick */
function goTo(pick) {
  picked = pick;
  showView(pick.view);
  showResults();
  pick.view.approach(pick.mark);
}

/**
 * With several views, each has keys of its own.
 * @param {string} key
 * @param {View} view
 */
function keyFor(key, view) {
  return views.length > 1 ? `${view.data.id}.${key}` : key;
}

function writeAddress() {
  const state = new URLSearchParams(query ? { search: query } : {});
  for (const view of views) {
    const { zoom, x, y } = view.stage.camera, { start, renderings } = view;
    if (zoom !== start.zoom || x !== start.x || y !== start.y)
      state.set(keyFor("at", view), [zoom, x, y / view.stretch].map(n => n.toFixed(2)).join("_"));
    if (renderings && view.rendering !== renderings.native)
      state.set(keyFor("as", view), view.rendering);
    if (view.overlay !== "all")
      state.set(keyFor("overlay", view), view.overlay);
    if (picked && picked.view === view)
      state.set(keyFor("pick", view), picked.mark.id);
  }
  if (current !== views[0])
    state.set("view", current.data.id);
  if (location.hash.slice(1) !== `${state}`)
    history.replaceState(null, "", `${location.href.split("#")[0]}#${state}`);
}

function readAddress() {
  const state = new URLSearchParams(location.hash.slice(1));
  searchBox.value = query = state.get("search") || "";
  picked = null;
  for (const view of views) {
    const get = (/** @type {string} */ key) => state.get(keyFor(key, view)) || "";
    const [zoom, x, y] = get("at").split("_").map(Number), id = get("pick");
    view.draw(get("as"), get("overlay"));
    view.stage.moveTo(isFinite(zoom + x + y) ? { zoom, x, y: y * view.stretch } : view.start);
    const mark = id && view.subjects().find(each => each.id === id);
    picked = mark ? { view, mark } : picked;
  }
  showView(views.find(view => view.data.id === state.get("view")) || views[0]);
  showResults();
  showLegend();
}

/** @param {View} view @param {?{x: number, y: number}} place */
function showTooltip(view, place) {
  const mark = place && view.stage.markAt(place, isPickable), tip = byId("tooltip");
  tip.hidden = !mark;
  view.stage.canvas.style.cursor = mark ? "pointer" : "";
  if (!mark || !place)
    return;
  const corner = view.stage.canvas.getBoundingClientRect();
  tip.replaceChildren(make("b", {}, mark.label), view.describe(mark).join("\n"));
  const x = corner.left + place.x, y = corner.top + place.y, height = tip.offsetHeight;
  tip.style.left = `${Math.max(0, Math.min(x + 14, innerWidth - 330))}px`;
  tip.style.top = `${y + 20 + height > innerHeight ? y - 10 - height : y + 20}px`;
}

/** @param {View} view */
function install(view) {
  const [left, top, right, bottom] = view.data.page;
  const [, , width, height] = boxAround(views.map(each => each.data.page));
  view.element.style.setProperty("--place", [top / height, 1 - right / width, 1 - bottom / height,
    left / width].map(share => `${100 * share}%`).join(" "));
  if (views.length > 1)
    view.element.prepend(make("h2", {}, nameOf(view)), ...view.renderings ? [view.controls] : []);
  else if (view.renderings)
    byId("controls").append(view.controls);
  byId("views").append(view.element);
  view.stage.onHover = place => showTooltip(view, place);
  view.stage.onPick = place => {
    const mark = view.stage.markAt(place, isPickable);
    picked = mark ? { view, mark } : null;
    showResults();
  };
  view.stage.onRest = () => {
    writeAddress();
    if (byId("legend").querySelector("canvas"))
      showLegend(); // its circles must stay as large as the figure's
  };
  view.onSwitch = () => {
    showResults();
    showLegend();
  };
}

/** @param {string} text */
function search(text) {
  searchBox.value = query = text;
  picked = null;
  showResults();
}

// A single view may have a better title than its workflow, unless it had to cut it short.
byId("title").textContent = views.length === 1 && !views[0].title.endsWith("…") && views[0].title
  || published.notes.title;
byId("subtitle").textContent = byId("subtitle").title = views[0].subtitle;
byId("about").append(...describeFigure(published.notes, published.notices, published.records));
if (views.length > 1)
  byId("controls").append(make("div", { id: "view-tabs", className: "switch" }, ...views.map(view =>
    button(nameOf(view), () => {
      showView(view);
      showLegend();
    }))));
views.forEach(install);
for (const tab of ["legend", "results", "about"])
  byId(`${tab}-tab`).onclick = () => showTab(phone.matches && tab === openTab ? "" : tab);
let typing = 0;
searchBox.oninput = () => {
  clearTimeout(typing);
  typing = setTimeout(() => search(searchBox.value), 150);
};
addEventListener("keydown", ({ key, target }) => {
  if (key === "Escape" || key === "Enter" && target === searchBox) {
    clearTimeout(typing);
    search(key === "Enter" ? searchBox.value : "");
    if (matches.length)
      goTo(matches[0]);
  }
});
addEventListener("keyup", ({ key }) => key === "/" && searchBox.focus());
addEventListener("hashchange", readAddress);
phone.onchange = () => {
  showTab(openTab);
  showLegend();
};
readAddress();
