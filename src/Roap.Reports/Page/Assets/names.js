/**
 * The names of the street map that find room at this zoom, each at the first of its places that is free.
 * @param {Camera} camera
 * @param {Placer} placer
 * @returns {Element[]}
 */
function placeNames(camera, placer) {
  const PixelsForAName = 24000, written = new Set();
  return data.names.flatMap(({ text, kind, at, angle, room }) => {
    const middle = camera.place(at), words = shorten(kind === "place" ? text.toUpperCase() : text, 36);
    const isFull = written.size > camera.width * camera.height / PixelsForAName;
    if (isFull || written.has(text) || !isInSight(camera, middle)) return [];
    const width = textWidth(words, "600 12px");
    if (room > 0 && width * (kind === "end" ? 0.5 : 0.8) > room * camera.scale) return [];
    const place = room === 0
      ? placer.place(middle, words, 0, kind === "place" ? 0 : 15, kind === "end", "600 12px")
      : placer.slant(middle, angle * Degree, width);
    if (!place) return [];
    written.add(text);
    return [svg("text", { class: kind, transform: `translate(${place}) rotate(${angle})` }, words)];
  });
}
