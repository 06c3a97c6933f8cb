/** @import { Flag } from "./engine.js" */
/** @import { Question } from "./question.js" */
import { createControl } from "./controls.js";
import { make } from "./dom.js";
import { labelOf, valueLabel } from "./words.js";

/** @typedef {{ kind: string, text: string }} Message */

/** A flag, and the quoted text, the word or the decimal mark after it, unless that is another flag. */
const FlagAndWord = /(--[a-z][a-z-]*)(?:[ =](?!--)("[^"]*"|[^\s,;]*[^\s,;.:)]|[.,]))?/g;

/**
 * The warnings and the error in what a command wrote to standard error.
 * @param {string} errors
 * @returns {Message[]}
 */
export const parseMessages = errors =>
  [...errors.replace(/^See: roap .*\n/m, "").matchAll(/^(warning|error): ([^]*?)\n(?=warning: |error: |(?![^]))/gm)]
    .map(([, kind, text]) => ({ kind, text }));

/**
 * A message with its mends as controls: a button where it says what to give a flag, and else the flag's control.
 * @param {Question} question
 * @param {Message} message
 * @param {AbortSignal} signal
 * @param {string[]} offered The flags that the last refusal offered. They stay if this one names none.
 */
export function createMessage(question, { kind, text }, signal, offered) {
  /** @type {Record<string, string[]>[]} Flags that are named side by side make one mend. */
  const mends = [];

  /** @type {Set<Flag>} */
  const open = new Set();
  let lastEnd = -9;

  // The routes that a message lists are in the control.
  const sentences = text.includes("--route") && question.routes.length ? text.split("\n")[0] : text;
  const words = sentences.replace(FlagAndWord, (whole, name, next, at) => {
    const flag = question.flag(name);
    if (!flag) return whole;
    const isAdvice = !/(leave out|without|with) $/i.test(sentences.slice(0, at));
    const value = flag.value === null ? "" : valueOf(flag, next), takesNext = Boolean(value) || next === flag.value;
    if (value === null || !isAdvice || question.get(name).includes(value)) open.add(flag);
    else if (at === lastEnd + 1) mends[mends.length - 1][name] = [value];
    else mends.push({ [name]: [value] });
    lastEnd = value && !open.has(flag) ? at + whole.length : -9;
    return `“${describe(name, value ?? "")}”${takesNext ? "" : whole.slice(name.length)}`;
  });

  const kept = kind === "error" && open.size + mends.length === 0 ? offered : [];
  for (const flag of kept.flatMap(name => question.flag(name) ?? [])) open.add(flag);

  // Where one sheet or column is wanted, the names that the message quotes are the likely ones.
  const wanted = [...open].filter(flag => flag.name === "--sheet" || flag.value === "COLUMN");
  const quoted = wanted.length === 1 ? [...text.matchAll(/"([^"]+)"/g)].map(([, name]) => name) : [];
  const likely = quoted.filter(name => !question.get(wanted[0].name).includes(name));
  mends.push(...likely.map(name => ({ [wanted[0].name]: [name] })));
  const buttons = new Map(mends.map(mend =>
    [Object.entries(mend).map(([name, [value]]) => describe(name, value)).join(", "), mend]));
  return make("li", { className: kind },
    make("p", {}, make("b", {}, kind === "error" ? "No answer: " : "Warning: "), words),
    make("div", { className: "mends" },
      ...[...buttons].map(([label, mend]) =>
        make("button", { type: "button", onclick: () => question.set(mend) }, label)),
      ...[...open].map(flag => createControl(question, flag, signal))));
}

/** @type {(name: string, value: string) => string} */
const describe = (name, value) => labelOf(name) + (value && `: ${valueLabel(name, value)}`);

/**
 * The word after a flag, if it is a value for it and not the rest of the sentence.
 * @param {Flag} flag
 * @param {string | undefined} word
 */
function valueOf(flag, word) {
  if (!word || flag.value === "FILE" || word === flag.value) return null;
  if (word.startsWith('"')) return word.slice(1, -1);
  const choices = [...flag.value?.split("|") ?? [], ...flag.name === "--route" ? ["all"] : []];
  const isListed = flag.name === "--input-format" && flag.description.split(/[:,.] ?/).includes(word);
  const isColumn = flag.value === "COLUMN" && !/^(and|or|to|if|for|with|the|an?|is|in|as)$/.test(word);
  return choices.includes(word) || isListed || isColumn || /^\d|^[^=]+=/.test(word) ? word : null;
}
