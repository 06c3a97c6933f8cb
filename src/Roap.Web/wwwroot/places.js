/** @import { Flag } from "./engine.js" */
/** @import { Question, Tag } from "./question.js" */
import { createChooser, make } from "./dom.js";
import { capitalized } from "./words.js";

/** @type {Record<string, string>} The tags that a planner asks about most, with the likeliest first. */
const Destinations = {
  "amenity=school": "Schools",
  "amenity=kindergarten": "Kindergartens",
  "amenity=hospital": "Hospitals",
  "amenity=doctors": "Doctors",
  "amenity=pharmacy": "Pharmacies",
  "shop=supermarket": "Supermarkets",
  "shop=*": "Shops of any kind",
  "railway=station": "Railway stations",
  "highway=bus_stop": "Bus stops",
  "amenity=fire_station": "Fire stations",
  "amenity=library": "Libraries",
  "leisure=park": "Parks",
  "leisure=playground": "Playgrounds",
};

const PlaceKeys = [
  "amenity", "healthcare", "emergency", "shop", "leisure", "railway", "public_transport", "tourism", "office", "place",
];

/** @type {Record<string, { usual: Record<string, string>, keys: string[] }>} What each flag offers first. */
const Offers = {
  "--facilities": { usual: Destinations, keys: PlaceKeys },
  "--destinations": { usual: Destinations, keys: PlaceKeys },
  "--demand": { usual: { "building=*": "Every building" }, keys: ["building", "place", "amenity"] },
  "--avoid": {
    usual: { "waterway=river": "Rivers", "natural=water": "Lakes and other water", "railway=rail": "Railways" },
    keys: ["waterway", "natural", "landuse", "leisure", "barrier", "railway", "highway", "boundary"],
  },
};

/** No file's name has a slash. */
export const BetweenPlaces = "/between";
const ChooseFile = "/file";

/** @type {(tags: Tag[]) => Map<string, number>} How often each KEY=VALUE and each KEY=* occurs. */
function countsOf(tags) {
  const counts = new Map();
  for (const { key, value, count } of tags) {
    counts.set(`${key}=*`, (counts.get(`${key}=*`) ?? 0) + count).set(`${key}=${value}`, count);
  }
  return counts;
}

/** @type {(flag: string, tags: Tag[]) => string[]} The usual tags for a flag that a file has, the likeliest first. */
export function usualTags(flag, tags) {
  const counts = countsOf(tags);
  return Object.keys(Offers[flag].usual).filter(tag => counts.has(tag));
}

/** @type {(flag: string, tags: Tag[]) => HTMLElement[]} The file's tags with their counts, in groups. */
function tagGroups(flag, tags) {
  if (!Offers[flag] || tags.length === 0) return [];
  const { usual, keys } = Offers[flag], counts = countsOf(tags), byKey = Map.groupBy(tags, tag => tag.key);

  /** @type {(label: string, tag: string) => HTMLElement} */
  const option = (label, tag) => new Option(`${label} (${counts.get(tag)?.toLocaleString("en")})`, tag);
  return [
    make("optgroup", { label: "In this map" }, ...usualTags(flag, tags).map(tag => option(usual[tag], tag))),
    ...keys.filter(key => byKey.has(key)).map(key =>
      make("optgroup", { label: capitalized(key) },

        // A comma would make a list of the value, and "yes" says nothing.
        ...["*", ...(byKey.get(key) ?? []).map(tag => tag.value).filter(value => !/^(\*|yes)$|,/.test(value))]
          .filter(value => !usual[`${key}=${value}`])
          .map(value => option(capitalized(value === "*" ? `any ${key}` : value), `${key}=${value}`)))),
  ].filter(group => group.hasChildNodes());
}

/**
 * The input of a flag that takes a file: a list of the network's own tags, the files at hand, and a file to choose.
 * That of the facilities also offers to have none, so that trips run between all places.
 * @param {Question} question
 * @param {Flag} flag
 */
export function createPlaces(question, flag) {
  const input = make("select"), chooser = make("input", { type: "file", multiple: true, hidden: true });
  const isGoal = flag.name === "--facilities";
  const choose = createChooser(chooser, files => question.attach(flag, files));
  input.onchange = () => {
    const { value } = input;
    if (value === ChooseFile) {
      update(question.get(flag.name));
      choose();
    } else if (value === BetweenPlaces) {
      question.set({ "--objective": question.objectiveWith({ isBetween: true }) });
    } else {
      question.use(flag, value ? [value] : []);
    }
  };

  /** @param {string[]} values */
  function update(values) {
    const groups = tagGroups(flag.name, question.tags);
    const files = new Set([
      ...question.sideFiles,
      ...values.filter(value => !groups.some(group => [...group.children].some(each => hasValue(each, value)))),
    ]);
    input.replaceChildren(
      new Option(withoutFile(question, flag), ""),
      ...isGoal ? [new Option("Everywhere: trips between places", BetweenPlaces)] : [],
      ...[...files].map(name => new Option(name, name)),
      new Option("From a file of yours…", ChooseFile),
      ...groups);
    input.value = isGoal && !question.hasFacility ? BetweenPlaces : flag.repeats ? "" : values[0] ?? "";
  }
  return { input, update, chooser };
}

/** @type {(option: Element, value: string) => boolean} */
const hasValue = (option, value) => option.getAttribute("value") === value;

/** @type {(question: Question, flag: Flag) => string} What it means to give a flag nothing. */
function withoutFile(question, { name, repeats }) {
  const stop = question.tags.length ? "junction" : "stop";
  switch (name) {
    case "--demand": return question.has("--weight") ? `The people at each ${stop}` : `Every ${stop} alike`;
    case "--destinations": return "Wherever people live";
    case "--facilities": return question.has("--facility") ? "Only the places below" : "A new facility, best placed";
    default: return repeats ? "Add…" : "None";
  }
}
