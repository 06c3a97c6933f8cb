/** @import { Flag } from "./engine.js" */
/** @import { Question } from "./question.js" */
import { acceptDrops, make } from "./dom.js";
import { createPlaces } from "./places.js";
import { defaultOf, labelOf, placeholderOf, Prompts, Scores, unitOf, valueLabel, withLabels } from "./words.js";

/**
 * The control of a flag, whose kind follows from what the flag takes. It keeps up with the question until `signal`.
 * @param {Question} question
 * @param {Flag} flag
 * @param {AbortSignal} [signal]
 */
export function createControl(question, flag, signal) {
  const { input, update, chooser } = createInput(question, flag);
  const text = make("span"), chips = make("div", { className: "chips" });
  const label = flag.type === "switch"
    ? make("label", { className: "switch" }, input, text) : make("label", {}, text, input);
  const node = make("div", { className: "control", title: withLabels(flag.description) }, label, chips);
  node.dataset.flag = flag.name;
  input.setAttribute("aria-description", node.title);
  if (chooser) {
    node.append(chooser);
    acceptDrops(node, files => question.attach(flag, files));
  }

  function refresh() {
    const values = question.get(flag.name);
    const unit = unitOf(flag, question);
    node.hidden = !question.applies(flag.name) && !signal && flag.name !== "--facilities";
    text.textContent = (!signal && Prompts[flag.name] || labelOf(flag.name)) + (unit ? `, ${unit}` : "");
    update(values);
    const listed = (flag.repeats && flag.name !== "--route") || values.length > 1;
    chips.replaceChildren(...(listed ? values : []).map(value => {
      const name = valueLabel(flag.name, value);
      const chip = make("button", { type: "button", className: "chip", ariaLabel: `Remove ${name}` }, name);
      chip.onclick = () => {
        input.focus();
        question.set({ [flag.name]: values.filter(other => other !== value) });
      };
      return chip;
    }));
  }
  question.addEventListener("change", refresh, { signal });
  question.addEventListener("learn", refresh, { signal });
  refresh();
  return node;
}

/**
 * @param {Question} question
 * @param {Flag} flag
 * @returns {{ input: HTMLElement, update: (values: string[]) => void, chooser?: HTMLElement }}
 */
function createInput(question, flag) {
  /** @param {string[]} values */
  const set = values => question.set({ [flag.name]: values });
  if (flag.type === "switch") {
    const input = make("input", { type: "checkbox" });
    input.onchange = () => set(input.checked ? [""] : []);
    return { input, update: values => (input.checked = values.length > 0) };
  }
  if (flag.type === "file") return createPlaces(question, flag);
  if (flag.name === "--objective") {
    const input = make("select", {}, ...Object.entries(Scores).map(([score, label]) => new Option(label, score)));
    input.onchange = () => question.scoreBy(input.value);
    return { input, update: () => (input.value = question.score) };
  }
  if (flag.name === "--route") return createRoutes(question, set);
  if (flag.type === "choice") {
    const usual = defaultOf(flag.name), words = flag.choices.filter(word => word !== (usual ?? "auto"));
    const input = make("select", {},
      new Option(flag.repeats ? "Add…" : usual === undefined ? "Automatic" : valueLabel(flag.name, usual), ""),
      ...words.map(word => new Option(valueLabel(flag.name, word), word)));
    input.onchange = () =>
      set([...new Set([...flag.repeats ? question.get(flag.name) : [], input.value])].filter(Boolean));
    return { input, update: values => (input.value = flag.repeats || values[0] === usual ? "" : values[0] ?? "") };
  }

  const isNumber = flag.type === "number" || flag.type === "count", step = flag.type === "count" ? "1" : "any";
  const input = make("input", isNumber ? { type: "number", min: "0", step } : { spellcheck: false });
  input.onchange = () => {
    if (!input.reportValidity()) return;
    const typed = input.value.trim() ? [input.value.trim()] : [];
    if (flag.repeats) input.value = "";
    const values = flag.repeats ? [...new Set([...question.get(flag.name), ...typed])] : typed;
    if (String(values) !== String(question.get(flag.name))) set(values);
  };

  // A value that was put back by a script raises no change event of its own.
  input.onkeydown = event => event.key !== "Enter" || input.dispatchEvent(new Event("change"));

  // What the user is typing is left alone, unless it is the value itself that changed.
  let last = "";

  /** @param {string[]} values */
  function update(values) {
    input.placeholder = placeholderOf(flag, question);
    if (String(values) !== last) input.value = flag.repeats ? "" : values[0] ?? "";
    last = String(values);
  }
  return { input, update };
}

/**
 * The routes of the file: one, all, or one more to join to those chosen.
 * @param {Question} question
 * @param {(values: string[]) => void} set
 */
function createRoutes(question, set) {
  const input = make("select");
  input.onchange = () => {
    const joins = input.selectedOptions[0].parentElement !== input;
    set([...joins ? question.get("--route") : [], input.value]);
  };

  /** @param {string[]} values */
  function update(values) {
    const options = () => question.routes.map(({ value, label }) => new Option(label, value));
    const others = options().filter(option => !values.includes(option.value));
    input.replaceChildren(
      make("option", { value: "", disabled: true }, "Choose…"), new Option("All of them, as one network", "all"),
      ...options(),
      ...values.length && values[0] !== "all" ? [make("optgroup", { label: "Join another" }, ...others)] : []);
    input.value = values[0] ?? "";
  }
  return { input, update };
}
