/**
 * @typedef {{ name: string, type: string, value: string | null, choices: string[], repeats: boolean, topic: string,
 *   description: string }} Flag
 * @typedef {{ status: number, output: string, errors: string, unit: string | null,
 *   tags: import("./question.js").Tag[], maxLink: number | null, hasSlowCharts: boolean,
 *   meshStops: number | null }} Outcome
 * @typedef {(method: string, ...args: unknown[]) => Promise<any>} Call
 */

/** A job that a newer one replaces may run on for so many times as long as the reading took. */
const Patience = 2;

/** Ends a job that was canceled, or that a newer one replaced. */
export class Canceled extends Error {}

/**
 * The worker that runs Roap, one job at a time. WebAssembly cannot be interrupted, so to cancel is to start anew, and
 * to lose the network that was read.
 */
export class Engine {
  /** @type {Worker | null} */
  #worker = null;

  /** @type {Map<string, File>} */
  #stored = new Map();

  /** @type {((error: Error) => void) | null} */
  #interrupt = null;

  #jobs = 0;
  #onProgress;

  /** The command whose answer the worker holds. */
  #answered = "";

  /** @type {Promise<unknown>} Is fulfilled when the worker has replied. */
  #idle = Promise.resolve();

  /** The milliseconds that it took to read the worker's network, or 0 before that. */
  #readingTime = 0;
  #stage = { name: "", start: 0 };

  /** @param {(stage: string, share: number) => void} onProgress */
  constructor(onProgress) {
    this.#onProgress = onProgress;
  }

  cancel() {
    this.#jobs++;
    this.#stop();
  }

  #stop() {
    if (!this.#interrupt) return;
    this.#interrupt(new Canceled());
    this.#discard();
  }

  /** @returns {Promise<Record<string, Flag[]>>} */
  async flags() {
    /** @type {{ name: string, flags: Flag[] }[]} */
    const commands = JSON.parse(await this.#send("Flags", [])).commands;
    return Object.fromEntries(commands.map(command => [command.name, command.flags]));
  }

  /**
   * Starts a job on some files. What is running gets a while to end, since that may be quicker than reading anew.
   * @param {Map<string, File>} files
   * @param {string} network
   */
  async begin(files, network) {
    const job = ++this.#jobs;
    if (files.get(network) !== this.#stored.get(network)) {
      this.#readingTime = 0;
    } else if (this.#interrupt) {
      await Promise.race([this.#idle, new Promise(resolve => setTimeout(resolve, Patience * this.#readingTime))]);
    }
    if (job !== this.#jobs) throw new Canceled();
    this.#stop();

    /** @type {Call} */
    const call = (method, ...args) => (job === this.#jobs ? this.#send(method, args) : Promise.reject(new Canceled()));
    for (const [name, file] of this.#stored) {
      if (files.get(name) === file) continue;
      this.#answered = "";
      await call("Store", name, null);
      this.#stored.delete(name);
    }
    for (const [name, file] of files) {
      if (this.#stored.has(name)) continue;
      await call("Store", name, new Uint8Array(await file.arrayBuffer()));
      this.#stored.set(name, file);
    }

    /** @type {(args: string[]) => Promise<Outcome>} */
    const run = async args => {
      const outcome = JSON.parse(await call("Run", args));
      if (args[0] !== "info") this.#answered = outcome.status === 0 ? JSON.stringify(args) : "";
      return outcome;
    };
    return {
      call,
      run,

      /** Throws if a newer job has begun. */
      check: () => {
        if (job !== this.#jobs) throw new Canceled();
      },

      /**
       * Runs a command, unless the worker still holds its answer.
       * @param {string[]} args
       */
      recall: async args => this.#answered === JSON.stringify(args) || run(args),
    };
  }

  /** @type {(method: string, args: unknown[]) => Promise<any>} */
  #send(method, args) {
    const worker = this.#worker ??= new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    const reply = new Promise((resolve, reject) => {
      /** @param {string} message */
      const fail = message => {
        this.#discard();
        reject(new Error(message));
      };
      this.#interrupt = reject;
      worker.onerror = event => fail(event.message || "Roap could not be loaded.");
      worker.onmessage = ({ data }) => {
        this.#enter(data.stage ?? "");
        if ("stage" in data) return this.#onProgress(data.stage, data.share);
        if ("failure" in data) return fail(data.failure);
        this.#interrupt = null;
        resolve(data.result);
      };
      worker.postMessage({ method, args });
    });
    this.#idle = reply.catch(() => {});
    return reply;
  }

  /** @param {string} name */
  #enter(name) {
    if (name === this.#stage.name) return;
    const now = performance.now();
    if (this.#stage.name === "Reading") this.#readingTime = Math.max(this.#readingTime, now - this.#stage.start);
    this.#stage = { name, start: now };
  }

  #discard() {
    this.#worker?.terminate();
    this.#worker = null;
    this.#interrupt = null;
    this.#stored = new Map();
    this.#answered = "";
    this.#readingTime = 0;
    this.#stage = { name: "", start: 0 };
  }
}
