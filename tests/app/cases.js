/** @import { User } from "./harness.js" */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";

/**
 * A list of legs for a square grid of streets, each row with both ends' coordinates.
 * @param {number} side
 */
function streets(side) {
  const rows = ["from,to,from_x,from_y,to_x,to_y"];
  for (let x = 0; x < side; x++) {
    for (let y = 0; y < side; y++) {
      if (x > 0) rows.push(`n${x - 1}_${y},n${x}_${y},${x - 1},${y},${x},${y}`);
      if (y > 0) rows.push(`n${x}_${y - 1},n${x}_${y},${x},${y - 1},${x},${y}`);
    }
  }
  return rows.join("\n");
}

/** @type {(features: [string, string, unknown][]) => string} */
const geoJson = features => JSON.stringify({
  type: "FeatureCollection",
  features: features.map(([name, type, coordinates]) =>
    ({ type: "Feature", properties: { name }, geometry: { type, coordinates } })),
});

/** @type {(user: User, selector: string, index: number) => Promise<void>} */
const clickMark = async (user, selector, index) => {
  const box = await user.page.locator(selector).nth(index).boundingBox();
  assert.ok(box);
  await user.page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
  await user.wait();
};

/** @type {Record<string, (user: User) => Promise<void>>} */
export const desktop = {
  async "it opens on the town, whose tags make the question, and reads it once"(user) {
    assert.equal(await user.text("#command"), "roap solve town.osm.pbf --travel walk --facilities amenity=school"
      + ' --demand "building=*" --objective mean --max-link 0.2');
    assert.deepEqual(await user.page.locator("#aim select:visible :checked").allTextContents(),
      ["Every building (1,284)", "On foot", "Schools (2)", "The average trip"]);
    await user.agree();
    const gainers = await user.page.locator("#rows th").allTextContents();
    assert.ok(gainers.includes("Ferry Road") && new Set(gainers).size === gainers.length, String(gainers));

    const readings = await user.page.evaluateHandle(() => {
      const seen = { count: 0 }, [stage, bar] = ["stage", "progress"].map(id => document.getElementById(id));
      const isPartWay = () => Number(bar?.getAttribute("value")) % 1 > 0;
      new MutationObserver(() => stage?.textContent === "Reading…" && isPartWay() && seen.count++)
        .observe(/** @type {Node} */ (bar), { attributes: true });
      return seen;
    });
    await user.give("--facilities", "shop=supermarket");
    await user.give("--objective", "coverage");
    assert.match(await user.text("#command"), /shop=supermarket .* coverage .* --within 10$/);
    await user.agree();
    await user.give("--travel", "bike");
    assert.match(await user.text("#command"), /--travel bike .* --toward/);
    await user.agree();
    assert.equal((await readings.jsonValue()).count, 0);
    await user.open("town.osm.pbf");
    assert.ok((await readings.jsonValue()).count > 0);
  },

  async "every flag has a control"(user) {
    /** @type {{ commands: { name: string, flags: { name: string }[] }[] }} */
    const { commands } = JSON.parse(execFileSync(user.program, ["--describe"]).toString());
    const shown = await user.page.locator("#panel [data-flag]").evaluateAll(all => all.map(node => node.dataset.flag));
    const flags = commands.find(({ name }) => name === "solve")?.flags.map(({ name }) => name) ?? [];
    assert.deepEqual(flags.filter(name => !shown.includes(name)).sort(), ["--format", "--messages", "--output"]);
  },

  async "a map with no schools or buildings gets a question that it can answer"(user) {
    await user.open("formats/lake.osm");
    assert.equal(await user.text("#command"), "roap solve lake.osm --travel walk --max-link 0.2");
    assert.equal(await user.page.locator("#messages .error").count(), 0);
  },

  async "a dropped file is asked about, and may serve twice"(user) {
    await user.open("gulf-of-bothnia.csv");
    const grid = user.write("cells.csv", "lat,lon,population\n59.3,18.1,9\n60.2,24.9,5\n");
    assert.equal(await user.offer("lake.geojson"), "--avoid");
    await user.click("#use-none");
    assert.equal(await user.text("#command"), "roap solve gulf-of-bothnia.csv");

    assert.equal(await user.offer(grid), "--demand");
    await user.accept();
    await user.offer(grid);
    await user.page.check('#uses [value="--destinations"]');
    await user.accept();
    assert.equal(await user.text("#command"), "roap solve gulf-of-bothnia.csv --demand cells.csv --weight population"
      + " --destinations cells.csv --objective diameter");
    await user.agree();
  },

  async "a second file of the same name is offered under the command's name for it"(user) {
    await user.open("gulf-of-bothnia.csv");
    await user.drop('#panel [data-flag="--facilities"]', "gulf-of-bothnia.csv", "lat,lon\n59.3,18.1\n");
    const download = user.page.waitForEvent("download");
    await user.page.click("#needed button");
    await (await download).saveAs(join(user.folder, (await download).suggestedFilename()));
    await user.agree();
  },

  async "a refusal keeps the map, and a near name is a button"(user) {
    await user.open("gulf-of-bothnia.csv");
    const headline = await user.text("#report h1"), place = await user.page.locator("#map").boundingBox();
    await user.give("--facility", "Stokholm");
    assert.equal(await user.text("#report h1"), headline);
    assert.equal((await user.page.locator("#map").boundingBox())?.y, place?.y);
    assert.equal(await user.text("#command"), "roap solve gulf-of-bothnia.csv");
    await user.click("#messages button:has-text('Did you mean')");
    await user.give("--facility", "Atlantis");
    await user.click("#back");
    assert.equal(await user.text("#command"), "roap solve gulf-of-bothnia.csv --facility Stockholm");
    await user.agree();
  },

  async "a file that is no network loses nothing, and a bad number is not asked"(user) {
    await user.open("gulf-of-bothnia.csv");
    await user.give("--max-link", "120");
    await user.give("--links", "-1");
    await user.open(user.write("notes.txt", "Ring the council on Monday.\n"));
    assert.equal(await user.page.locator("#map").count(), 0);
    await user.click("#back");
    assert.equal(await user.text("#command"), "roap solve gulf-of-bothnia.csv --max-link 120");
    await user.agreeOnHeadline();
  },

  async "warnings take one line, and open without moving the map"(user) {
    await user.open("town.osm.pbf");
    const top = async () => (await user.page.locator("#report").boundingBox())?.y, before = await top();
    await user.give("--travel", "");
    assert.match(await user.text("#warnings summary"), /^\d warnings/);
    assert.ok(Number((await user.page.locator("#messages").boundingBox())?.height) < 36);
    await user.page.click("#warnings summary");
    assert.equal(await top(), before);
    await user.click("#warnings button:has-text('On foot')");
    assert.match(await user.text("#command"), /--travel walk/);
  },

  async "every example gives the native program's figures"(user) {
    for (const button of await user.page.locator("#examples button").all()) {
      await button.dispatchEvent("click");
      await user.wait();
      await user.agree();
    }
  },

  async "every format is read, or is said to be beyond a browser"(user) {
    for (const name of readdirSync("examples/formats")) {
      await user.open(user.write(`my-${name}`, readFileSync(join("examples/formats", name))));
      if (name.endsWith(".gpkg")) assert.match(await user.text("#messages .error"), /browser/);
      else await user.agreeOnHeadline();
    }
  },

  async "the objective and the budget are chosen"(user) {
    assert.equal(await user.offer("branch-lines.csv"), "network");
    await user.accept();
    await user.open("gulf-of-bothnia.csv");
    await user.give("--max-link", "120");
    for (const [flag, value] of [["--objective", "mean"], ["--facilities", "/between"]]) {
      await user.give(flag, value);
      assert.ok((await user.agree()).link.length <= 120);
    }
    await user.give("--links", "2");
    assert.equal((await user.agree()).links.length, 2);
    assert.equal(await user.text("#command"),
      "roap solve gulf-of-bothnia.csv --max-link 120 --objective mean-pairs --links 2");
  },

  async "every download is the file that the program writes"(user) {
    await user.open("branch-lines.csv");
    const formats = ["svg", "html", "geojson", "csv"];
    const text = await user.native(formats.map(format => `-o answer.${format}`).join(" "));
    assert.equal(await user.download("txt"), text);

    /** @param {string} content The last digits may differ between processors. */
    const rounded = content => content.replace(/\d+\.\d{8,}/g, number => Number(number).toFixed(6));
    for (const format of formats) {
      const written = readFileSync(join(user.folder, `answer.${format}`), "utf8");
      assert.ok(rounded(await user.download(format)) === rounded(written), format);
    }
  },

  async "clicks fix a facility, and try a link"(user) {
    await user.open("gulf-of-bothnia.csv");
    await user.page.click("#pick-facility");
    await clickMark(user, "#map circle.end", 0);
    assert.match(await user.text("#command"), /--facility Örnsköldsvik$/);
    await user.agree();

    await user.page.click("#pick-link");
    await clickMark(user, "#map circle.farthest", 0);
    await clickMark(user, "#map .facility", 0);
    assert.match(await user.text("#command"), /^roap query gulf-of-bothnia.csv \S+ Örnsköldsvik --facility/);
    await user.agree();
    assert.match(await user.text("#remarks"), /The best answer: A .* link from/);
    await user.click("#own-link button");
    assert.match(await user.text("#command"), /^roap solve/);
  },

  async "a link is tried by the keyboard alone"(user) {
    await user.open("gulf-of-bothnia.csv");
    await user.page.focus("#pick-link");
    for (const key of ["Enter", "n", "Enter", "p", "Enter"]) await user.page.keyboard.press(key);
    await user.wait();
    assert.equal(await user.text("#command"), "roap query gulf-of-bothnia.csv Stockholm Helsinki");
    await user.agree();
  },

  async "a small mesh is asked about the trips between its places"(user) {
    await user.open(user.write("blocks.csv", streets(3)));
    assert.equal(await user.text("#command"), "roap solve blocks.csv --objective diameter");
  },

  async "a click on a large network gives coordinates"(user) {
    await user.open(user.write("streets.csv", streets(35)));
    await user.page.click("#pick-facility");
    await user.page.click("#map");
    await user.wait();
    const [, x, y] = (await user.text("#command")).match(/--facility ([\d.]+),([\d.]+)$/) ?? [];
    assert.ok(Math.hypot(Number(x) - 17, Number(y) - 17) < 0.2, `${x},${y}`);
    await user.agree();
  },

  async "side files are dropped on their controls"(user) {
    await user.open("gulf-of-bothnia.csv");
    const free = await user.agree();
    await user.page.click("summary:has-text('What may be built')");
    const reef = user.write("reef.geojson", geoJson([["Reef", "LineString", [[20.2, 62], [20.2, 64]]]]));
    await user.drop('#panel [data-flag="--avoid"]', reef);
    assert.ok((await user.agree()).after > free.after);
    assert.equal(await user.page.locator("#map .barrier").count(), 1);

    await user.drop('#panel [data-flag="--candidates"]', user.write("ideas.csv", "from,to\nStockholm,Turku\n"));
    await user.drop('#panel [data-flag="--demand"]', user.write("homes.csv", "lat,lon,n\n59.3,18.1,9\n60.2,24.9,5\n"));
    await user.give("--weight", "n");
    await user.agree();
    assert.match(await user.text("#report h1"), /Stockholm to Turku/);
    assert.equal(await user.page.locator("#map circle.demand").count(), 2);
  },

  async "refusals and warnings are mended with their controls"(user) {
    await user.open(user.write("lines.geojson", geoJson([
      ["North", "LineString", [[10, 51], [10, 52], [10.2, 52], [10.2, 51]]],
      ["South Bank", "LineString", [[10, 41], [10, 42], [10.3, 42], [10.3, 41]]],
    ])));
    assert.doesNotMatch(await user.text("#messages"), /--/);
    await user.page.selectOption("#messages select", "South Bank");
    await user.wait();
    await user.agree();

    await user.open(user.write("ring.csv", "x,y\n0,0\n0,500\n500,500\n500,0\n0,0\n"));
    await user.page.click("#warnings summary");
    await user.click("#messages button:has-text('Make junctions')");
    assert.match(await user.text("#command"), /--junctions/);
    await user.agree();

    await user.open(user.write("swapped.csv", "lat,lon\n100,10\n100,11\n100.2,11\n100.2,10\n"));
    await user.page.focus('#messages [data-flag="--lat"] input');
    for (const [column, key] of [["lon", "Tab"], ["lat", "Enter"]]) {
      await user.page.keyboard.type(column);
      await user.page.keyboard.press(key);
      await user.wait();
    }
    assert.equal(await user.text("#command"), "roap solve swapped.csv --lat lon --lon lat");

    await user.open(user.write("legs.csv", "from,to\na,b\nb,c\nc,d\n"));
    const stops = user.write("where.csv", "id,x,y\na,0,0\nb,0,900\nc,200,900\nd,200,0\n");
    await user.drop('#messages [data-flag="--stops"]', stops);
    await user.agree();
  },

  async "names with markup stay text"(user) {
    const names = ["<img src=x onerror=alert(1)>", "</script><b>x", "it's $HOME", "&amp; {{data}}"];
    const rows = names.map((name, i) => `${name},${[0, 0, 200, 200][i]},${[0, 900, 900, 0][i]}`);
    await user.open(user.write("<i>'a'.csv", ["name,x,y", ...rows].join("\n")));
    await user.give("--facility", names[0]);
    await user.agree();
    assert.deepEqual((await user.page.locator("#rows th").allTextContents()).sort(), names.toSorted());
    await user.give("--facility", "<u>nowhere");
    assert.match(await user.text("#messages .error"), /<u>nowhere/);
    assert.equal(await user.page.locator("img, u, #panel i, h1 *").count(), 0);
  },

  async "long work shows progress, leaves the page free, and is canceled"(user) {
    await user.open("branch-lines.csv");
    await user.page.setInputFiles("#chooser", join(user.folder, user.write("city.csv", streets(300))));
    await user.page.waitForSelector("#stage:text('Reading')");
    await user.click("#cancel");
    assert.match(await user.text("#messages"), /Canceled/);
    await user.open("branch-lines.csv");
    await user.agree();
  },

  async "a file too large for a browser is said to be so"(user) {
    truncateSync(join(user.folder, user.write("huge.csv", "x,y\n")), 201e6);
    await user.open("huge.csv");
    assert.match(await user.text("#messages .error"), /201 MB, and a browser serves up to 200 MB/);
  },
};

/** @type {Record<string, (user: User) => Promise<void>>} */
export const phone = {
  async "on a phone the map comes first, nothing overflows, and a tap fixes the facility"(user) {
    const [map, question] = await Promise.all(["#map", "#question"].map(id => user.page.locator(id).boundingBox()));
    assert.ok(map && question && map.y < 20 && map.y + map.height < question.y);
    await user.page.tap("#pick-facility");
    await user.page.tap("#map");
    await user.wait();
    assert.match(await user.text("#command"), /--facility \S+$/);
    assert.equal(await user.page.evaluate(() => document.documentElement.scrollWidth), 360);
    await user.agree();
  },
};
