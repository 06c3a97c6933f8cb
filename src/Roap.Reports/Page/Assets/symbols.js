// The map's symbols, alike on the map and in its keys. Places are in pixels.

/** Up to so many stops in sight, each has a dot. Past so many in all, gains shade the legs, as `AnswerMap` decides. */
const MaxDots = 60;

/** @type {(kind: string, at: Pair, radius: number) => Element} */
const dot = (kind, [cx, cy], r) => svg("circle", { class: kind, cx, cy, r });

/** @type {(at: Pair, tone: number, radius: number) => Element} */
const stopDot = (at, tone, radius) => dot(`stop tone-${tone}`, at, tone ? radius * 1.6 : radius);

/** @type {(at: Pair, size: number, kind?: string) => Element} */
const star = ([x, y], size, kind = "facility") => {
  const corners = Array.from({ length: 10 }, (_, i) => {
    const angle = (i - 2.5) * Math.PI / 5, reach = i % 2 ? size * 0.46 : size;
    return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
  });
  return svg("polygon", { class: kind, points: corners.join(" ") });
};

/** @type {(at: Pair, text: string, isShown: boolean) => Element} */
const badge = (at, text, isShown) =>
  svg("g", { class: isShown ? "badge shown" : "badge" }, dot("", at, 8), svg("text", { x: at[0], y: at[1] }, text));

/** @param {string} kind */
const sample = kind => svg("path", { class: kind, d: "M6 11H20" });

/** @param {(Element | string)[]} symbols */
const keyBox = (...symbols) => svg("svg", { class: "key", width: 28, height: 22, "aria-hidden": true }, ...symbols);

/** The key under the map. */
function createKey() {
  /** @type {Pair} */
  const middle = [13, 11];

  /** @type {Record<KeyEntry["symbol"], (entry: KeyEntry) => Element>} */
  const symbols = {
    legs: ({ tone }) => sample(`legs tone-${tone}`),
    shade: ({ tone }) => (data.count <= MaxDots ? stopDot(middle, tone, 3) : sample(`legs shade tone-${tone}`)),
    existing: () => star(middle, 9),
    former: () => star(middle, 9, "former"),
    demand: ({ tone, radius }) => dot(tone ? "demand gains" : "demand", middle, radius),
    barrier: () => svg("path", { class: "barrier area", d: "M4 6H24V16H4Z" }),
  };
  $("key").classList.toggle("dense", data.dense);
  $("key").replaceChildren(
    ...data.key.map(entry => html("li", { class: entry.symbol }, keyBox(symbols[entry.symbol](entry)), entry.text)));
}
