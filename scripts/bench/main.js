// `./dev bench`: runs the built site in Chromium, and prints the tables of docs/performance.md.
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { launchOptions } from "../browser.js";
import { serve } from "../server.js";
import { benchCourse } from "./course.js";
import { benchDownload } from "./download.js";
import { benchReplay, benchStop } from "./response.js";
import { benchRho } from "./rho.js";

const BENCHES = {
  rho: benchRho,
  course: benchCourse,
  stop: benchStop,
  replay: benchReplay,
  download: benchDownload,
};
const named = process.argv.slice(2);
const chosen = named.length ? named : Object.keys(BENCHES);
if (!chosen.every((name) => Object.hasOwn(BENCHES, name))) {
  console.error(`The tables are: ${Object.keys(BENCHES).join(", ")}.`);
  process.exit(2);
}

const site = await serve();
const browser = await chromium.launch(launchOptions);
try {
  console.log(`\nChromium ${browser.version()} on ${cpus()[0].model}, ${cpus().length} cores`);
  for (const bench of chosen.map((name) => BENCHES[name])) {
    const page = await browser.newPage({ viewport: { width: 1024, height: 768 } });
    await bench(page, site.url);
    await page.close();
  }
} finally {
  await browser.close();
  site.close();
}
