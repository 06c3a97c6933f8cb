/** @import { Flag } from "./engine.js" */
/** @typedef {{ key: string, value: string, count: number }} Tag */
/** @typedef {ReturnType<Question["save"]>} Saved */

/** @type {(name: string) => boolean} Whether a file goes with a Shapefile, so that the command does not name it. */
export const isCompanion = name => /\.(dbf|shx|prj|cpg|sbn|sbx|qix|qmd|shp\.xml)$/i.test(name);

/** @type {Record<string, string>} Each objective from a facility, and its twin between stops. */
const Twins = { radius: "diameter", mean: "mean-pairs", coverage: "coverage-pairs" };

/** @type {Record<string, string>} The flags that mean nothing without another. */
const Needs = {
  "--speed": "--travel",
  "--link-speed": "--travel",
  "--allow": "--travel",
  "--max-grade": "--elevation",
  "--apart": "--top",
  "--destination-weight": "--destinations",
};

/** The limit in minutes that coverage starts with. */
const UsualMinutes = "10";

/** What the user has asked: some files, and the flags of a roap command. */
export class Question extends EventTarget {
  /** @type {Record<string, Flag[]>} Each command's flags. */
  commands = {};

  /** @type {Map<string, File>} The files, by the names that the command gives them. */
  files = new Map();

  /** The name of the network's file. */
  main = "";

  /** @type {Map<string, string[]>} The flags that are given, with their values. A switch has one empty value. */
  #given = new Map();

  /** @type {string[]} The two ends of a link of the user's own, or none. */
  link = [];

  /** "network" or a flag, if the last change gave it a file. The app may then guess how to ask of that file. */
  fresh = "";

  /** @type {{ value: string, label: string }[]} The file's routes, once they have been listed. */
  routes = [];

  /** @type {string | null} The unit of lengths, once the file has been read. */
  unit = null;

  /** @type {Tag[]} The tags of an OpenStreetMap file, once it has been read. */
  tags = [];

  /** The longest link that the last answer allowed. */
  maxLink = Infinity;

  get command() {
    return this.link.length ? "query" : "solve";
  }

  /** Whether the objective has a facility. */
  get hasFacility() {
    return !Object.values(Twins).includes(this.get("--objective")[0]);
  }

  /** How the trips are scored, as the objective from a facility that does so. */
  get score() {
    const [objective] = this.get("--objective");
    return Object.entries(Twins).find(twins => twins.includes(objective))?.[0] ?? "radius";
  }

  /** The files beside the network's that a flag can name. */
  get sideFiles() {
    return [...this.files.keys()].filter(name => name !== this.main && !isCompanion(name));
  }

  /** @param {string} name */
  flag(name) {
    return [...this.commands.solve, ...this.commands.query].find(flag => flag.name === name);
  }

  /** @param {string} name */
  get(name) {
    return this.#given.get(name) ?? [];
  }

  /** @type {(name: string) => boolean} Whether a flag is given, and counts. */
  has(name) {
    return this.get(name).length > 0 && this.applies(name);
  }

  /**
   * Gives flags new values; one with no values is left out.
   * @param {Record<string, string[]>} changes
   */
  set(changes, fresh = "") {
    for (const [name, values] of Object.entries(changes)) this.#given.set(name, values);
    this.fresh = fresh;
    this.dispatchEvent(new Event("change"));
  }

  /** @param {Partial<Pick<Question, "routes" | "unit" | "tags" | "maxLink">>} facts What the work has shown. */
  learn(facts) {
    Object.assign(this, facts);
    this.dispatchEvent(new Event("learn"));
  }

