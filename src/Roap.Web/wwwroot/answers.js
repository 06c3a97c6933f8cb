/** @import { Question, Saved } from "./question.js" */
/** @import { Message } from "./messages.js" */
/** @typedef {Awaited<ReturnType<Engine["begin"]>>} Job */
import { showCommand } from "./command.js";
import { byId, make, saveFile } from "./dom.js";
import { Canceled, Engine } from "./engine.js";
import { betterGuess } from "./guesses.js";
import { createMessage, foldWarnings } from "./messages.js";
import { showReport } from "./report.js";

/** WebAssembly has 2 GB, and a file's network takes many times the file's own size. */
const MaxMegabytes = 200;
const MaxRoutes = 1000;
const Native = "The roap program has no such limit: copy the command, and run it there.";

/** Has the engine answer the question, and shows its progress, its messages and its report. */
export class Answers {
  #question;
  #messages = new AbortController();
  #turn = 0;
  #text = "";

  /** @type {string[]} The texts of the last messages. */
  #told = [];

  /** @type {Saved | null} The question that was answered last. The map is its, unless another network was opened. */
  #shown = null;

  /** The last search's headline, and what was asked, to hold a link of the user's own against. */
  #best = { asked: "", headline: "" };

  /** The way of reading the file for which its routes were listed. */
  #listedFor = "";

  engine = new Engine((stage, share) => {
    byId("stage").textContent = `${stage}…`;
    if (Number.isNaN(share)) byId("progress").removeAttribute("value");
    else byId("progress").setAttribute("value", String(share));
  });

  /** @param {Question} question */
  constructor(question) {
    this.#question = question;
  }

  /** Takes away what was shown of another network. */
  clear() {
    byId("report").replaceChildren();
    this.tell([]);
    scrollTo(0, 0);
  }

