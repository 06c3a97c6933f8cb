/**
 * The markers, labels and scale bar, which are laid out anew in pixels at each move. Returns the function that does so.
 * @param {Camera} camera
 * @param {ReturnType<typeof createLayers>} layers
 */
function createMarks(camera, layers) {
  const ShortLink = 24, { at } = camera;
  const facilities = pairs(unpack(data.facilities)[0]);

  /** @param {Course} course */
  const onScreen = course => pairs(course).map(camera.place);

  /** @param {Pair[]} line */
  const span = line => distance(line[0], line[line.length - 1]);

  /** Draws the scale bar, and returns how far to the right it reaches. */
  function drawScale() {
    if (!data.scale) return 0;
    const pixels = camera.scale * data.scale, most = Math.min(140, camera.width / 5) / pixels;
    const power = 10 ** Math.floor(Math.log10(most)), length = power * ([5, 2].find(k => k * power <= most) ?? 1);
    const [number, unit] = data.scaleUnit === "km" && length < 1 ? [1000 * length, "m"] : [length, data.scaleUnit];
    const text = `${number.toLocaleString("en", { maximumSignificantDigits: 1 })} ${unit ?? ""}`.trim();
    const y = camera.height - 14, right = 14 + length * pixels;
    $("scale").replaceChildren(
      svg("path", { d: `M14 ${y - 4}v4H${right}v-4` }), svg("text", { x: right + 6, y: y - 2 }, text));
    return right + 10 + textWidth(text, "12px");
  }

  /**
   * Numbers several links, or ranks the alternatives.
   * @param {Placer} placer
   * @param {Pair[]} taken
   */
  function badges(placer, taken) {
    const links = offered.length > 0 ? offered.map(({ view }) => view.links[0]) : shown.links;
    return (links.length > 1 ? links : []).flatMap((link, i) => {
      const line = onScreen(link.course), places = span(line) > 40 ? [0.5, 0.7, 0.3].map(k => along(line, k)) : [];
      const place = places.find(free => taken.every(other => distance(free, other) > 18))
        ?? placer.place(along(line, 0.5), "00", -60, 8, true);
      if (!place || !isInSight(camera, along(line, 0.5))) return [];
      taken.push(place);
      placer.reserve(place, 9, false);
      return [badge(place, offered[i]?.mark ?? String(i + 1), shown.links.includes(link))];
    });
  }

  /**
   * Labels the stops that matter and then the others, and adds those that got a label to the dotted.
   * @param {Placer} placer
   * @param {{ major: number[], visible: number[], dotted: Set<number>, stars: Pair[] }} stops
   */
  function labels(placer, { major, visible, dotted, stars }) {
    /** @type {(index: number, whole: string, kind: string) => Element[]} */
    const label = (index, whole, kind) => {
      const text = shorten(whole, 36), gap = stars.some(place => distance(at(index), place) < 8) ? 15 : kind ? 10 : 9;
      const place = placer.place(at(index), text, data.stops[index].side, gap, kind !== "");
      if (!place) return [];
      dotted.add(index);
      return [svg("text", { class: kind, x: place[0], y: place[1], "text-anchor": "middle" }, text)];
    };
    const minor = visible.filter(index => data.stops[index].name || dotted.has(index));
    const stride = Math.ceil(minor.length / (2 * MaxDots)), ends = minor.filter(index => data.stops[index].terminal);

    /** @param {number} index Nothing keeps labels off a texture of streets, so there they keep their distance. */
    const isCrowded = index =>
      data.dense && !dotted.has(index) && [...dotted].some(other => distance(at(other), at(index)) < 110);
    return [
      ...major.flatMap(index => {
        const text = data.stops[index].name ?? data.stops[index].label;
        const isNamedAlong = data.names.some(name => name.kind === "end" && name.text === text);
        return text && !isNamedAlong ? label(index, text, shown.ends.includes(index) ? "major end" : "major") : [];
      }),
      ...[...new Set([...ends.slice(0, MaxDots), ...minor.filter((_, i) => i % stride === 0)])]
        .flatMap(index =>
          (isCrowded(index) ? [] : label(index, data.stops[index].name ?? data.stops[index].number, ""))),
    ];
  }

  return function draw() {
    const { width, height } = camera, links = shown.links.map(link => onScreen(link.course));
    const placer = createPlacer(width, height, [[width - 46, 0, width, 154], [0, height - 32, drawScale(), height]]);
    if (data.focus) placer.reserve([width - 73, height - 87], 68, false);
    for (const line of [...layers.boldLines().map(onScreen), ...links]) placer.avoid(line);

    const farthest = shown.farthest ?? [], traced = (shown.traces ?? []).flatMap(trace => trace.stops);
    const sites = shown.siteStop === undefined ? data.sites : [shown.siteStop];
    const major = [...new Set([...shown.ends, ...sites, ...farthest, ...traced])];
    const visible = rows.filter(index => !major.includes(index) && isInSight(camera, at(index)));
    const dotted = new Set(visible.length <= MaxDots && data.rows === data.count && !data.names.length
      ? [...major, ...visible] : major);
    const stars = (shown.facility ? [shown.facility] : facilities).map(camera.place);
    const starsInSight = stars.filter(place => isInSight(camera, place)).length;
    const former = data.former ? [camera.place(data.former)] : [];
    for (const index of dotted) placer.reserve(at(index), major.includes(index) ? 6 : 3);
    for (const place of [...stars, ...former]) placer.reserve(place, 9, false);

    const numbers = badges(placer, [...stars]);
    $("labels").replaceChildren(...labels(placer, { major, visible, dotted, stars }));
    $("names").replaceChildren(...placeNames(camera, placer));
    $("demand").replaceChildren(...data.demand.map(({ at: place, radius, gains }) =>
      dot(gains ? "demand gains" : "demand", camera.place(place), radius)));
    $("marks").replaceChildren(
      ...[...dotted].map(index => stopDot(at(index), shown.tones?.[index] ?? 0, data.count <= MaxDots ? 3 : 2.5)),
      ...[...farthest.map(at), ...onScreen(shown.farthestPoints ?? [])].map(place => dot("farthest", place, 6.5)),
      ...former.map(place => star(place, 9, "former")),
      ...links.filter(line => span(line) < ShortLink).map(line => dot("ring", along(line, 0.5), ShortLink * 0.7)),
      ...links.flatMap(line => [line[0], line[line.length - 1]].map(end => {
        const tone = shown.tones?.[shown.ends.find(index => distance(at(index), end) < 1) ?? -1] ?? 0;
        return dot(`end tone-${tone}`, end, clamp(span(line) / 5, 2, 5));
      })),
      ...stars.map(place => star(place, stars.length === 1 ? 12 : starsInSight > 12 ? 6 : 9)),
      ...numbers);
  };
}

/** @type {(line: Pair[], share: number) => Pair} */
const along = (line, share) => {
  const at = share * (line.length - 1), a = line[Math.floor(at)], b = line[Math.ceil(at)];
  return [a[0] + (b[0] - a[0]) * (at % 1), a[1] + (b[1] - a[1]) * (at % 1)];
};

/** @type {(camera: Camera, pixel: Pair) => boolean} */
const isInSight = (camera, [x, y]) => x > 0 && y > 0 && x < camera.width && y < camera.height;
