/** @import { Question } from "./question.js" */
import { byId, make } from "./dom.js";

/**
 * The two buttons that give a click on the map a meaning: an existing facility, or an end of the user's own link.
 * @param {Question} question
 */
export function createPicking(question) {
  const buttons = { facility: byId("pick-facility"), link: byId("pick-link") };

  /** @type {"facility" | "link" | null} */
  let mode = null;

  /** @type {{ words: string, label: string } | null} */
  let first = null;

  /** @param {typeof mode} next */
  function enter(next) {
    mode = next;
    first = null;
    for (const [name, button] of Object.entries(buttons)) button.ariaPressed = String(name === mode);
    document.body.classList.toggle("picking", mode !== null);
    prompt(mode === "link" ? "Click one end of your link." : "Click where it stands. It counts before the link too.");
    if (!mode) return;
    byId("frame").scrollIntoView({ block: "nearest" });
    byId("map").focus({ preventScroll: true });
  }

  /** @param {string} text */
  function prompt(text) {
    byId("prompt").textContent = mode ? `${text} By keyboard: N and P go from stop to stop, and Enter picks.` : "";
  }

  buttons.facility.onclick = () => enter(mode === "facility" ? null : "facility");
  buttons.link.onclick = () => enter(mode === "link" ? null : "link");
  addEventListener("keydown", event => event.key === "Escape" && mode && enter(null));

  byId("report").addEventListener("roap-pick", event => {
    const picked = /** @type {CustomEvent<NonNullable<typeof first>>} */ (event).detail;
    if (mode === "facility") {
      question.set({ "--facility": [...new Set([...question.get("--facility"), picked.words])] });
    } else if (mode === "link" && first && first.words !== picked.words) {
      question.link = [first.words, picked.words];
      question.set({});
    } else if (mode === "link") {
      first = picked;
      prompt(`From ${picked.label}. Now click the other end.`);
      event.preventDefault();
    }
  });

  const back = make("button", { type: "button" }, "Back to the best link");
  back.onclick = () => {
    buttons.link.focus();
    question.link = [];
    question.set({});
  };
  question.addEventListener("change", () => {
    enter(null);
    buttons.facility.hidden = !question.hasFacility;
    byId("own-link").replaceChildren(...question.link.length === 0 ? [] : [back]);
  });
}
