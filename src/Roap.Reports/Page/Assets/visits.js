/**
 * Shows a stop's details under the pointer or by the keys, and tells whoever holds the page which place was picked.
 * @param {Camera} camera
 */
function createVisits(camera) {
  const Reach = 22;
  const node = $("map"), { at } = camera;

  /** @type {number | null} */
  let visited = null;

  /** @type {Pair | null} */
  let pinned = null;

  /**
   * Shows one stop's details, or none.
   * @param {number | null} index
   */
  function visit(index) {
    visited = index;
    const box = $("details"), open = index !== null && isInSight(camera, at(index));
    $("ring").setAttribute("visibility", open ? "visible" : "hidden");
    if (!open) return box.replaceChildren();

    const stop = data.stops[index], trip = listed().trips?.[index], [x, y] = at(index);
    const lines = [
      html("b", {}, stopTitle(stop)),
      html("p", { class: "note" }, [stop.name && `Stop ${stop.number}`, stop.place].filter(Boolean).join(" · ")),
    ];
    if (trip) {
      const when = shown.trips ? "After" : "With the answer";
      lines.push(
        html("p", {}, `Before: ${withUnit(stop.before ?? "")}`),
        html("p", {}, `${when}: ${withUnit(trip[0])}${trip[1] && ` (${trip[1]})`}`));
    }
    // The box is a live region, which would be read aloud again at every rewrite.
    if (box.textContent !== lines.map(line => line.textContent).join("")) box.replaceChildren(...lines);
    fill($("ring"), { cx: x, cy: y });
    box.style.left = `${clamp(x - box.offsetWidth / 2, 4, camera.width - box.offsetWidth - 4)}px`;
    box.style.top = `${y > box.offsetHeight + 22 ? y - box.offsetHeight - 18 : y + 18}px`;
  }

  /** @type {(pixel: Pair, reach: number) => number | null} */
  const nearest = (pixel, reach) => {
    const gaps = rows.map(index => distance(at(index), pixel)), least = Math.min(...gaps);
    return least < reach ? gaps.indexOf(least) : null;
  };

  /**
   * The words that name a place to the roap command: a stop's name where that is sure to find it, else coordinates.
   * @param {Pair} point
   * @param {Stop | undefined} stop
   */
  function wordsFor(point, stop) {
    const name = stop?.name?.toLowerCase() ?? "";
    const isPlain = data.rows === data.count && /^\p{L}[^…\u2068\uFFFD]*$/u.test(name);
    if (stop?.name && isPlain && data.stops.filter(other => other.name?.toLowerCase() === name).length === 1) {
      return stop.name;
    }
    const place = unproject(point);
    if (stop && (!place || data.rows === data.count)) return stop.number;
    if (!place || !data.projection) return null;
    if (data.projection.globe) return `${place[1].toFixed(6)},${place[0].toFixed(6)}`;
    const decimals = clamp(Math.ceil(Math.log10(data.projection.scale)) + 1, 0, 20);
    return place.map(value => value.toFixed(decimals)).join(",");
  }

  /**
   * Raises "roap-pick", whose detail has the `words` and a `label`. A listener that cancels it keeps a pin there.
   * @param {Pair} pixel
   */
  function pick(pixel) {
    const stop = data.stops[nearest(pixel, data.rows === data.count || !data.projection ? Infinity : 1) ?? -1];
    const point = stop?.at ?? behind(camera, pixel), words = wordsFor(point, stop);
    if (!words) return;
    const detail = { words, label: stop ? stopTitle(stop) : words };
    const event = new CustomEvent("roap-pick", { detail, bubbles: true, cancelable: true });
    pinned = node.dispatchEvent(event) ? null : point;
    draw();
  }

  function draw() {
    $("pin").replaceChildren(...pinned ? [dot("end", camera.place(pinned), 6)] : []);
    visit(visited);
  }

  /** @type {Pair} */
  let pressed = [0, 0];
  node.addEventListener("pointerdown", event => (pressed = pointerIn(node, event)));
  node.addEventListener("click", event => distance(pressed, pointerIn(node, event)) < 6 && pick(pressed));
  node.addEventListener("pointermove", event => event.buttons || visit(nearest(pointerIn(node, event), Reach)));
  node.addEventListener("pointerup", event => visit(nearest(pointerIn(node, event), Reach)));
  node.addEventListener("pointerleave", event => event.pointerType === "mouse" && visit(null));
  node.addEventListener("blur", () => visit(null));
  node.addEventListener("keydown", event => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Escape") visit(null);
    if (event.key === "Enter") pick(visited === null ? [camera.width / 2, camera.height / 2] : at(visited));
    const step = { n: 1, p: -1 }[event.key.toLowerCase()];
    if (!step) return;
    const next = ((visited ?? Math.min(-step, 0)) + step + data.rows) % data.rows;
    visit(next);
    if (!isInSight(camera, at(next))) camera.lookAt(data.stops[next].at);
  });
  return { visit, draw };
}
