// The data that PageData.cs writes, and the functions of the page's scripts that carry no types of their own.

type Pair = [number, number];

/** x and y of each point in turn, in the drawing's units. */
type Course = number[];

/** Many lines as one string, for `unpack`. */
type Packed = string;

/** A set of links with its consequences. Stops are indices of `PageData.stops`. */
interface View {
  after: string;
  gain: string;
  /** The values before and after, in thousandths of the greater. */
  bars: Pair;
  links: { course: Course; size: string; between: string }[];
  /** The links' ends that are at stops. */
  ends: number[];
  /** The link is longer than the budget. */
  over?: true;
  /** The rules forbid this cell of the heat map, which then has no other field. */
  barred?: true;
  facility?: Pair;
  site?: string;
  siteStop?: number;
  farthest?: number[];
  /** The farthest points that are not at stops. */
  farthestPoints?: Course;
  traces?: Trace[];
  /** For each row: its trip after, the change, and the trip in thousandths of the longest. */
  trips?: [string, string, number][];
  /** The rows, those who gain most first. */
  order?: number[];
  /** For each row, its `Tone`. Only the answer has them. */
  tones?: number[];
}

interface Trace {
  stops: number[];
  title: string;
  between: string;
  /** Each is a head's x and y, a stretch of points, a tail's x and y, and the link whose points they are, or -1. */
  strokes: number[][];
}

interface Stop {
  /** The id or the number that it answers to. */
  number: string;
  name?: string;
  /** What to call it, if it has no name. */
  title?: string;
  /** What stands beside it in place of a name, if it is part of the answer. */
  label?: string;
  /** It has a name, and one leg. */
  terminal?: true;
  at: Pair;
  /** The best angle for its label, in degrees. */
  side: number;
  place?: string;
  before?: string;
}

interface KeyEntry {
  symbol: "legs" | "shade" | "existing" | "former" | "demand" | "barrier";
  text: string;
  tone: number;
  radius: number;
}

interface Globe {
  longitude: number;
  latitude: number;
  radius: number;
}

interface PageData {
  unit: string | null;
  bargainName: string;
  query: boolean;
  before: string;
  count: number;
  /** How many of the stops, from the first, are rows of the table. */
  rows: number;
  stops: Stop[];
  answer: View;
  runnersUp: View[];
  bargain?: View;
  /** What a stop is called. */
  noun: string;
  tradeoff?: { steps: (View & { x: number; y: number })[]; keySteps: number[] };

  bounds: [number, number, number, number];
  /** The drawing's units in one unit of length, or 0 where it is not to scale. */
  scale: number;
  scaleUnit: string | null;
  /** The drawing's units in a meter, or 0 off the Earth. */
  meter: number;
  /** What the map opens on, if not on everything. */
  focus?: [number, number, number, number];
  /** The trips between the ends of the answer's links without them, and the words for a single one. */
  oldWays: Packed;
  oldWay?: [string, string];
  /** The places where the street map's names could stand, as in `MapName`. */
  names: { text: string; kind: string; at: Pair; angle: number; room: number }[];
  dense: boolean;
  lineWidth: number;
  lines: Packed;
  /** A digit for each line: its `Tone`. */
  tones: string;
  grid: Packed;
  /** Where the coordinates' origin lies, or on the Earth the middle of the map. A diagram has none. */
  projection?: { x: number; y: number; scale: number; globe?: Globe };
  /** A shape would mislead where a pixel covers less than `finest`. */
  backdrop: { kind: string; parts: Packed; finest?: number }[];
  demand: { at: Pair; radius: number; gains: boolean }[];
  facilities: Packed;
  /** The stops of the existing facilities, if they are few enough to be labeled. */
  sites: number[];
  former?: Pair;
  key: KeyEntry[];
}

interface Camera {
  width: number;
  height: number;
  /** Pixels in one of the drawing's units. */
  scale: number;
  place(point: Pair): Pair;
  /** Where a stop lies on the screen. */
  at(index: number): Pair;
  lookAt(point: Pair): void;
  zoomBy(factor: number): void;
  resize(width: number, height: number): void;
}

interface Placer {
  reserve(at: Pair, reach: number, isStop?: boolean): void;
  avoid(line: Pair[]): void;
  slant(at: Pair, angle: number, length: number): Pair | null;
  place(at: Pair, text: string, side: number, gap: number, major: boolean, font?: string): Pair | null;
}

declare function createCamera(node: Element, moved: () => void): Camera;
declare function createPlacer(width: number, height: number, taken: number[][]): Placer;
declare function textWidth(text: string, font: string): number;
