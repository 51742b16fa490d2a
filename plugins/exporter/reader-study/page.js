// Leads a participant from their number, through consent and their schedule, to the file that they
// hand in. Nothing is stored before they agree.
import { buttonRow, paragraphs, phraseButton, showForm, showSheet } from "./forms.js";
import { byId, make } from "../../common/web/elements.js";
import { phrase, study } from "./study.js";
import { Sitting } from "./sitting.js";
import { Trial } from "./trial.js";
import { showQuestionnaire } from "./questionnaire.js";

const MOST_PARTICIPANTS = 999999999;
/** @type {?Trial} */
let trial = null;

/** @param {?Sitting} sitting whose progress the bar shows; none hides it */
function beginScreen(sitting) {
  if (trial)
    trial.leave();
  trial = null;
  byId("bar").hidden = !sitting;
  if (sitting) {
    Object.assign(byId("progress"), { max: sitting.steps.length, value: sitting.progress.step });
    byId("stop").onclick = () => showEnd(sitting);
  }
}

function askNumber() {
  const field = make("input", { type: "number", min: "1", max: `${MOST_PARTICIPANTS}`,
    required: true, id: "participant", autocomplete: "off" });
  showForm([make("label", { className: "asking" }, phrase("participant"), field)], () => {
    history.replaceState(null, "", `#participant=${field.valueAsNumber}`);
    followAddress();
  });
  field.focus();
}

/** @param {Sitting} sitting */
function askConsent(sitting) {
  showSheet(...paragraphs(study.consent), buttonRow(phraseButton("agree", () => {
    sitting.keep();
    showStep(sitting);
  }, "main"), phraseButton("decline", () => showSheet(...paragraphs(phrase("declined"))))));
}

/** @param {Sitting} sitting */
function showEnd(sitting) {
  beginScreen(null);
  const text = sitting.responses(), isComplete = !sitting.step();
  // A folder is read in order of name, so a finished file comes before any earlier one.
  const name = `responses-${study.id}-${sitting.participant}${isComplete ? "" : ".part"}.json`;
  const link = make("a", { download: name,
    href: URL.createObjectURL(new Blob([text], { type: "application/json" })) });
  const sure = phraseButton("erase-sure", () => {
    sitting.erase();
    history.replaceState(null, "", "#");
    followAddress();
  });
  sure.hidden = true;
  showSheet(...paragraphs(isComplete ? study.debriefing : ""),
    make("p", {}, make("b", {}, phrase(isComplete ? "hand-in" : "stopped"))),
    buttonRow(...isComplete ? [] : [phraseButton("continue", () => showStep(sitting), "main")],
      phraseButton("save", () => link.click(), isComplete ? "main" : "")),
    make("details", {}, make("summary", {}, phrase("copy")),
      make("textarea", { value: text, readOnly: true, rows: 6, ariaLabel: phrase("copy") })),
    buttonRow(phraseButton("erase", () => sure.hidden = !sure.hidden), sure));
}

/** @param {Sitting} sitting */
function showStep(sitting) {
  const step = sitting.step();
  if (!step)
    return showEnd(sitting);
  const next = (/** @type {object | undefined} */ outcome) => {
    sitting.advance(outcome);
    showStep(sitting);
  };
  const onward = buttonRow(phraseButton("continue", () => next(undefined), "main"));
  const count = sitting.steps.filter(({ kind }) => kind === "part").length;
  beginScreen(sitting);
  if (step.kind === "information")
    showSheet(...paragraphs(study.information), onward);
  else if (step.kind === "part" && step.condition)
    showSheet(make("h2", { hidden: count < 2 }, phrase("part", { number: step.block || 1, count })),
      make("p", {}, phrase(step.condition.rendering)), onward);
  else if (step.kind === "memorise" || step.kind === "question")
    trial = new Trial(sitting, next);
  else
    showQuestionnaire(sitting, step.kind, () => next(undefined));
}

function followAddress() {
  const participant = Number(new URLSearchParams(location.hash.slice(1)).get("participant"));
  beginScreen(null);
  if (!Number.isInteger(participant) || participant < 1 || participant > MOST_PARTICIPANTS)
    return askNumber();
  const sitting = new Sitting(participant);
  (sitting.hasConsented ? showStep : askConsent)(sitting);
}

/** Someone who looks away finds the question behind its button again, with the clock stopped. */
function interrupt() {
  if (trial && trial.start !== null)
    showStep(trial.sitting);
}

byId("stop").textContent = phrase("stop");
addEventListener("hashchange", followAddress);
addEventListener("pagehide", interrupt);
document.addEventListener("visibilitychange", () => document.hidden && interrupt());
followAddress();
