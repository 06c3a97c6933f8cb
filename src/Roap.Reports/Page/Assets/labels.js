const ruler = document.createElement("canvas").getContext("2d");
const fontFamily = getComputedStyle(document.body).fontFamily;

function textWidth(text, font) {
  ruler.font = `${font} ${fontFamily}`;
  return ruler.measureText(text).width;
}

/** Hands out room for labels at one zoom, first come first served. Boxes are [left, top, right, bottom]. */
function createPlacer(width, height, taken) {
  const Cell = 5;
  const inked = new Set(), stops = [];
  const gapTo = (box, [x, y]) => Math.hypot(x - clamp(x, box[0], box[2]), y - clamp(y, box[1], box[3]));
  const cell = (x, y) => Math.floor(x / Cell) * 4096 + Math.floor(y / Cell);
  const isFree = box => box[0] > 2 && box[1] > 2 && box[2] < width - 2 && box[3] < height - 2 &&
    !taken.some(other => box[0] < other[2] && other[0] < box[2] && box[1] < other[3] && other[1] < box[3]);

  function ink([left, top, right, bottom]) {
    let count = 0;
    for (let x = left; x < right + Cell / 2; x += Cell) {
      for (let y = top; y <= bottom; y += Cell) count += inked.has(cell(x, y));
    }
    return count;
  }

  return {
    reserve([x, y], reach, isStop = true) {
      taken.push([x - reach, y - reach, x + reach, y + reach]);
      if (isStop) stops.push([x, y]);
    },

    /** Marks a line, given in pixels, as better left uncovered. */
    avoid(line) {
      line.forEach(([x, y], i) => {
        const [fromX, fromY] = line[Math.max(i - 1, 0)];
        const steps = clamp(Math.ceil(Math.hypot(x - fromX, y - fromY) / Cell), 1, 300);
        for (let k = 1; k <= steps; k++) {
          inked.add(cell(fromX + (x - fromX) * k / steps, fromY + (y - fromY) * k / steps));
        }
      });
    },

    /** The middle of a slanted name, on its line or beside it, or null. */
    slant([x, y], angle, length) {
      const cos = Math.cos(angle), sin = Math.sin(angle), half = Math.ceil(length / 12);
      for (const aside of [0, -13, 13]) {
        const middle = [x - aside * sin, y + aside * cos];
        const boxes = reach => Array.from({ length: 2 * half + 1 }, (_, i) => {
          const [atX, atY] = [middle[0] + 6 * (i - half) * cos, middle[1] + 6 * (i - half) * sin];
          return [atX - reach, atY - reach, atX + reach, atY + reach];
        });
        if (!boxes(5).every(box => isFree(box) && ink(box) === 0)) continue;
        taken.push(...boxes(13));
        return middle;
      }
      return null;
    },

    /** The middle of the best free place beside a point, or null. Only a major label may cover a line. */
    place([x, y], text, side, gap, major, font = major ? "600 14px" : "12px") {
      const halfWidth = textWidth(text, font) / 2 + 1, halfHeight = major ? 9 : 8;
      let best = null, least = major ? Infinity : 7;
      for (let turn = 0; turn < (major ? 32 : 16); turn++) {
        const angle = turn * Math.PI / 8, cos = Math.cos(angle), sin = Math.sin(angle), further = turn < 16 ? 0 : 12;
        const middleX = x + (gap + further) * cos + halfWidth * clamp(3 * cos, -1, 1);
        const middleY = y + (gap + further) * sin + halfHeight * clamp(1.5 * sin, -1, 1);
        const box = [middleX - halfWidth, middleY - halfHeight, middleX + halfWidth, middleY + halfHeight];
        let cost = further + 2 * (1 - Math.cos(angle - side * Math.PI / 180)) + 1 - Math.abs(cos);
        if (cost >= least || !isFree(box)) continue;

        // A label that is nearer to another stop, or a long one that reaches toward it, would be taken for its.
        const reach = gapTo(box, [x, y]) - 1;
        const misleads = stop => gapTo(box, stop) < reach + (major && distance(stop, [x, y]) > 30 ? 20 : 0);
        cost += 3 * ink(box) + (stops.some(misleads) ? 20 : 0);
        if (cost < least) [best, least] = [box, cost];
      }
      if (!best) return null;
      taken.push(best);
      return [best[0] + halfWidth, best[1] + halfHeight];
    },
  };
}
