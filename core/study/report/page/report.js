// Fills in report.html.
import { html, menu, part } from "./building.js";
import { report } from "./data.js";
import { showMaps } from "./maps.js";
import { showPareto } from "./pareto.js";
import { showPlots } from "./plots.js";
import { showTable } from "./table.js";

/**
 * @param {number} count
 * @param {string} noun
 */
function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

function showSetting() {
  part("title").textContent = report.title;
  part("description").textContent = report.description;
  const facts = [
    `Data: ${report.inputs.join(", ")}${report.filter ? `, where ${report.filter}` : ""}`,
    `Runs: ${counted(report.variants.length, "variant")} × ${counted(report.seeds.length, "seed")}`,
    ...report.references,
  ];
  part("setting").append(...facts.flatMap(fact => {
    const colon = fact.indexOf(": ");
    return [html("dt", {}, fact.slice(0, colon)), html("dd", {}, fact.slice(colon + 2))];
  }));
  part("one-seed").hidden = report.seeds.length > 1;
  part("study").textContent = report.study;
  part("version").textContent = `Smap ${report.version}`;
}

function showAlarm() {
  const runs = report.variants.flatMap(variant => variant.runs);
  const troubles = Object.entries({
    failed: "failed", unmet: "did not meet a requirement", "not run": "not yet done",
  }).flatMap(([status, words]) => {
    const count = runs.filter(run => run.status === status).length;
    return count ? [`${count} ${words}`] : [];
  });
  part("alarm").hidden = troubles.length === 0;
  part("alarm").prepend(`Of ${counted(runs.length, "run")}, ${troubles.join(" and ")}. `);
}

/** @param {import("./data.js").Variant} variant */
function runsRow({ name, runs, steps, warnings }) {
  const seeds = runs.flatMap(({ link, status }, i) => [link
    ? html("a", { href: `./${link}`, title: status }, report.seeds[i])
    : html("s", { title: status }, report.seeds[i]), " "]);
  const reasons = [...new Set(runs.map(run => run.reason).filter(Boolean))].map(reason => {
    const which = report.seeds.filter((_, i) => runs[i].reason === reason);
    return html("p", { class: "reason" },
      `Seed${which.length > 1 ? "s" : ""} ${which.join(", ")}: ${reason}`);
  });
  const times = steps.flatMap(({ id, plugin, seconds }) => [
    html("span", { class: "step", title: `step '${id}'` }, `${plugin} `,
      html("span", { class: "faint" }, seconds.toFixed(2))), " "]);
  const said = warnings.length === 0 ? "" : html("details", {},
    html("summary", {}, counted(warnings.length, "warning")),
    ...warnings.map(warning => html("p", {}, warning)));
  return html("tr", {}, html("th", { scope: "row" }, name), html("td", {}, ...seeds),
    html("td", {}, ...reasons, ...times, said));
}

showSetting();
showAlarm();
showTable();
menu("extent").onchange = showTable;
showPareto();
showMaps();
showPlots();
part("run-rows").append(...report.variants.map(runsRow));
