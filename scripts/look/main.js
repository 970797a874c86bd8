// `./dev look`: screenshots every page, lays each one's views out on a sheet, and lists the flaws it can measure.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../browser.js";
import { serve } from "../server.js";
import { flaws, layout } from "./flaws.js";
import { SHEETS } from "./views.js";

const FOLDER = process.env.GARBELL_LOOK ?? "look";
const SCREENS = {
  phone: { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true },
  projector: { viewport: { width: 1024, height: 768 } },
};
/** A run that takes longer is stopped, and shown as far as it got. */
const PATIENCE_MS = 15_000;
const SETTLED = ["idle", "paused", "done", "stopped", "refused"].map((state) => `main[data-state=${state}]`);

async function visit(page, link) {
  await page.goto(link);
  await page.waitForTimeout(200);
  const settled = page.locator([...SETTLED, "main:not([data-state])"].join());
  await settled.waitFor({ timeout: PATIENCE_MS }).catch(() => page.locator("[data-action=stop]").click());
  await page.waitForLoadState("networkidle");
  await page.waitForTimeout(200);
}

/** A row's pictures on one screen, from the first step to the last. */
async function shoot(page, url, { theme, lang, routes, isLesson }, name) {
  const [pictures, layouts] = [{}, new Set()];
  await page.emulateMedia({ colorScheme: theme });
  let step;
  for (const [moment, route] of Object.entries(routes)) {
    await visit(page, `${url}#/${route(step)}${route(step).includes("?") ? "&" : "?"}lang=${lang}`);
    step = await page.locator("main").getAttribute("data-step");
    pictures[moment] = await page.screenshot({ path: join(FOLDER, "views", `${name}-${moment}.png`) });
    report(`${name}-${moment}`, await page.evaluate(flaws));
    if (isLesson) layouts.add(await page.evaluate(layout));
  }
  if (layouts.size > 1) report(name, [`the layout jumps: ${[...layouts].join(" | ")}`]);
  return [pictures.first, pictures.middle, pictures.last];
}

function report(view, found) {
  for (const flaw of found) console.log(`${view}: ${flaw}`);
  if (found.length > 0) process.exitCode = 1;
}

async function layOut(browser, rows, path) {
  const image = (png) =>
    `<img height="480" hspace="3" src="data:image/png;base64,${png.toString("base64")}">`;
  const lines = rows.map((pictures) => `<div>${pictures.map(image).join("")}</div>`);
  const page = await browser.newPage();
  await page.setContent(`<body style="width: max-content; background: gray">${lines.join("")}`);
  await page.locator("body").screenshot({ path });
  await page.close();
}

const named = process.argv.slice(2);
if (!named.every((name) => Object.hasOwn(SHEETS, name))) {
  console.error(`The pages are: ${Object.keys(SHEETS).join(", ")}.`);
  process.exit(2);
}
mkdirSync(FOLDER, { recursive: true });
const site = await serve();
const browser = await chromium.launch(launchOptions);
try {
  for (const sheet of named.length ? named : Object.keys(SHEETS)) {
    const rows = SHEETS[sheet].map(() => []);
    for (const [screen, options] of Object.entries(SCREENS)) {
      const page = await browser.newPage({ ...options, reducedMotion: "reduce", serviceWorkers: "block" });
      for (const [at, row] of SHEETS[sheet].entries()) {
        const name = [sheet, screen, row.theme, row.lang].join("-");
        rows[at].push(...(await shoot(page, site.url, row, name)));
      }
      await page.close();
    }
    await layOut(browser, rows, join(FOLDER, `${sheet}.png`));
  }
} finally {
  await browser.close();
  site.close();
}
