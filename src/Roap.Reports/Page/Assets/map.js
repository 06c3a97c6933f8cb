/** The map: lines in the drawing's own units under one transform; markers and labels in pixels. */
function createMap() {
  const MaxDots = 120, MaxLabels = 60;
  const node = $("map"), camera = createCamera(node, draw);
  let visited = null;

  const pathOf = lines => lines.map(line => `M${line.join(" ")}`).join("");
  const stretch = (points, start, end) => points.slice(2 * start, 2 * end);
  const onScreen = flat => Array.from({ length: flat.length / 2 }, (_, i) => camera.place(stretch(flat, i, i + 1)));
  const at = index => camera.place(data.stops[index].at);
  const inSight = ([x, y]) => x > 0 && y > 0 && x < camera.width && y < camera.height;
  const dot = (kind, r) => index => svg("circle", { class: kind, r, cx: at(index)[0], cy: at(index)[1] });

  const route = data.lines.map(([start, end]) => stretch(data.points, start, end));
  const rows = Array.from({ length: data.rows }, (_, index) => index);
  $("route").setAttribute("d", pathOf(route));
  $("route").classList.toggle("dense", data.dense);
  $("grid").setAttribute("d", pathOf(data.grid));

  watchers.push(view => {
    $("link").setAttribute("d", pathOf(view.link ? [view.link] : []));
    for (const i of [0, 1]) {
      const lines = (view.traces?.[i]?.strokes ?? []).map(([headX, headY, start, end, tailX, tailY, onLink]) =>
        [headX, headY, ...stretch(onLink ? view.link : data.points, start, end), tailX, tailY]);
      $(`trip-${i}`).setAttribute("d", pathOf(lines));
    }
    draw();
  });

  function draw() {
    $("world").setAttribute("transform", `translate(${camera.place([0, 0])}) scale(${camera.scale})`);
    const { width, height } = camera;
    const placer = createPlacer(width, height, [[width - 46, 0, width, 118], [0, height - 32, drawScale(), height]]);
    for (const line of data.dense ? [] : route) placer.avoid(onScreen(line));
    placer.avoid(onScreen(shown.link ?? []));

    const ends = shown.ends ?? [], farthest = shown.farthest ?? [];
    const traced = (shown.traces ?? []).flatMap(trace => trace.stops);
    const major = [...new Set([...ends, shown.siteStop, ...farthest, ...traced])].filter(index => index !== undefined);
    const visible = rows.filter(index => !major.includes(index) && inSight(at(index)));
    const dotted = new Set(visible.length <= MaxDots ? [...major, ...visible] : major);
    for (const index of dotted) placer.reserve(at(index), major.includes(index) ? 6 : 3);
    if (shown.facility) placer.reserve(camera.place(shown.facility), 9, false);

    const labels = [];
    function label(index, text, kind) {
      const underStar = shown.facility && distance(at(index), camera.place(shown.facility)) < 8;
      const gap = underStar ? 15 : kind ? 10 : 9;
      const place = placer.place(at(index), shorten(text, 36), data.stops[index].side, gap, kind !== "");
      if (!place) return;
      labels.push(svg("text", { class: kind, x: place[0], y: place[1], "text-anchor": "middle" }, shorten(text, 36)));
      dotted.add(index);
    }
    for (const index of major) label(index, stopName(index), ends.includes(index) ? "major end" : "major");
    const minor = visible.filter(index => data.stops[index].name || visible.length <= MaxLabels);
    const stride = visible.length <= MaxDots ? 1 : Math.ceil(minor.length / (MaxLabels / 2));
    for (const index of minor.filter((_, i) => i % stride === 0)) {
      label(index, data.stops[index].name ?? String(data.stops[index].number), "");
    }

    $("labels").replaceChildren(...labels);
    $("marks").replaceChildren(
      ...[...dotted].map(dot("stop", 3)), ...ends.map(dot("end", 4.5)), ...farthest.map(dot("farthest", 6)),
      ...shown.facility ? [star(camera.place(shown.facility))] : []);
    visit(visited);
  }

  /** Draws the scale bar, and returns how far to the right it reaches. */
  function drawScale() {
    if (!data.scale) return 0;
    const pixels = camera.scale * data.scale, most = Math.min(140, camera.width / 5) / pixels;
    const power = 10 ** Math.floor(Math.log10(most)), length = power * ([5, 2].find(k => k * power <= most) ?? 1);
    const text = withUnit(length.toLocaleString("en", { maximumSignificantDigits: 1 }));
    const y = camera.height - 14, right = 14 + length * pixels;
    $("scale").replaceChildren(
      svg("path", { d: `M14 ${y - 4}v4H${right}v-4` }), svg("text", { x: right + 6, y: y - 2 }, text));
    return right + 10 + textWidth(text, "12px");
  }

  /** Shows one stop's details, or none. */
  function visit(index) {
    visited = index;
    const box = $("details"), open = index !== null && inSight(at(index));
    $("ring").setAttribute("visibility", open ? "visible" : "hidden");
    if (!open) return box.replaceChildren();

    const stop = data.stops[index], [after, change] = listed().trips[index], [x, y] = at(index);
    const lines = [
      html("b", {}, stop.name ?? `Stop ${stop.number}`),
      html("p", { class: "note" }, [stop.name && `Stop ${stop.number}`, stop.place].filter(Boolean).join(" · ")),
      html("p", {}, `Before: ${withUnit(stop.before)}`),
      html(
        "p", {}, `${shown.trips ? "After" : "With the answer’s link"}: ${withUnit(after)}${change && ` (${change})`}`),
    ];
    // The box is a live region, which would be read aloud again at every rewrite.
    if (box.textContent !== lines.map(line => line.textContent).join("")) box.replaceChildren(...lines);
    fill($("ring"), { cx: x, cy: y }, []);
    box.style.left = `${clamp(x - box.offsetWidth / 2, 4, camera.width - box.offsetWidth - 4)}px`;
    box.style.top = `${y > box.offsetHeight + 22 ? y - box.offsetHeight - 18 : y + 18}px`;
  }

  function visitNearest(event) {
    const pointer = pointerIn(node, event);
    const gaps = rows.map(index => distance(at(index), pointer)), least = Math.min(...gaps);
    visit(least < 22 ? gaps.indexOf(least) : null);
  }
  node.addEventListener("pointermove", event => event.buttons || visitNearest(event));
  node.addEventListener("pointerup", visitNearest);
  node.addEventListener("pointerleave", event => event.pointerType === "mouse" && visit(null));
  node.addEventListener("blur", () => visit(null));
  node.addEventListener("keydown", event => {
    if (event.key === "Escape") visit(null);
    const step = { n: 1, p: -1 }[event.key.toLowerCase()];
    if (!step || event.ctrlKey || event.metaKey || event.altKey) return;
    visit(((visited ?? Math.min(-step, 0)) + step + data.rows) % data.rows);
    if (!inSight(at(visited))) camera.lookAt(data.stops[visited].at);
  });

  whenSized(node, camera.resize);
  return { visit };
}
