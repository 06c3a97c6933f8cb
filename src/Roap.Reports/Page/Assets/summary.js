/** The figures of the link on the map, which are also the map's legend. */
function createSummary() {
  const line = kind => svg("path", { class: kind, d: "M6 11H20" });

  function entry(symbol, title, detail, kind = "") {
    const key = svg("svg", { class: "key", width: 28, height: 22, "aria-hidden": true }, symbol);
    return html(
      "li", { class: kind }, key, html("p", { title: `${title} ${detail}` }, `${title} `, html("span", {}, detail)));
  }

  function* entries(view) {
    yield view.ends
      ? entry(line("link"), `Link of ${view.length}${view.over ? ", over budget" : ""}:`, between(view.ends))
      : entry("", "No link", "");
    if (view.facility) yield entry(star([13, 11], 10), view.site, "", "tall");
    for (const i of data.diameter ? [0] : [0, 1]) {
      const trace = view.traces?.[i];
      if (!trace) yield html("li", { "aria-hidden": true });
      else {
        const title = `${i ? "Longest the other way" : "Longest trip"}, ${trace.length}:`;
        yield entry(line(`trip-${i}`), title, `${data.diameter ? "" : "to "}${between(trace.stops)}`);
      }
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
    $("after-bar").style.width = `${view.bar / 10}%`;
    $("legend").replaceChildren(...entries(view));
  });
}