  /** The question as it stands, for `restore`. */
  save() {
    const { main, link } = this;
    return { main, link, files: new Map(this.files), given: new Map(this.#given), command: String(this) };
  }

  /** @param {{ main: string, files: Map<string, File>, given: Map<string, string[]>, link: string[] }} saved */
  restore({ main, files, given, link }) {
    if (main !== this.main) this.learn({ routes: [] });
    [this.main, this.files, this.#given, this.link] = [main, new Map(files), new Map(given), link];
    this.set({});
  }

  /** The values of --objective with another score, or with trips that run elsewhere. */
  objectiveWith({ score = this.score, isBetween = !this.hasFacility }) {
    const objective = isBetween ? Twins[score] : score;
    return objective === "radius" ? [] : [objective];
  }

  /** @param {string} score Coverage needs a limit, which would go on to cap a mean unnoticed. */
  scoreBy(score) {
    const usual = this.has("--travel") ? [UsualMinutes] : [];
    const within = score !== "coverage" ? [] : this.has("--within") ? this.get("--within") : usual;
    this.set({ "--objective": this.objectiveWith({ score }), "--within": within });
  }

  /**
   * Starts afresh. Of several files, one that is named like a table of stops is taken for that.
   * @param {File[]} files
   * @param {Record<string, string[]>} flags
   */
  open(files, flags = {}) {
    this.files = new Map(files.map(file => [file.name, file]));
    const named = Object.values(flags).flat();
    const names = files.map(file => file.name).filter(name => !isCompanion(name) && !named.includes(name));
    const stops = names.length === 2 ? names.filter(name => /stop|station|node|vertices/i.test(name)) : [];
    this.main = names.find(name => stops.length !== 1 || name !== stops[0]) ?? files[0].name;
    this.#given = new Map(stops.length === 1 ? [["--stops", stops]] : []);
    this.link = [];
    this.learn({ routes: [], unit: null, tags: [], maxLink: Infinity });
    this.set(flags, "network");
  }

  /**
   * Gives side files to a flag. A file that is in use already serves twice; another of its name gets a number.
   * @param {Flag} flag
   * @param {File[]} files
   */
  async attach(flag, files) {
    this.dispatchEvent(new Event("busy"));
    const others = [...this.#given].flatMap(([name, values]) => (name === flag.name ? [] : values));
    const inUse = [this.main, ...others].flatMap(value => [value, value.split("#")[0]]);

    /** @type {(name: string, file: File) => Promise<boolean>} */
    const clashes = async (name, file) => inUse.includes(name) && !await areAlike(file, this.files.get(name));
    let prefix = "";
    for (let i = 2; (await Promise.all(files.map(file => clashes(prefix + file.name, file)))).includes(true); i++) {
      prefix = `${i}-`;
    }
    for (const file of files) {
      const name = prefix + file.name;
      if (!await areAlike(file, this.files.get(name))) this.files.set(name, file);
    }
    this.use(flag, files.map(file => prefix + file.name).filter(name => !isCompanion(name)));
  }

  /**
   * Gives a flag files that are at hand, or tags, and turns the question to one in which they count.
   * @param {Flag} flag
   * @param {string[]} values
   */
  use({ name, repeats }, values) {
    const changes = { [name]: repeats ? [...new Set([...this.get(name), ...values])] : values.slice(0, 1) };
    const isBetween = ["--destinations", "--journeys", "--zones"].includes(name);
    if (name === "--facilities" || (isBetween && values.length)) {
      changes["--objective"] = this.objectiveWith({ isBetween });
    }

    // A column belongs to the file that it was named for.
    if (String(values) !== String(this.get(name))) {
      if (name === "--demand" || name === "--journeys") changes["--weight"] = [];
      if (name === "--destinations") changes["--destination-weight"] = [];
    }
    if (name === "--demand" || name === "--destinations") changes["--journeys"] = changes["--zones"] = [];
    this.set(changes, name);
  }

  /**
   * Whether a flag means anything beside the others. One that does not keeps its value for later.
   * @param {string} name
   * @returns {boolean}
   */
  applies(name) {
    if (Needs[name] && !this.has(Needs[name])) return false;
    switch (name) {
      case "--center":
        return this.hasFacility && this.score === "radius"
          && !["--facility", "--facilities", "--travel", "--one-way"].some(other => this.has(other));
      case "--facility": case "--facilities": return this.hasFacility;
      case "--toward": return this.hasFacility
        && (this.has("--one-way") || (this.has("--travel") && this.get("--travel")[0] !== "walk"));
      case "--within": return this.score !== "radius";
      case "--journeys": return !this.hasFacility;
      case "--zones": return !this.hasFacility && this.get("--journeys").length + this.get(name).length > 0;
      case "--destinations": return !this.hasFacility && !this.has("--journeys");
      case "--demand": return !this.has("--journeys");
      case "--continuous": return this.get("--objective")[0] === "diameter" && this.command === "solve";
      default: return this.commands[this.command].some(flag => flag.name === name);
    }
  }

  /** The words after "roap". */
  args(command = this.command) {
    const flags = [...this.#given]
      .filter(([name]) => this.applies(name) && this.commands[command].some(flag => flag.name === name))
      .filter(([name]) => command !== "info" || name !== "--route")
      .flatMap(([name, values]) => values.flatMap(value =>
        (value === "" ? [name] : value.startsWith("-") ? [`${name}=${value}`] : [name, value])));
    const file = this.main.startsWith("-") ? `./${this.main}` : this.main;
    return [command, file, ...command === "query" ? this.link : [], ...flags];
  }

  /** The command, quoted for a shell. Double quotes also suit Windows, so they are used wherever they are safe. */
  toString() {
    const quoted = this.args().map(word =>
      (/^[\p{L}\p{N}_.,/=:+-]+$/u.test(word) ? word
      : /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'`
      : `"${word}"`));
    return `roap ${quoted.join(" ")}`;
  }
}

/** @type {(file: File, other?: File) => Promise<boolean>} A file that has changed on the disk can't be read again. */
async function areAlike(file, other) {
  if (file.size !== other?.size) return false;
  const [a, b] = await Promise.all([file, other].map(each =>
    each.arrayBuffer().then(bytes => new Uint8Array(bytes), () => null)));
  return a !== null && b !== null && a.every((byte, i) => byte === b[i]);
}
