/** The heat map: a triangle with a cell for each pair of stops, the later stop giving the row. */
function createHeatMap() {
  const { stops, cells, best } = data.heat;
  const node = $("heat"), count = stops.length, Shades = 8;
  if (count < 2) {
    $("pairs").hidden = true;
    return;
  }

  const cursors = ["cursor halo", "cursor"].map(kind => svg("rect", { class: kind }));
  const cellAt = (row, column) => cells[row * (row - 1) / 2 + column];
  const name = i => shorten(data.stops[stops[i]].name ?? String(data.stops[stops[i]].number), 14);
  const swatch = (shade, box) =>
    svg("rect", { ...box, "data-shade": shade, style: `--share:${100 * (shade - 1) / (Shades - 1)}%` });
  let chosen = null, left, size;

  const describe = view => $("cell").replaceChildren(...view ? outcome(view) : []);

  function mark() {
    for (const cursor of cursors) {
      const [row, column] = chosen ?? [1, 0];
      const box = { x: left + column * size, y: 4 + (row - 1) * size, width: size, height: size };
      fill(cursor, { ...box, visibility: chosen ? "visible" : "hidden" });
    }
    describe(chosen && cellAt(...chosen));
  }

  function pick(row, column) {
    const view = cellAt(row, column);
    if (view.barred) {
      chosen = [row, column];
      mark();
    } else if (sameLink(view, data.answer)) show(data.answer);
    else show(view, "The link you picked");
  }

  function under(event) {
    const [x, y] = pointerIn(node, event), row = Math.floor((y - 4) / size) + 1, column = Math.floor((x - left) / size);
    return column >= 0 && column < row && row < count ? [row, column] : null;
  }

  node.addEventListener("click", event => under(event) && pick(...under(event)));
  node.addEventListener("pointermove", event => (under(event) ? describe(cellAt(...under(event))) : mark()));
  node.addEventListener("pointerleave", mark);
  node.addEventListener("keydown", event => {
    if (!arrows[event.key] || event.altKey) return;
    event.preventDefault();
    const [dx, dy] = arrows[event.key], [row, column] = chosen ?? [count - 1 - dy, -dx];
    const next = clamp(row + dy, 1, count - 1);
    pick(next, clamp(column + dx, 0, next - 1));
  });

  watchers.push(view => {
    const [column, row] = view.ends.map(end => stops.indexOf(end)).sort((a, b) => a - b);
    chosen = column >= 0 && column < row ? [row, column] : null;
    mark();
  });

  function* key(width) {
    const step = 16, start = width - (Shades + 1) * step;
    yield svg("text", { x: width, y: 10, "text-anchor": "end" }, data.label);
    for (let shade = 0; shade <= Shades; shade++) {
      yield swatch(shade, { x: start + shade * step, y: 22, width: step, height: 10 });
    }
    yield svg("text", { x: start, y: 43 }, data.before);
    yield svg("text", { x: start, y: 57 }, "no gain");
    yield svg("text", { x: width, y: 43, "text-anchor": "end" }, best);
    yield svg("text", { x: width, y: 57, "text-anchor": "end" }, count < data.count ? "best here" : "best");
  }

  whenSized(node, width => {
    left = 8 + Math.max(...stops.map((_, i) => textWidth(name(i), "11px")));
    size = Math.min((width - left - 4) / (count - 1), 40);
    const bottom = 4 + (count - 1) * size, every = Math.ceil(11.5 / size), gap = size > 9 ? 1 : 0;
    const grid = svg("g", { class: "cells" }), labels = [];
    for (let row = 1; row < count; row++) {
      for (let column = 0; column < row; column++) {
        const box = { x: left + column * size, y: 4 + (row - 1) * size, width: size - gap, height: size - gap };
        grid.append(swatch(cellAt(row, column).shade, { ...box, class: cellAt(row, column).barred ? "barred" : "" }));
      }
      if ((row - 1) % every) continue;
      const middle = (row - 0.5) * size, turn = `translate(${left + middle} ${bottom + 5}) rotate(-90)`;
      labels.push(svg("text", { x: left - 6, y: 4 + middle, "text-anchor": "end" }, name(row)));
      labels.push(svg("text", { transform: turn, "text-anchor": "end" }, name(row - 1)));
    }
    node.style.height = `${Math.max(bottom + left, 70)}px`;
    node.replaceChildren(grid, ...labels, ...key(width), ...cursors);
    mark();
  });
}
