// Asks what a file is for, and guesses the answer from its name and its first lines.
import { byId, make } from "./dom.js";
import { isCompanion } from "./question.js";

/** The use of a file that takes the network's place. Every other use is a flag. */
const AsNetwork = "network";

/** @type {Record<string, string>} */
const Uses = {
  [AsNetwork]: "A new network, in place of this one",
  "--demand": "Who travels: homes, or a population grid",
  "--facilities": "Facilities, of which each person uses the nearest",
  "--destinations": "Destinations that all count, such as jobs",
  "--journeys": "Journeys: an origin-destination table",
  "--zones": "The zones of those journeys",
  "--candidates": "The links that could be built",
  "--avoid": "Barriers that no link may touch",
  "--elevation": "Heights, to bar steep links",
  "--stops": "The stops of this network’s legs",
  "--background": "Only a layer to draw",
};

/** @type {[RegExp, string][]} The first that fits wins. */
const ByName = [
  [/\.(hgt|tiff?)\b/, "--elevation"],
  [/\.(osm|pbf|graphml|gpx)\b|gtfs|network|\b(legs|edges|routes?)\b/, AsNetwork],
  [/journey|\b(od|flows?|trips)\b|commut/, "--journeys"],
  [/\b(zones?|taz)\b/, "--zones"],
  [/candidate|propos|\b(ideas|projects)\b/, "--candidates"],
  [/\bpop\b|population|people|demand|resident|homes|census|hexgrid/, "--demand"],
  [/\bjobs\b|destination/, "--destinations"],
  [/school|hospital|clinic|facilit|pharmac|librar/, "--facilities"],
  [/barrier|avoid|obstacle/, "--avoid"],
];

/** @type {[RegExp, string][]} These look at a table's header, or at the names of a layer's properties. */
const ByColumns = [
  [/\b(orig|origin|geo code1|h geocode)\b/, "--journeys"],
  [/\b(pop|population|people|residents|inhabitants)\b/, "--demand"],
  [/\bjobs\b/, "--destinations"],
];

/** A list of more points than this is likelier to hold homes than facilities. */
const MostFacilities = 200;

/** @param {string} text */
const inWords = text => text.toLowerCase().replaceAll("_", " ");

/**
 * @param {File} file
 * @param {boolean} isOnExample Whether the network is an example, which a user's own files seldom go with.
 */
async function likelyUse(file, isOnExample) {
  const start = await file.slice(0, 65536).text().catch(() => ""), isJson = /^\s*[{[]/.test(start);
  const isText = !start.includes("\0"), name = inWords(file.name);
  const columns = inWords(isJson ? String(start.match(/"\w+"(?=\s*:)/g)) : isText ? start.split("\n", 1)[0] : "");
  const named = ByName.find(([pattern]) => pattern.test(name))?.[1];
  if (named) return named;

  // Towns along a route have people too, but they also have names.
  const columned = ByColumns.find(([pattern]) => pattern.test(columns))?.[1];
  if (isOnExample && (!columned || /\bname\b/.test(columns))) return AsNetwork;
  if (columned) return columned;
  if (/polygon/i.test(start) || /\b(lakes?|rivers?|water)\b/.test(name)) return "--avoid";
  const hasLegs = /linestring/i.test(start) || /\b(from|source|parent|chainage)\b/.test(columns);
  if (!isText || hasLegs) return AsNetwork;
  if (/\b(stops|nodes|vertices)\b/.test(name)) return "--stops";
  const points = start.split(isJson ? '"Point"' : "\n").length * file.size / Math.max(1, start.length);
  return points > MostFacilities ? "--demand" : "--facilities";
}

/**
 * Gives the flag that the user picks for some files, or `AsNetwork`, or "" if they call it off.
 * @param {File[]} files
 * @param {boolean} isOnExample
 * @returns {Promise<string>}
 */
export async function askForUse(files, isOnExample) {
  const own = files.filter(file => !isCompanion(file.name)), dialog = /** @type {HTMLDialogElement} */ (byId("use"));
  const likely = own.length === 0 ? AsNetwork : await likelyUse(own[0], isOnExample);
  const chosen = own.length > 1 && likely !== "--elevation" && likely !== "--avoid" ? AsNetwork : likely;
  byId("use-title").textContent = own.length > 1
    ? `What are these ${own.length} files for?` : `What is ${(own[0] ?? files[0]).name} for?`;
  const radios = Object.keys(Uses).map(value =>
    make("input", { type: "radio", name: "use", value, checked: value === chosen, autofocus: value === chosen }));
  byId("uses").replaceChildren(...radios.map(radio => make("label", {}, radio, Uses[radio.value])));
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise(resolve => {
    byId("use-none").onclick = () => dialog.close();
    dialog.onclose = () => resolve(dialog.returnValue && (radios.find(radio => radio.checked)?.value ?? ""));
  });
}