  answer() {
    const question = this.#question, asked = question.save();
    document.body.classList.add("stale");
    showCommand(asked);
    return this.#work(async job => {
      const { status, output, errors, unit, tags, maxLink, hasSlowCharts, meshStops } = await job.run(question.args());

      /** @type {Message[]} */
      const messages = errors.split("\n").filter(Boolean).map(line => JSON.parse(line));
      job.check();
      question.learn({ unit, tags });
      const guess = betterGuess(question, messages, meshStops);
      if (guess) return question.set(guess);
      if (status === 0) {
        // A city's map takes a while to draw.
        const [headline] = output.split("\n"), flags = JSON.stringify([asked.main, ...asked.given]);
        if (!byId("map")) byId("report").replaceChildren(make("header", {}, make("h1", {}, headline)));
        const page = await job.call("Page", false);
        job.check();
        if (!question.has("--max-link")) question.learn({ maxLink: maxLink ?? Infinity });
        [this.#shown, this.#text] = [asked, output];
        await showReport(page);
        job.check();
        if (question.command === "solve") this.#best = { asked: flags, headline };
        else if (this.#best.asked === flags) byId("remarks").append(` The best answer: ${this.#best.headline}`);
        const charts = make("button", { id: "charts", onclick: () => this.#addCharts() }, "Chart gain against length");
        if (hasSlowCharts) byId("summary").append(charts);
        document.body.classList.remove("stale");
      } else if (this.#shown && byId("map")) {
        showCommand(this.#shown);
      }
      const offersRoutes = status !== 0 && messages.some(({ mends }) => mends?.some(mend => mend.flag === "--route"));
      const asksForRoute = question.get("--route").length > 0 || offersRoutes;
      const isListed = question.routes.length > 0 && this.#listedFor === String(question.args("info"));
      if (asksForRoute && !isListed) await this.#listRoutes(job);
      this.tell(messages);
    });
  }

  /** @param {string} extension */
  download(extension) {
    return this.#work(async job => {
      await job.recall(this.#question.args());
      const name = `${this.#question.main.replace(/\..*/, "")}-answer.${extension}`;
      saveFile(name, new Blob([extension === "txt" ? this.#text : await job.call("Export", extension)]));
    });
  }

  cancel() {
    this.engine.cancel();
    if (!document.body.classList.contains("stale")) return;
    const again = make("button", { type: "button", onclick: () => this.answer() }, "Start again");
    byId("messages").replaceChildren(make("div", { className: "error" }, "Canceled. ", again));
    again.focus();
  }

  /** @param {Message[]} messages */
  tell(messages) {
    this.#messages.abort();
    this.#messages = new AbortController();
    const list = byId("messages"), focused = list.contains(document.activeElement) ? document.activeElement : null;
    const offered = [...list.querySelectorAll(".error [data-flag]")].map(node => node.getAttribute("data-flag") ?? "");

    // What the last change brought about comes first, since the folded line shows only one warning.
    const isOld = (/** @type {Message} */ { text }) => Number(this.#told.includes(text));
    messages.sort((a, b) => isOld(a) - isOld(b));
    this.#told = messages.map(({ text }) => text);
    const nodes = messages.map(message => createMessage(this.#question, message, this.#messages.signal, offered));
    const { error: [refusal] = [], warning: warnings = [] } = Object.groupBy(nodes, node => node.className);
    const shown = this.#shown;
    if (refusal && shown && document.body.classList.contains("stale")) {
      const onclick = () => this.#question.restore(shown);
      const label = shown.main === this.#question.main ? "Undo this change" : `Back to ${shown.main}`;
      refusal.lastElementChild?.prepend(make("button", { type: "button", id: "back", onclick }, label));
    }
    list.replaceChildren(...refusal ? [refusal] : [], ...warnings.length ? [foldWarnings(warnings)] : []);
    refusal?.scrollIntoView({ block: "nearest" });

    // A mend may take two controls, and the user may be typing in the second by now.
    const flag = focused?.closest("[data-flag]")?.getAttribute("data-flag");
    const same = list.querySelector(`[data-flag="${flag}"] :is(input, select)`);
    if (same instanceof HTMLElement) same.focus();
    if (same instanceof HTMLInputElement && focused instanceof HTMLInputElement && same.type !== "file") {
      same.value = focused.value;
    }
    if (focused && !same) byId("map")?.focus({ preventScroll: true });
  }

  #addCharts() {
    return this.#work(async job => {
      await job.recall(this.#question.args());
      const page = await job.call("Page", true);
      job.check();
      await showReport(page);
      byId("budget")?.focus();
    });
  }

  /** @param {(job: Job) => Promise<void>} task */
  async #work(task) {
    const turn = ++this.#turn, files = this.#question.files;
    const megabytes = Math.ceil([...files.values()].reduce((sum, file) => sum + file.size, 0) / 1e6);
    byId("stage").textContent = "Starting…";
    byId("progress").removeAttribute("value");
    document.body.ariaBusy = "true";
    try {
      if (megabytes <= MaxMegabytes) return await task(await this.engine.begin(files, this.#question.main));
      this.engine.cancel();
      this.#refuse(`The files hold ${megabytes} MB, and a browser serves up to ${MaxMegabytes} MB. ${Native}`);
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      if (!(error instanceof Canceled)) this.#refuse(`The browser could not finish this work (${cause}). ${Native}`);
    } finally {
      if (turn === this.#turn) document.body.ariaBusy = "false";
    }
  }

  /** @param {string} text */
  #refuse(text) {
    this.tell([{ kind: "error", text }]);
  }

  /** @param {Job} job */
  async #listRoutes(job) {
    const question = this.#question;
    const { status, output } = await job.run([...question.args("info"), "--format", "json"]);

    /** @type {{ number: number, name: string | null, id: string | null, stops: number }[]} */
    const routes = status === 0 ? JSON.parse(output).routes : [];
    const namesakes = Map.groupBy(routes, route => route.name?.toLowerCase());
    job.check();
    const choices = routes.slice(0, MaxRoutes).map(({ number, name, id, stops }) => ({
      value: name && /^\p{L}/u.test(name) && name !== "all" && namesakes.get(name.toLowerCase())?.length === 1
        ? name : `#${number}`,
      label: `${name ?? id ?? `Route ${number}`} (${stops.toLocaleString("en")} stops)`,
    }));
    this.#listedFor = String(question.args("info"));
    question.learn({ routes: choices });
  }
}
