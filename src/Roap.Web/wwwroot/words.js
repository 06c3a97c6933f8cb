// What the app calls the command line's flags and their values. A flag that is not here is called by its own words.
/** @import { Flag } from "./engine.js" */
/** @import { Question } from "./question.js" */

/** @type {Record<string, string>} The form asks for these flags in place of naming them. */
export const Prompts = {
  "--demand": "Who travels?",
  "--journeys": "Journeys, from an origin-destination table",
  "--travel": "How?",
  "--facilities": "To what?",
  "--destinations": "To which places?",
  "--objective": "What counts?",
};

/** @type {Record<string, string>} */
const Labels = {
  "--objective": "What counts",
  "--travel": "Mode of travel",
  "--toward": "Trips run there, not from there",
  "--within": "Longest trip within reach",
  "--destination-weight": "Column of jobs or the like",
  "--rank": "The best link has",
  "--fixed-cost": "Fixed cost of a link",
  "--elevation": "Heights",
  "--max-grade": "Steepest link",
  "--allow": "Allow a link to",
  "--min-detour": "Least detour to cut, as a factor",
  "--no-crossing": "No link may cross a leg",
  "--link-speed": "Speed on a link",
  "--link-factor": "A link’s length or time for each unit of straight line",
  "--link-extra": "Length or time added to each link",
  "--one-way": "Legs run one way",
  "--split": "Cut legs into parts of",
  "--all-pieces": "Keep every piece",
  "--join-crossings": "Join lines where they cross",
  "--leg-unit": "Unit of the legs",
  "--center": "The facility may go",
  "--facility": "Existing facility",
  "--facilities": "Facilities",
  "--max-link": "Longest link",
  "--links": "Links to build",
  "--budget": "Budget",
  "--top": "Links to compare",
  "--apart": "Distance between alternatives",
  "--continuous": "Count every point of the line",
  "--stops": "Table of stops",
  "--demand": "Who travels",
  "--weight": "Column of people",
  "--candidates": "Candidate links",
  "--avoid": "Barriers",
  "--sheet": "Sheet or layer",
  "--where": "Keep only",
  "--lat": "Latitude column",
  "--lon": "Longitude column",
  "--x": "X column",
  "--y": "Y column",
  "--z": "Z column",
  "--name": "Name column",
  "--parent": "Parent column",
  "--chainage": "Chainage column",
  "--side-coordinates": "Coordinates in side files",
  "--decimal": "Decimal mark",
  "--junctions": "Make junctions",
  "--snap": "Close gaps up to",
  "--largest-piece": "Keep the largest piece",
  "--allow-gaps": "Bridge all gaps",
  "--symmetrize": "Take the mean of both directions",
  "--length": "Length of your link",
  "--trips": "List each stop’s trip in downloads",
};

/** @type {Record<string, Record<string, string>>} The first value of each is the default. */
const Choices = {
  "--objective": {
    radius: "The worst trip from a facility",
    mean: "The mean trip from a facility",
    diameter: "The longest trip between stops",
    "mean-pairs": "The mean trip between stops",
    coverage: "How many are within reach of a facility",
    "coverage-pairs": "How many trips between stops are within reach",
  },
  "--center": { anywhere: "Anywhere", stop: "At a stop" },
  "--travel": { "": "Any way: count lengths", walk: "On foot", bike: "By bike", drive: "By car" },
  "--rank": { gain: "The most gain", value: "The most gain for its cost" },
  "--allow": { buildings: "Touch buildings", crossings: "Cross streets", "any-end": "End on bridges or in tunnels" },
};

/** How trips may be scored, wherever they run. */
export const Scores = { mean: "The average trip", radius: "The longest trip", coverage: "How many are within reach" };

/** @param {string} word */
export const capitalized = word => word[0].toUpperCase() + word.slice(1).replace(/[-_]/g, " ");

/** @param {string} flag */
export const labelOf = flag => Labels[flag] ?? capitalized(flag.slice(2));

/** @type {(flag: string, value: string) => string} */
export const valueLabel = (flag, value) => Choices[flag]?.[value] ?? value;

/** @type {(flag: string) => string | undefined} */
export const defaultOf = flag => Object.keys(Choices[flag] ?? {})[0];

/** @type {Record<string, string>} */
const Placeholders = { "--links": "1", "--top": "none", "--budget": "any", "--facility": "name, id or lat,lon" };

/** @type {(flag: Flag, question: Question) => string} */
export function placeholderOf({ name, type, value }, { maxLink }) {
  if (name === "--max-link") return maxLink < Infinity ? String(Number(maxLink.toPrecision(3))) : "any";
  return Placeholders[name] ?? (type === "text" && value !== "COLUMN" ? value?.toLowerCase() ?? "" : "");
}

/** @type {(flag: Flag, question: Question) => string | null | undefined} */
export function unitOf({ value }, question) {
  const { unit } = question;

  /** @type {Record<string, string | null>} */
  const units = {
    LENGTH: unit,
    COST: question.has("--candidates") ? null : unit && `${unit} of links`,
    TRIP: question.has("--travel") ? "minutes" : unit,
    KMH: "km/h",
    PERCENT: "%",
    SECONDS: "seconds",
  };
  return units[value ?? ""];
}

/** @param {string} text A flag's description, which may mention others. */
export const withLabels = text => text.replace(/--[a-z][a-z-]*/g, flag => `“${labelOf(flag)}”`);
