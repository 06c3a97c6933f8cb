// Runs the app's cases in Chromium. usage: node tests/app/run.js PUBLISHED/wwwroot PATH/TO/roap CHROMIUM [WORD]
import assert from "node:assert/strict";
import { chromium } from "playwright-core";
import { desktop, phone } from "./cases.js";
import { serve, User } from "./harness.js";

const [folder, program, executablePath, only = ""] = process.argv.slice(2);
const site = await serve(folder), browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
let passed = 0, failed = 0;

/** @type {(name: string, check: () => Promise<unknown>) => Promise<void>} */
const attempt = async (name, check) => {
  const start = performance.now();
  try {
    await check();
    passed++;
    console.log(`ok: ${name} (${((performance.now() - start) / 1000).toFixed(1)} s)`);
  } catch (error) {
    failed++;
    console.log(`FAILED: ${name}\n${error instanceof Error ? error.stack : error}`);
  }
};

const narrow = { viewport: { width: 360, height: 740 }, hasTouch: true };
for (const { cases, device } of [{ cases: desktop }, { cases: phone, device: narrow }]) {
  const user = await User.arrive(browser, site.address, program, device);
  for (const [name, check] of Object.entries(cases)) {
    if (name.includes(only)) await attempt(name, () => check(user));
  }
  await attempt("no script fails, and nothing is asked of another host", () => user.leave());
}
await attempt("the host is asked only for its own files", async () =>
  assert.deepEqual(site.requests.filter(request => !/^GET \/roap\/[\w./-]*$/.test(request)), []));

await browser.close();
site.close();
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
