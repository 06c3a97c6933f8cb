/** The trade-off curve and its slider. The slider runs from 0 to 1, a share of the last step's cost. */
function createTradeoff() {
  if (!data.tradeoff) return $("tradeoff").remove();
  const { steps, xTicks, yTicks } = data.tradeoff;
  const node = $("curve"), slider = $("budget"), first = steps[0], last = steps.at(-1);
  if (steps.length < 2) {
    node.remove();
    slider.remove();
    $("step").textContent =
      first.links[0] ? "The best link is free, so it fits any budget." : "None of the links tried gains anything.";
    return;
  }

  const guide = svg("line", { class: "guide" }), marker = svg("circle", { class: "chosen", r: 6 });
  const letters = createKeySteps(data.tradeoff, choose);
  let current = 0, plot;
  const x = length => plot.left + (plot.right - plot.left) * length / last.x;
  const y = after =>
    plot.top + (plot.bottom - plot.top) * (Math.max(first.y, last.y) - after) / Math.abs(first.y - last.y);

  function mark() {
    const at = x(slider.value * last.x), step = steps[current];
    fill(guide, { x1: at, x2: at, y1: y(step.y), y2: plot.bottom + 12 });
    fill(marker, { cx: x(step.x), cy: y(step.y) });
    $("step").replaceChildren(...outcome(step, `Step ${current + 1} of ${steps.length}: `));
    slider.setAttribute("aria-valuetext", $("step").textContent);
  }

  function choose(index, share = steps[index].x / last.x) {
    [current, slider.value] = [index, share];
    // The answer has the most detail. A copy of it leaves the slider where the reader put it.
    show(sameLink(steps[index], data.answer) ? { ...data.answer } : steps[index], "The best link for the budget");
  }

  const slide = share => choose(steps.findLastIndex(step => step.x <= share * last.x * (1 + 1e-12)), share);
  slider.addEventListener("input", () => slide(Number(slider.value)));
  slider.addEventListener("keydown", event => {
    const move = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -10, PageUp: 10 }[event.key];
    if (!move) return;
    event.preventDefault();
    choose(clamp(current + move, 0, steps.length - 1));
  });
  const drag = event => slide(clamp((pointerIn(node, event)[0] - plot.left) / (plot.right - plot.left), 0, 1));
  node.addEventListener("click", drag);
  node.addEventListener("pointermove", event => event.buttons === 1 && event.pointerType === "mouse" && drag(event));

  watchers.push(view => {
    if (view === data.answer) {
      const index = steps.findIndex(step => sameLink(step, view));
      current = index < 0 ? steps.length - 1 : index;
      slider.value = steps[current].x / last.x;
    }
    marker.setAttribute("visibility", sameLink(view, steps[current]) ? "visible" : "hidden");
    mark();
  });

  whenSized(node, (width, height) => {
    const left = 10 + Math.max(0, ...yTicks.map(tick => textWidth(tick.text, "11px")));
    plot = { left, right: width - 12, top: 20, bottom: height - 32 };
    const base = plot.bottom + 12;
    node.replaceChildren(
      ...yTicks.flatMap(tick => [
        svg("line", { class: "rule", x1: left, x2: plot.right, y1: y(tick.at), y2: y(tick.at) }),
        svg("text", { x: left - 8, y: y(tick.at), "text-anchor": "end" }, tick.text),
      ]),
      ...xTicks.flatMap(tick => [
        svg("line", { class: "rule", x1: x(tick.at), x2: x(tick.at), y1: plot.top, y2: base }),
        svg("text", { x: x(tick.at), y: base + 10, "text-anchor": x(tick.at) > width - 40 ? "end" : "middle" },
          tick.text),
      ]),
      svg("path",
        { class: "stairs", d: `M${left} ${y(first.y)}${steps.map(step => `H${x(step.x)}V${y(step.y)}`).join("")}` }),
      guide, marker, ...letters(x, y));

    // The middle of the slider's thumb stops some 8 pixels short of either end.
    Object.assign(slider.style, { marginLeft: `${left - 8}px`, width: `${plot.right - left + 16}px` });
    mark();
  });
}
