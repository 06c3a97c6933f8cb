// The page only displays: every length and place comes ready in `data`. Its scripts share one scope.

/** @param {string} id */
const $ = id => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {PageData} */
const data = JSON.parse($("data").textContent);

/** @type {((view: View, title: string) => void)[]} */
const watchers = [];
let shown = data.answer;

/**
 * Makes every part of the page show a view.
 * @param {View} view
 */
function show(view, title = data.query ? "What you asked about" : "The answer") {
  shown = view;
  for (const watcher of watchers) watcher(view, title);
}

/** The links to choose from, each with its badge: the answer, the alternatives and the cheaper link. Or none. */
const offered = [
  ...[data.answer, ...data.runnersUp].map((view, i) => ({ mark: String(i + 1), view })),
  ...data.bargain ? [{ mark: "S", view: data.bargain }] : [],
].filter((_, __, all) => all.length > 1);

/** The stops of the table, which come first among those that the page knows. */
const rows = Array.from({ length: data.rows }, (_, index) => index);

/** The view whose trips are listed: large pages hold them for the answer alone. */
const listed = () => (shown.trips ? shown : data.answer);

/**
 * Children are nodes or plain text, so a name is never read as markup.
 * @typedef {Record<string, string | number | boolean>} Attributes
 * @typedef {(tag: string, attributes?: Attributes, ...children: (Node | string)[]) => Element} Maker
 */

/** @type {(node: Element, attributes: Attributes, children?: (Node | string)[]) => Element} */
const fill = (node, attributes, children = []) => {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
};

/** @type {Maker} */
const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

/** @type {Maker} */
const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS($("map").namespaceURI, tag), attributes, children);

/** @type {(value: number, least: number, most: number) => number} */
const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

/** @type {(a: Pair, b: Pair) => number} */
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** @type {(course: Course) => Pair[]} */
const pairs = course => Array.from({ length: course.length / 2 }, (_, i) => [course[2 * i], course[2 * i + 1]]);

/** @param {Stop} stop */
const stopTitle = stop => stop.name ?? stop.title ?? "";

/** @param {View} view */
const linkName = ({ links }) => (links.length > 1 ? `${links.length} links` : links[0]?.between ?? "No link");

/** @type {(a: View, b: View) => boolean} */
const sameLink = (a, b) =>
  a.links[0]?.size === b.links[0]?.size && String(a.ends.toSorted()) === String(b.ends.toSorted());

/** @param {string} figure */
const withUnit = figure => (data.unit ? `${figure} ${data.unit}` : figure);

/**
 * A view of at most one link, in two short lines.
 * @param {View} view
 */
function outcome(view, prefix = "") {
  if (view.barred) return ["This link may not be built."];
  const link = view.links[0] ? `A link of ${view.links[0].size}${view.over ? ", over budget," : ""} gives` : "It stays";
  return [html("b", {}, prefix + linkName(view)), ` ${link} ${view.after}${view.gain && ` (${view.gain})`}.`];
}

/** @type {(text: string, limit: number) => string} */
const shorten = (text, limit) => {
  const letters = [...text];
  return letters.length > limit ? `${letters.slice(0, limit - 1).join("")}…` : text;
};

/** @type {(node: Element, event: MouseEvent) => Pair} */
const pointerIn = (node, event) => {
  const box = node.getBoundingClientRect();
  return [event.clientX - box.left, event.clientY - box.top];
};

/**
 * Calls `draw` with an element's size, at first and whenever that changes.
 * @param {Element} node
 * @param {(width: number, height: number) => void} draw
 */
function whenSized(node, draw) {
  let drawn = "";
  const redraw = () => {
    if (!node.isConnected) return removeEventListener("resize", redraw);
    const { width, height } = node.getBoundingClientRect();
    if (width > 0 && drawn !== `${width} ${height}`) draw(width, height);
    drawn = `${width} ${node.getBoundingClientRect().height}`;
  };
  addEventListener("resize", redraw);
  redraw();
}

/** @type {Record<string, Pair>} */
const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
