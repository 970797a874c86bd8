// How soon the page answers Stop and a return to an earlier step, and the memory that this takes.
import { median, printTable } from "./report.js";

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

export async function benchStop(page, url) {
  const rows = [];
  for (const [name, route] of [
    ["Calculator, 100 digits", `factor?n=${HARD}`],
    ["Calculator, 100,000 digits", "factor?n=10^99999+3"],
    ["Rho lesson, 100 digits", `rho?n=${HARD}&step=end`],
  ]) {
    const times = [];
    for (let run = 0; run < STOPS; run++) {
      await load(page, `${url}#/${route}`);
      await page.waitForSelector("main[data-state=running] [data-read]");
      await page.waitForTimeout(300 + 37 * run);
      const stop = { selector: "[data-action=stop]", mark: "data-state", expected: "stopped" };
      times.push(await page.evaluate(timeUntil, stop));
    }
    rows.push([name, ...summary(times)]);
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
    // WebAssembly memory never shrinks, so its size now is its peak.
    const bytes = await page
      .workers()[0]
      .evaluate("wasm_bindgen().then((wasm) => wasm.memory.buffer.byteLength)");
    rows.push([name, last.toLocaleString("en"), ...summary(times), (bytes / 1e6).toFixed(1)]);
  }
  printTable(
    `Milliseconds to return to a step, ${RETURNS} returns, and the worker's peak memory`,
    ["Run", "Steps", "Median", "Worst", "MB"],
    rows,
  );
}
