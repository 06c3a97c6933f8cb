// The page only displays: every length and place comes ready in `data`. A "view" is one link with its consequences.
const $ = id => document.getElementById(id);
const data = JSON.parse($("data").textContent);

const watchers = [];
let shown = data.answer;

/** Makes every part of the page show a view. */
function show(view, title = data.query ? "The link asked about" : "The answer") {
  shown = view;
  for (const watcher of watchers) watcher(view, title);
}

/** The view whose trips are listed: large pages hold them for the answer alone. */
const listed = () => (shown.trips ? shown : data.answer);

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

// Children are nodes or plain text, so a name is never read as markup.
const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS($("map").namespaceURI, tag), attributes, children);

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const stopName = index => data.stops[index].name ?? `stop ${data.stops[index].number}`;
const between = stops => stops.map(stopName).join(" – ");
const sameLink = (a, b) => a.length === b.length && String(a.ends?.toSorted()) === String(b.ends?.toSorted());
const withUnit = figure => (data.unit ? `${figure} ${data.unit}` : figure);

/** A view in two short lines. */
function outcome(view, prefix = "") {
  const link = view.ends ? `A link of ${view.length}${view.over ? ", over budget," : ""} gives` : "It stays";
  return [
    html("b", {}, prefix + (view.ends ? between(view.ends) : "No link")),
    ` ${link} ${view.after}${view.gain && ` (${view.gain})`}.`,
  ];
}

function shorten(text, limit) {
  const letters = [...text];
  return letters.length > limit ? `${letters.slice(0, limit - 1).join("")}…` : text;
}

function pointerIn(node, event) {
  const box = node.getBoundingClientRect();
  return [event.clientX - box.left, event.clientY - box.top];
}

/** Calls `draw` with an element's size, at first and whenever that changes. */
function whenSized(node, draw) {
  let drawn;
  const redraw = () => {
    const { width, height } = node.getBoundingClientRect();
    if (width > 0 && drawn !== `${width} ${height}`) draw(width, height);
    drawn = `${width} ${node.getBoundingClientRect().height}`;
  };
  addEventListener("resize", redraw);
  redraw();
}

const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

function star([x, y], size = 12) {
  const corners = Array.from({ length: 10 }, (_, i) => {
    const angle = (i - 2.5) * Math.PI / 5, reach = i % 2 ? size * 0.46 : size;
    return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
  });
  return svg("polygon", { class: "facility", points: corners.join(" ") });
}
