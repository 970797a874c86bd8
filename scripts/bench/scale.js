// Time and memory at the usual size of each job, and at ten times it.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { LESSONS } from "../../tests/browser/garbell.js";
import { gauge } from "./footprint.js";
import { inNewPage } from "./pages.js";
import { announce, duration, printTable } from "./report.js";
import { startWorkers } from "./workers.js";

// Rho needs some 10^10 steps on it.
const SLOW_FOR_RHO = "next_prime(10^20)*next_prime(2*10^20)";
const TYPED = " + 123456789";
const LAPS = 8;

const count = (number) => number.toLocaleString("en");
const until = (page, selector) =>
  page.waitForFunction((selector) => document.querySelector(selector) !== null, selector, { timeout: 0 });
const settled = (page, main = "main") => until(page, `${main}[data-state]:not([data-state=running])`);
/** Playwright's own click searches the whole page, which on a long one would be most of what is timed. */
const press = (page, selector) => page.evaluate((it) => document.querySelector(it).click(), selector);
const follow = (page, route) => page.evaluate((route) => (location.hash = `#/${route}`), route);

/** Every other cell sets a variable from the one before, and the rest factor it. */
function cellsOf(size) {
  const cell = (place) => {
    if (place % 2) return `factor(x${place - 1})`;
    return `x${place} = ${place ? `x${place - 2} + 2` : "10^12 + 1"}`;
  };
  return Array.from({ length: size }, (_, place) => ({ source: cell(place) }));
}

async function* notebook(page, url, size) {
  await page.goto(`${url}#/notebook`);
  await settled(page);
  const stored = JSON.stringify({ version: 1, cells: cellsOf(size) });
  await page.evaluate((text) => localStorage.setItem("garbell.notebook.long", text), stored);
  const has = (selector, wanted) =>
    page.waitForFunction(
      ([it, wanted]) => document.querySelectorAll(it).length === wanted,
      [selector, wanted],
      {
        polling: 50,
        timeout: 0,
      },
    );
  const name = `Notebook of ${count(size)} cells`;
  yield [`${name}: open`, () => follow(page, "notebook?saved=long").then(() => has(".cell", size))];
  yield [
    `${name}: run all`,
    () => press(page, "[data-action=run-all]").then(() => has("[data-result]", size)),
  ];
  await page.evaluate(() => {
    const first = document.querySelector("[name=cell]");
    first.focus();
    first.selectionStart = first.value.length;
  });
  // The first key puts every result out of date.
  yield [
    `${name}: ${TYPED.length} keys`,
    () => page.keyboard.type(TYPED).then(() => has("[data-result]", 0)),
  ];
}

async function* batch(page, url, size) {
  await page.goto(`${url}#/batch`);
  await settled(page);
  const numbers = Array.from({ length: size }, (_, row) => 10 ** 12 + row);
  const file = { name: "numbers.csv", mimeType: "text/csv", buffer: Buffer.from(numbers.join("\n")) };
  const name = `Batch of ${count(size)} rows`;
  yield [
    `${name}: factor`,
    () => page.setInputFiles("[type=file]", file).then(() => until(page, "main[data-state=done]")),
  ];
  let saved;
  yield [
    `${name}: export`,
    async () => {
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        press(page, "[data-action=save-csv]"),
      ]);
      saved = await download.path();
    },
  ];
  assert.equal((await readFile(saved, "utf8")).match(/,proved,/g).length, size);
}

/** The factoring page's rho, modulo the greatest prime of 120 bits, so that it cannot end early. */
async function* tunedRho(page, url, power) {
  const { garbell } = await startWorkers(page, url, "calculator");
  const steps = 10n ** BigInt(power);
  const job = { TimeRho: { n: String(2n ** 120n - 119n), steps } };
  yield [`Tuned rho: 10^${power} steps`, async () => assert.ok((await garbell(job)).steps >= steps)];
}

/** The lesson's rho takes a gcd at every step, and keeps the means to go back. */
async function* rho(page, url, power) {
  await page.goto(`${url}#/rho`);
  await settled(page);
  const reach = (step) => async () => {
    await follow(page, `rho?n=${SLOW_FOR_RHO}&step=${step}`);
    await until(page, `main[data-step="${step}"][data-state=paused]`);
  };
  yield [`Rho lesson: 10^${power} steps`, reach(10 ** power)];
  yield [`Rho lesson: back from 10^${power} to half`, reach(10 ** power / 2 - 1)];
}

/** What a student does with a lesson in half a minute. */
async function visit(page, slug) {
  await follow(page, slug);
  await until(page, `main.lesson[data-step="0"] [data-tab=do][href^="#/${slug}/"]`);
  for (const action of ["next", "next", "back", "end"]) {
    await press(page, `.controls [data-action=${action}]`);
    await settled(page);
  }
  for (const drawer of ["theory", "presets"]) {
    await press(page, `[data-drawer=${drawer}]`);
    await until(page, "dialog[open]");
    await page.keyboard.press("Escape");
  }
  for (const tab of ["do", "practise", "experiment"]) {
    await press(page, `[data-tab=${tab}]`);
    await until(page, `main:not([data-state=running]) [data-tab=${tab}][aria-current]`);
  }
}

async function* lessons(page, url) {
  await page.goto(url);
  await settled(page);
  const laps = (laps) => async () => {
    for (let lap = 0; lap < laps; lap++) for (const slug of LESSONS) await visit(page, slug);
  };
  const name = (from, to) => `Lessons: visits ${from * LESSONS.length + 1} to ${to * LESSONS.length}`;
  yield [name(0, 1), laps(1)];
  const second = yield [name(1, 2), laps(1)];
  const last = yield [name(2, LAPS), laps(LAPS - 2)];
  return [`Lessons: growth from lap 2 to lap ${LAPS}`, "", "", ...held((key) => last[key] - second[key])];
}

const JOBS = [
  [notebook, 100],
  [notebook, 1000],
  [batch, 10_000],
  [batch, 100_000],
  [tunedRho, 8],
  [tunedRho, 9],
  [rho, 6],
  [rho, 7],
  [lessons],
];

const held = (read) => [
  ...["heap", "pageWasm", "workerWasm"].map((key) => (read(key) / 1e6).toFixed(1)),
  ...["nodes", "listeners", "workers"].map((key) => count(read(key))),
];

/** A job yields the stages to measure and gets back their figures. It may return one more row. */
async function measure(page, url, [job, size]) {
  const [timed, stages, rows] = [await gauge(page), job(page, url, size), []];
  let next = await stages.next();
  while (!next.done) {
    const [name, work] = next.value;
    announce(name);
    const figures = await timed(work);
    const pause = figures.pause ? duration(figures.pause) : "< 50 ms";
    rows.push([name, duration(figures.ms), pause, ...held((key) => figures[key])]);
    next = await stages.next(figures);
  }
  return next.value ? [...rows, next.value] : rows;
}

async function bench(page, url, jobs) {
  const rows = [];
  for (const job of jobs) {
    rows.push(...(await inNewPage(page.context().browser(), (page) => measure(page, url, job))));
  }
  printTable(
    "Time, the page's longest pause, and what is held after a collection, with memory in MB",
    ["Work", "Time", "Pause", "JS heap", "Page wasm", "Worker wasm", "Nodes", "Listeners", "Workers"],
    rows,
  );
}

export const benchScale = (page, url) => bench(page, url, JOBS);

export const benchLongRho = (page, url) =>
  bench(
    page,
    url,
    [8, 9].map((power) => [rho, power]),
  );
