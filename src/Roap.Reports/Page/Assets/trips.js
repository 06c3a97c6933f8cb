/** The table of each stop's trip, before and after. */
function createTrips(map) {
  if (!data.answer.order?.length) return $("stops").remove();
  const bar = share => html("i", { style: `width:${share / 10}%` });
  const only = data.noun === "place" ? " Of each street, the one place that gains most." : " Only those that gain.";
  const sampled = data.rows < data.count ? only : "";
  let drawn;

  function row(view, index) {
    const stop = data.stops[index], [after, change, share] = view.trips[index];
    const node = html("tr", { class: view.farthest?.includes(index) ? "farthest" : "" },
      html("th", { scope: "row" }, stopTitle(stop)),
      html("td", {}, stop.before), html("td", {}, after), html("td", {}, change || "none"),
      html("td", { class: "span", "aria-hidden": true }, bar(stop.bar), bar(share)));
    node.onpointerenter = () => map.visit(index);
    return node;
  }

  $("rows").onpointerleave = event => event.pointerType === "mouse" && map.visit(null);
  watchers.push(() => {
    const view = listed(), link = view.links.length === 1 ? `the link ${linkName(view)}` : linkName(view).toLowerCase();
    $("trips-note").textContent =
      `${data.meaning} With ${link}${view === shown ? "" : ", not the one on the map"}.${sampled}`;
    if (view.trips !== drawn) $("rows").replaceChildren(...view.order.map(index => row(view, index)));
    drawn = view.trips;
  });
}
