/** @import { Flag } from "./engine.js" */

/** The files that go with a Shapefile, and that the command does not name. */
const Companion = /\.(dbf|shx|prj|cpg|sbn|sbx|qix|qmd|shp\.xml)$/i;

/** What the user has asked: some files, and the flags of a roap command. */
export class Question extends EventTarget {
  /** @type {Record<string, Flag[]>} Each command's flags. */
  commands = {};

  /** @type {Map<string, File>} */
  files = new Map();

  /** The name of the network's file. */
  main = "";

  /** @type {Map<string, string[]>} The flags that are given, with their values. A switch has one empty value. */
  #given = new Map();

  /** @type {string[]} The two ends of a link of the user's own, or none. */
  link = [];

  /** @type {{ value: string, label: string }[]} The file's routes, once they have been listed. */
  routes = [];

  /** @type {string | null} The unit of lengths, once the file has been read. */
  unit = null;

  get command() {
    return this.link.length ? "query" : "solve";
  }

  /** Whether the objective has a facility. */
  get hasFacility() {
    return !["diameter", "mean-pairs"].includes(this.get("--objective")[0]);
  }

  /** @param {string} name */
  flag(name) {
    return [...this.commands.solve, ...this.commands.query].find(flag => flag.name === name);
  }

  /** @param {string} name */
  get(name) {
    return this.#given.get(name) ?? [];
  }

  /**
   * Gives flags new values; one with no values is left out.
   * @param {Record<string, string[]>} changes
   */
  set(changes) {
    for (const [name, values] of Object.entries(changes)) this.#given.set(name, values);
    this.dispatchEvent(new Event("change"));
  }

  /** @param {Partial<Pick<Question, "routes" | "unit">>} facts What reading the file has shown. */
  learn(facts) {
    Object.assign(this, facts);
    this.dispatchEvent(new Event("learn"));
  }

  /**
   * Starts afresh. Of several files, one that is named like a table of stops is taken for that.
   * @param {File[]} files
   * @param {Record<string, string[]>} flags
   */
  open(files, flags = {}) {
    this.files = new Map(files.map(file => [file.name, file]));
    const named = Object.values(flags).flat();
    const names = files.map(file => file.name).filter(name => !Companion.test(name) && !named.includes(name));
    const stops = names.length === 2 ? names.filter(name => /stop|station|node|vertices/i.test(name)) : [];
    this.main = names.find(name => stops.length !== 1 || name !== stops[0]) ?? files[0].name;
    this.#given = new Map(stops.length === 1 ? [["--stops", stops]] : []);
    this.link = [];
    this.learn({ routes: [], unit: null });
    this.set(flags);
  }

  /**
   * Gives side files to a flag. One with the name of another file in use gets a number.
   * @param {Flag} flag
   * @param {File[]} files
   */
  attach(flag, files) {
    const kept = flag.repeats ? this.get(flag.name) : [];
    const others = [...this.#given].flatMap(([name, values]) => (name === flag.name ? [] : values));
    let prefix = "";
    for (let i = 2; files.some(file => [this.main, ...others].includes(prefix + file.name)); i++) prefix = `${i}-`;
    for (const file of files) this.files.set(prefix + file.name, file);
    const names = files.map(file => prefix + file.name).filter(name => !Companion.test(name));
    this.set({ [flag.name]: flag.repeats ? [...new Set([...kept, ...names])] : names.slice(0, 1) });
  }

  /**
   * Whether a flag means anything beside the others. One that does not keeps its value for later.
   * @param {string} name
   */
  applies(name) {
    const isFixed = this.get("--facility").length + this.get("--facilities").length > 0;
    switch (name) {
      case "--center": return this.hasFacility && !isFixed && this.get("--objective")[0] !== "mean";
      case "--facility": case "--facilities": return this.hasFacility;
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
