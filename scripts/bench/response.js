// How soon the page answers Stop and a return to an earlier step, and the memory that this takes.
import { RSA_100 } from "../../tests/browser/garbell.js";
import { keepReports } from "../calculator.js";
import { numbersOf } from "./numbers.js";
import { inNewPage } from "./pages.js";
import { announce, median, printTable } from "./report.js";
import { wasmBytes } from "./workers.js";

// The product of the primes that follow 10^49 and 3·10^50, which rho will never split.
const HARD = "next_prime(10^49)*next_prime(3*10^50)";
const BIG_RHO = "538736922377*304821096639811";
const STOPS = 9;
const RETURNS = 40;
// Each return is timed alone, after the movement of the last has ended.
const SETTLE_MS = 400;

/** Runs in the page: does something to a control, and times it until a mark on `main` has a value. */
function timeUntil({ selector, value, mark, expected }) {
  const [main, control] = [document.querySelector("main"), document.querySelector(selector)];
  const start = performance.now();
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (main.getAttribute(mark) !== expected) return;
      observer.disconnect();
      resolve(performance.now() - start);
    });
    observer.observe(main, { attributes: true });
    if (value === undefined) return control.click();
    control.value = value;
    control.dispatchEvent(new Event("input", { bubbles: true }));
  });
}

async function load(page, address) {
  await page.goto("about:blank");
  await page.goto(address);
}

const summary = (times) => [median(times), Math.max(...times)].map((ms) => ms.toFixed(0));

const semiprime = (digits) => numbersOf(`semiprime-${digits}`)[0].n;

// `work` is the method to wait for, and `skips` a number whose curves are taken as done.
const STOPPED = [
  { name: "ECM, 100 digits", route: `factor?n=${RSA_100}&workers=1`, work: "Ecm" },
  { name: "ECM, 100 digits, two workers", route: `factor?n=${RSA_100}&workers=2`, work: "Ecm" },
  { name: "Sieve, 60 digits", route: `factor?n=${semiprime(60)}&workers=1`, work: "Siqs" },
  { name: "Sieve, 70 digits, two workers", route: `factor?n=${semiprime(70)}&workers=2`, work: "Siqs" },
  { name: "Sieve, 100 digits", route: `factor?n=${RSA_100}`, work: "Siqs", skips: RSA_100 },
  { name: "Factoring page, 100,000 digits", route: "factor?n=10^99999+3" },
  { name: "Rho lesson, 100 digits", route: `rho?n=${HARD}&step=end` },
];

/**
 * An entry of a run's journal (src/fast/calculator/journal.rs) that credits n with a million curves.
 * Without it, minutes of curves come before the sieve at 100 digits.
 */
function curvesDone(n) {
  const varint = (value) => (value < 128 ? [value] : [128 + (value % 128), ...varint(value >>> 7)]);
  const bytes = (value) => (value ? [Number(value % 256n), ...bytes(value / 256n)] : []);
  const [version, tried, rhoSteps, bounds, digits] = [1, 2, 4096, [1e6, 1e8], bytes(BigInt(n))];
  const history = [rhoSteps, ...bounds, 1, ...bounds, 1e6].flatMap(varint);
  return [version, tried, digits.length, ...digits, ...history];
}

/** Runs in the page before it loads. */
function addToJournals(entry) {
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (request, ...rest) {
    request.job?.Factor?.journal.push(new Uint8Array(entry));
    post.call(this, request, ...rest);
  };
}

async function stopTimes(page, url, { name, route, work, skips }) {
  announce(name);
  if (work) await keepReports(page);
  if (skips) await page.addInitScript(addToJournals, curvesDone(skips));
  const isAt = (work) => Boolean(window.lastReport?.activity?.[work]);
  const times = [];
  for (let run = 0; run < STOPS; run++) {
    // With the same seed, the page would go on from the run that it has kept.
    await load(page, `${url}#/${route}&seed=${run}`);
    await page.waitForSelector("main[data-state=running] [data-read]");
    if (work) await page.waitForFunction(isAt, work, { polling: 20 });
    await page.waitForTimeout(200 + 37 * run);
    const stop = { selector: "[data-action=stop]", mark: "data-state", expected: "stopped" };
    times.push(await page.evaluate(timeUntil, stop));
  }
  return times;
}

export async function benchStop(page, url) {
  const rows = [];
  for (const stopped of STOPPED) {
    const times = await inNewPage(page.context().browser(), (page) => stopTimes(page, url, stopped));
    rows.push([stopped.name, ...summary(times)]);
  }
  printTable(`Milliseconds from Stop to stopped, ${STOPS} runs`, ["Work", "Median", "Worst"], rows);
}

export async function benchReplay(page, url) {
  const rows = [];
  for (const [name, route] of [
    ["Sieve to 10^7", "sieve?n=10^7&step=end"],
    ["Trial division to 10^8", `trial-division?n=${HARD}&bound=10^8&step=end`],
    ["Rho, 12-digit prime", `rho?n=${BIG_RHO}&step=end`],
    ["Rho, 19-digit prime", "rho?n=next_prime(10^18)*next_prime(10^19)&step=30000000"],
  ]) {
    await load(page, `${url}#/${route}`);
    const main = await page.waitForSelector("main[data-step]:not([data-state=running])", { timeout: 0 });
    const last = Number(await main.getAttribute("data-step"));
    // The first steps, which are the sieve's dearest, and then a spread that favours no stride.
    const spread = (index) => Math.floor(last * ((index * 0.618034) % 1));
    const times = [];
    for (let index = 0; index < RETURNS; index++) {
      const step = String(index < 10 ? index : spread(index));
      const scrub = { selector: "[type=range]", value: step, mark: "data-step", expected: step };
      await page.waitForTimeout(SETTLE_MS);
      times.push(await page.evaluate(timeUntil, scrub));
    }
    const bytes = await wasmBytes(page);
    rows.push([name, last.toLocaleString("en"), ...summary(times), (bytes / 1e6).toFixed(1)]);
  }
  printTable(
    `Milliseconds to return to a step, ${RETURNS} returns, and the worker's peak memory`,
    ["Run", "Steps", "Median", "Worst", "MB"],
    rows,
  );
}
