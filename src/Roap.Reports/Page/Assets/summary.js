/** The figures of the links on the map, which are also their legend. */
function createSummary() {
  /** @type {(symbols: Element[], title: string, detail: string, kind?: string) => Element} */
  const entry = (symbols, title, detail, kind = "") => html(
    "li", { class: kind }, keyBox(...symbols),
    html("p", { title: `${title} ${detail}` }, `${title} `, html("span", {}, detail)));

  /** @param {View} view */
  function* entries(view) {
    if (view.links.length === 0) yield entry([], "No link", "");
    for (const [i, { size, between }] of view.links.entries()) {
      yield view.links.length > 1
        ? entry([sample("link"), badge([13, 11], String(i + 1), true)], `${size}:`, between, "tall")
        : entry([sample("link")], `Link of ${size}${view.over ? ", over budget" : ""}:`, between);
    }
    if (data.oldWay) {
      yield view.tones ? entry([sample("old-way")], ...data.oldWay) : html("li", { "aria-hidden": true });
    }
    if (view.site) yield entry([star([13, 11], 10)], view.site, "", "tall");

    // Every view has as many lines as the answer, so that the controls below hold still.
    for (const i of data.answer.traces?.keys() ?? []) {
      const trace = view.traces?.[i];
      const symbol = trace?.stops.length ? sample(`trip-${i}`) : dot("farthest", [13, 11], 6.5);
      if (trace) yield entry([symbol], `${trace.title}:`, trace.between);
      else yield html("li", { "aria-hidden": true });
    }
  }

  $("before").textContent = data.before;
  $("reset").onclick = () => {
    show(data.answer);
    $("map").focus({ preventScroll: true });
  };
  watchers.push((view, title) => {
    $("shown").textContent = title;
    $("reset").hidden = view === data.answer;
    $("after").textContent = view.after;
    $("gain").textContent = view.gain;
    $("before-bar").style.width = `${view.bars[0] / 10}%`;
    $("after-bar").style.width = `${view.bars[1] / 10}%`;
    $("legend").replaceChildren(...entries(view));
  });
}
