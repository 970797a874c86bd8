// A first visit to each lesson from a slow phone, and how soon its steps answer.
import { LESSONS, PHONE } from "../../tests/browser/garbell.js";
import { slowLink, slowProcesses } from "./handicaps.js";
import { rendererIds } from "./pages.js";
import { announce, median, printTable } from "./report.js";

const LINK = { bitsPerSecond: 1.6e6, roundTripMs: 150 };
const SLOWDOWN = 4;
const MOST_STEPS = 12;
// A reader's pause, in which the last step's movement ends.
const PAUSE_MS = 500;

/** Runs in the page before it loads: notes when the frames with the text and the first step are done. */
function watchFirstVisit() {
  const moments = { text: "h1", step: "main[data-step][data-state=paused]" };
  const painted = (selector) =>
    new Promise((done) => {
      const look = () =>
        document.querySelector(selector)
          ? setTimeout(() => done(performance.now()))
          : requestAnimationFrame(look);
      requestAnimationFrame(look);
    });
  window.moments = Object.fromEntries(
    Object.entries(moments).map(([name, selector]) => [name, painted(selector)]),
  );
}

/** Runs in the page: presses Next, and times the next step into the document, and then onto the screen. */
function timeStep() {
  const main = document.querySelector("main");
  if (main.dataset.state === "done") return null;
  const start = performance.now();
  return new Promise((done) => {
    const observer = new MutationObserver(() => {
      observer.disconnect();
      const answered = performance.now() - start;
      requestAnimationFrame(() => setTimeout(() => done({ answered, painted: performance.now() - start })));
    });
    observer.observe(main, { attributeFilter: ["data-step"] });
    document.querySelector("[data-action=next]").click();
  });
}

/** Runs in the page: a fixed sum, whose time shows how much the processor was really slowed. */
function timeSum() {
  const start = performance.now();
  for (let index = 0, sum = 1; index < 2e7; index++) window.sum = sum = (sum * 31 + index) % 65521;
  return performance.now() - start;
}

/** Each slows a page, and gives the function that lets it go. */
const THROTTLES = {
  "Chromium's throttle, which slows only the page's own thread": async (page) => {
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
    return () => session.detach();
  },
  "the whole renderer slowed, with its workers and its painting": async (page) =>
    slowProcesses(await rendererIds(page.context().browser()), SLOWDOWN),
};

async function visit(browser, siteUrl, lesson, throttle) {
  const context = await browser.newContext(PHONE);
  const [page, link] = [await context.newPage(), await slowLink(siteUrl, LINK)];
  // This starts the process that will hold the page, and leaves nothing in the cache.
  await page.goto(`${siteUrl}fonts/OFL.txt`);
  await page.addInitScript(watchFirstVisit);
  const unslowed = Math.min(await page.evaluate(timeSum), await page.evaluate(timeSum));
  const release = await throttle(page);
  try {
    await page.goto(`${link.url}#/${lesson}`, { waitUntil: "commit" });
    const step = await page.evaluate(() => window.moments.step);
    const [bytes, text] = [link.bytes(), await page.evaluate(() => window.moments.text)];
    const steps = [];
    while (steps.length < MOST_STEPS) {
      await page.waitForTimeout(PAUSE_MS);
      const times = await page.evaluate(timeStep);
      if (times === null) break;
      steps.push(times);
    }
    const slowed = Math.min(await page.evaluate(timeSum), await page.evaluate(timeSum));
    const seconds = [text, step].map((ms) => (ms / 1000).toFixed(1));
    const answers = ["answered", "painted"]
      .map((moment) => steps.map((times) => times[moment]))
      .flatMap((all) => [median(all), Math.max(...all)].map(Math.round));
    return [
      `\`${lesson}\``,
      ...seconds,
      Math.round(bytes / 1000),
      ...answers,
      (slowed / unslowed).toFixed(1),
    ];
  } finally {
    await release();
    await context.close();
    link.close();
  }
}

export async function benchPhone(page, url) {
  const steps = ["Step answered, ms", "Worst", "Step painted, ms", "Worst"];
  for (const [name, throttle] of Object.entries(THROTTLES)) {
    const rows = [];
    for (const lesson of LESSONS) {
      announce(`${lesson} on a slow phone`);
      rows.push(await visit(page.context().browser(), url, lesson, throttle));
    }
    printTable(
      `A first visit at 1.6 Mbit/s and ${LINK.roundTripMs} ms, with ${name}`,
      ["Lesson", "Text, s", "Can step, s", "kB by then", ...steps, "Slowed by"],
      rows,
    );
  }
}
