/** @import { Question } from "./question.js" */
import { createControl } from "./controls.js";
import { byId, make } from "./dom.js";
import { isExample } from "./examples.js";

/** The flags that have a place of their own, by the id of that place. All others go under "More options". */
const Places = {
  "route-choice": ["--route"],
  aim: [
    "--demand", "--journeys", "--zones", "--weight", "--travel", "--facilities", "--toward", "--facility",
    "--destinations", "--destination-weight", "--objective", "--within", "--continuous", "--center",
  ],
  limits: ["--max-link", "--top", "--links", "--budget"],
  "side-files": ["--rank", "--avoid", "--candidates", "--elevation", "--max-grade", "--allow"],
};

/** The flags whose work the app does in another way. */
const Unused = ["--format", "--output", "--pairs", "--together", "--messages", "--help"];

/**
 * Fills the form with a control for every flag that the command line has.
 * @param {Question} question
 */
export function createForm(question) {
  /** @param {string} name */
  const control = name => [question.flag(name) ?? []].flat().map(flag => createControl(question, flag));
  for (const [id, names] of Object.entries(Places)) byId(id).append(...names.flatMap(control));

  const placed = [...Object.values(Places).flat(), ...Unused];
  const rest = [...new Set([...question.commands.solve, ...question.commands.query].map(flag => flag.name))]
    .filter(name => !placed.includes(name));
  for (const [topic, names] of Map.groupBy(rest, name => question.flag(name)?.topic ?? "")) {
    const controls = names.flatMap(control);
    if (topic === question.flag("--avoid")?.topic) byId("side-files").append(...controls);
    else byId("more").append(make("fieldset", {}, make("legend", {}, topic), ...controls));
  }

  /** @param {string} name */
  const nodeOf = name => /** @type {HTMLElement} */ (byId("aim").querySelector(`[data-flag="${name}"]`));
  const [within, facility, weight] = ["--within", "--facility", "--weight"].map(nodeOf);

  /** @type {(node: HTMLElement, isAtHand: boolean, after: string) => void} Others wait under "More options". */
  function keepAtHand(node, isAtHand, after) {
    if (isAtHand === byId("aim").contains(node)) return;
    if (isAtHand) nodeOf(after).after(node);
    else byId("more").prepend(node);
  }

  function refresh() {
    byId("file-name").textContent = question.main;
    byId("file-kind").textContent = isExample(question.files.get(question.main)) ? "Example" : "Network";
    byId("route-choice").hidden = question.routes.length === 0;
    const [demand] = question.get("--demand"), isMap = question.tags.length > 0;
    const countsFile = question.has("--journeys") || (demand ? question.files.has(demand.split("#")[0]) : !isMap);
    keepAtHand(weight, countsFile || question.has("--weight"), "--zones");
    keepAtHand(facility, question.has("--facility") || !(isMap || question.has("--facilities")), "--toward");
    keepAtHand(within, question.score === "coverage" || question.has("--within"), "--objective");
  }
  question.addEventListener("change", refresh);
  question.addEventListener("learn", refresh);
}
