// The panel's lists: what a search found, or the records behind a mark.
import { button, counted, formatNumber, make } from "../../common/web/elements.js";
import { rowsOf } from "../../common/web/scene.js";

/**
 * @typedef {import("./records.js").Records} Records
 * @typedef {{view: import("./view.js").View, mark: import("../../common/web/scene.js").Mark}} Pick
 */

/**
 * A list that shows a few of its members, and more on request.
 * @template Member
 * @param {HTMLElement} list @param {Member[]} members @param {number} step
 * @param {(member: Member) => HTMLElement} elementOf
 */
function inSteps(list, members, step, elementOf) {
  const more = button("", extend, "more");
  function extend() {
    const shown = list.children.length;
    list.append(...members.slice(shown, shown + step).map(elementOf));
    more.textContent = `Show more (${formatNumber(members.length - list.children.length)} left)`;
    more.hidden = list.children.length === members.length;
  }
  extend();
  return [list, make("p", {}, more)];
}

/** @param {Records} records @param {number[]} rows */
function listRecords(records, rows) {
  return inSteps(make("ul"), rows, 40, row => records.element(row));
}

/** @param {Records} records @param {Pick} pick */
export function describePick(records, { view, mark }) {
  const rows = rowsOf(mark);
  const cut = rows.length < mark.count ? [`Only ${counted(rows.length, "record")} of these could`
    + " be put in this page."] : [];
  return [make("h2", {}, mark.label || mark.id),
    ...[...view.describe(mark), ...cut].flatMap(text => text.split("\n"))
      .map(line => make("p", { className: "faint" }, line)),
    ...listRecords(records, rows)];
}

/**
 * @param {Records} records @param {Pick[]} picks @param {number[]} rows
 * @param {(pick: Pick) => void} choose
 */
export function describeSearch(records, picks, rows, choose) {
  const { count, published } = records.data;
  const among = published < count ? ` of the ${formatNumber(published)} in this page` : "";
  return [
    ...picks.length ? [make("h3", {}, `${formatNumber(picks.length)} in the figure`),
      ...inSteps(make("div", { className: "chips" }), picks, 12,
        pick => button(pick.mark.label, () => choose(pick)))] : [],
    make("h3", {}, (rows.length ? counted(rows.length, "record") : "No records") + among),
    ...listRecords(records, rows)];
}
