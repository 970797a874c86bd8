// `./dev bench`: runs the built site in Chromium, and prints the tables of docs/performance.md.
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { launchOptions } from "../browser.js";
import { serve } from "../server.js";
import { benchCourse } from "./course.js";
import { benchDownload } from "./download.js";
import { benchExperiments } from "./experiments.js";
import { benchFactoring, benchMemoryAt90 } from "./factoring.js";
import { inNewPage } from "./pages.js";
import { benchPhone } from "./phone.js";
import { FULL, QUICK } from "./plans.js";
import { benchReplay, benchStop } from "./response.js";
import { benchRho } from "./rho.js";
import { benchLongRho, benchScale } from "./scale.js";

const USUAL = {
  factoring: (page, url) => benchFactoring(page, url, FULL),
  rho: benchRho,
  course: benchCourse,
  stop: benchStop,
  replay: benchReplay,
  experiments: benchExperiments,
  download: benchDownload,
  phone: benchPhone,
};
const BENCHES = {
  ...USUAL,
  quick: (page, url) => benchFactoring(page, url, QUICK),
  "memory-90": benchMemoryAt90,
  scale: benchScale,
  "long-rho": benchLongRho,
};
const named = process.argv.slice(2);
const chosen = named.length ? named : Object.keys(USUAL);
if (!chosen.every((name) => Object.hasOwn(BENCHES, name))) {
  console.error(`The tables are: ${Object.keys(BENCHES).join(", ")}.`);
  process.exit(2);
}

const site = await serve();
const browser = await chromium.launch(launchOptions);
try {
  console.log(`\nChromium ${browser.version()} on ${cpus()[0].model}, ${cpus().length} cores`);
  for (const bench of chosen.map((name) => BENCHES[name])) {
    await inNewPage(browser, (page) => bench(page, site.url));
  }
} finally {
  await browser.close();
  site.close();
}
