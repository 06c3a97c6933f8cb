/** Pans and zooms the map by pointer, wheel, keys and buttons. `moved` is called after each change. */
function createCamera(node, moved) {
  const MaxZoom = 400;
  const [left, top, right, bottom] = data.bounds;
  const place = ([x, y]) => [screenX(x), screenY(y)];
  const at = index => place(data.stops[index].at);
  const camera = { width: 0, height: 0, scale: 1, place, at, lookAt, zoomBy, resize };
  let zoom = 1, x = (left + right) / 2, y = (top + bottom) / 2;

  const screenX = value => camera.width / 2 + (value - x) * camera.scale;
  const screenY = value => camera.height / 2 + (value - y) * camera.scale;

  function fitted() {
    // The names of stops need room beside the network, and those of streets do not.
    const margin = Math.min(camera.width, camera.height) / 14;
    return Math.min(
      (camera.width - (data.names.length > 0 ? 1 : 4) * margin) / Math.max(right - left, 1),
      (camera.height - 2.4 * margin) / Math.max(bottom - top, 1));
  }

  function lookAt([toX, toY]) {
    [x, y] = [clamp(toX, left, right), clamp(toY, top, bottom)];
    camera.scale = fitted() * zoom;
    node.classList.toggle("zoomed", zoom > 1);
    moved();
  }

  /** The map opens on the answer's surroundings, if the data names them. */
  function resize(width, height) {
    const opens = camera.width === 0;
    Object.assign(camera, { width, height });
    if (!opens || !data.focus) return lookAt([x, y]);
    const [west, north, east, south] = data.focus;
    zoom = clamp(0.85 * Math.min(width / (east - west), height / (south - north)) / fitted(), 1, MaxZoom);
    lookAt([(west + east) / 2, (north + south) / 2]);
  }

  const pan = (dx, dy) => lookAt([x - dx / camera.scale, y - dy / camera.scale]);

  function zoomBy(factor, [aboutX, aboutY] = [camera.width / 2, camera.height / 2]) {
    const was = zoom;
    zoom = clamp(zoom * factor, 1, MaxZoom);
    const shift = (1 - was / zoom) / camera.scale;
    lookAt([x + (aboutX - camera.width / 2) * shift, y + (aboutY - camera.height / 2) * shift]);
  }

  function fit() {
    zoom = 1;
    lookAt([(left + right) / 2, (top + bottom) / 2]);
  }

  const fingers = new Map();
  node.addEventListener("pointerdown", event => {
    if (event.button !== 0) return;
    node.setPointerCapture(event.pointerId);
    fingers.set(event.pointerId, pointerIn(node, event));
  });
  node.addEventListener("lostpointercapture", event => fingers.delete(event.pointerId));
  node.addEventListener("pointermove", event => {
    const from = fingers.get(event.pointerId), to = pointerIn(node, event);
    if (!from) return;
    fingers.set(event.pointerId, to);
    const other = [...fingers.values()].find(finger => finger !== to);
    const reach = finger => distance(finger, other) || 1;
    if (other) zoomBy(reach(to) / reach(from), other);
    else pan(to[0] - from[0], to[1] - from[1]);
  });

  // A plain wheel scrolls the page, unless the reader has taken hold of the map.
  node.addEventListener("wheel", event => {
    if (!event.ctrlKey && !event.metaKey && document.activeElement !== node) return;
    event.preventDefault();
    zoomBy(2 ** (-clamp(event.deltaY, -50, 50) / 100), pointerIn(node, event));
  }, { passive: false });
  node.addEventListener("dblclick", event => zoomBy(2, pointerIn(node, event)));

  const commands = { "+": () => zoomBy(2), "=": () => zoomBy(2), "-": () => zoomBy(0.5), "0": fit };
  for (const [key, [dx, dy]] of Object.entries(arrows)) commands[key] = () => pan(-60 * dx, -60 * dy);
  node.addEventListener("keydown", event => {
    if (!commands[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    commands[event.key]();
  });
  $("zoom-in").onclick = commands["+"];
  $("zoom-out").onclick = commands["-"];
  $("zoom-fit").onclick = fit;
  return camera;
}
