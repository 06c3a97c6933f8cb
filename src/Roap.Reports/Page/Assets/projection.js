// Between the drawing's units and the file's coordinates. On the Earth this is GlobeLayout's projection.

const Degree = Math.PI / 180;

/**
 * The coordinates at a point of the drawing: x and y, or longitude and latitude. Null on a diagram, or off the Earth.
 * @param {Pair} point
 * @returns {Pair | null}
 */
function unproject(point) {
  if (!data.projection) return null;
  const { scale, globe } = data.projection;
  const x = (point[0] - data.projection.x) / scale, y = (data.projection.y - point[1]) / scale;
  if (!globe) return [x, y];

  const angle = Math.hypot(x, y) / globe.radius, bearing = Math.atan2(x, y), middle = globe.latitude * Degree;
  if (angle > Math.PI) return null;
  const east = Math.sin(angle) * Math.sin(bearing), north = Math.sin(angle) * Math.cos(bearing), up = Math.cos(angle);
  const longitude = globe.longitude + Math.atan2(east, up * Math.cos(middle) - north * Math.sin(middle)) / Degree;
  const latitude = Math.asin(clamp(up * Math.sin(middle) + north * Math.cos(middle), -1, 1)) / Degree;
  return [longitude - 360 * Math.round(longitude / 360), latitude];
}

/**
 * The point of the drawing at a longitude and latitude. Only for maps of the Earth.
 * @param {Pair} place
 * @returns {Pair}
 */
function project([longitude, latitude]) {
  const { x, y, scale, globe } = /** @type {Required<NonNullable<PageData["projection"]>>} */ (data.projection);
  const turn = (longitude - globe.longitude) * Degree, middle = globe.latitude * Degree;
  const sin = Math.sin(latitude * Degree), cos = Math.cos(latitude * Degree);
  const east = cos * Math.sin(turn), north = Math.cos(middle) * sin - Math.sin(middle) * cos * Math.cos(turn);
  const up = Math.sin(middle) * sin + Math.cos(middle) * cos * Math.cos(turn), sine = Math.hypot(east, north);
  const stretch = scale * globe.radius * Math.atan2(sine, up) / (sine || 1);
  return [x + east * stretch, y - north * stretch];
}

/**
 * The point of the drawing under a pixel of the map.
 * @param {Camera} camera
 * @param {Pair} pixel
 * @returns {Pair}
 */
function behind(camera, [x, y]) {
  const [left, top] = camera.place([0, 0]);
  return [(x - left) / camera.scale, (y - top) / camera.scale];
}
