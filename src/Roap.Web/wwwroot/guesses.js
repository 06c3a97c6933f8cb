// What the app asks by itself of a file that was just opened. The form and the command show each guess.
/** @import { Message } from "./messages.js" */
/** @import { Question } from "./question.js" */
import { usualTags } from "./places.js";

/** The first question on streets. Short links are the likeliest to be built, and a city has far fewer to search. */
export const OnStreets = {
  "--travel": ["walk"],
  "--facilities": ["amenity=school"],
  "--demand": ["building=*"],
  "--objective": ["mean"],
  "--max-link": ["0.2"],
  "--toward": [""],
};

/** @param {File} file */
export const isOpenStreetMap = file => /\.(pbf|osm(\.\w+)?)$/i.test(file.name);

/**
 * The changes that suit a question better to a file that has now been read, or null if it needs none.
 * @param {Question} question
 * @param {Message[]} messages
 * @param {number | null} meshStops How many stops it has, if it has cycles.
 * @returns {Record<string, string[]> | null}
 */
export function betterGuess(question, messages, meshStops) {
  const weight = messages.find(({ code }) => code === "unused-weight")?.mends?.[0]?.value;
  if (question.fresh === "--demand" && weight) return { "--weight": [weight] };

  // Of a metro or a few blocks, people ask about the trips between places. On a larger mesh those take too long.
  const isUnasked = question.fresh === "network" && !question.has("--objective") && !question.has("--travel");
  if (isUnasked && meshStops && meshStops <= 1000) return { "--objective": ["diameter"] };
  if (question.fresh !== "network" || !messages.some(({ code }) => code === "no-such-tag")) return null;
  const [facilities, demand] = ["--facilities", "--demand"].map(flag => usualTags(flag, question.tags).slice(0, 1));

  // The best site of a new facility is found much sooner for the worst trip than for the mean.
  return { "--facilities": facilities, "--demand": demand, "--objective": facilities.length ? ["mean"] : [] };
}
