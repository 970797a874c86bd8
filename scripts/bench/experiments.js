// How soon each lesson's experiments show their dots, their shape and their end, and how soon they stop.
import { inNewPage } from "./pages.js";
import { announce, duration, printTable } from "./report.js";

const STOPS = 7;

/** Runs in the page: skips the guess, and notes when each stage is first on show. */
function timeStages() {
  const [main, start, times] = [document.querySelector("main"), performance.now(), {}];
  return new Promise((resolve) => {
    new MutationObserver(() => {
      const { samples, nearest, state } = main.dataset;
      const ms = performance.now() - start;
      if (Number(samples) > 0) times.dots ??= ms;
      if (nearest) times.shape ??= ms;
      if (state === "done") resolve({ ...times, end: ms, samples, nearest });
    }).observe(main, { attributes: true });
    document.querySelector("[data-action=skip]").click();
  });
}

async function ask(page, address) {
  await page.goto("about:blank");
  await page.goto(address);
  await page.waitForSelector("main[data-state=idle]");
}

/** Runs in the page: stops the run, times that, and goes on. Gives null once the run has ended. */
async function timeStop() {
  const [main, start] = [document.querySelector("main"), performance.now()];
  if (main.dataset.state !== "running") return null;
  await new Promise((resolve) => {
    new MutationObserver(() => main.dataset.state !== "running" && resolve()).observe(main, {
      attributes: true,
    });
    document.querySelector("[data-action=stop]").click();
  });
  const ms = performance.now() - start;
  await new Promise(requestAnimationFrame);
  document.querySelector("[data-action=continue]").click();
  return ms;
}

/** Stops a run again and again, at times spread over its length. A very short run has none. */
async function stopTimes(page, length) {
  const times = [];
  await page.locator("[data-action=skip]").click();
  for (let stop = 0; stop < STOPS; stop++) {
    await page.waitForTimeout(length / (STOPS + 2));
    times.push(await page.evaluate(timeStop));
  }
  return times.filter((ms) => ms !== null);
}

async function measure(page, address) {
  await ask(page, address);
  const { dots, shape, end, samples, nearest } = await page.evaluate(timeStages);
  await ask(page, address);
  const stops = await stopTimes(page, end);
  return [
    samples,
    nearest,
    ...[dots, shape, end].map(duration),
    stops.length ? duration(Math.max(...stops)) : "",
  ];
}

export async function benchExperiments(page, url) {
  const listing = page.waitForResponse(/\/study\.json/);
  await page.goto(`${url}#/progress`);
  const rows = [];
  for (const { lesson, experiments } of await (await listing).json()) {
    for (const { name } of experiments) {
      announce(`${lesson.slug}, ${name}`);
      const address = `${url}#/${lesson.slug}/experiment?plot=${name}`;
      const cells = await inNewPage(page.context().browser(), (page) => measure(page, address));
      rows.push([lesson.slug, name, ...cells]);
    }
  }
  printTable(
    `Time from the guess to the first dots, to a shape that tells the curves apart, and to the end; the worst of ${STOPS} Stops`,
    ["Lesson", "Plot", "Samples", "Nearest curve", "First dots", "Shape", "End", "Stop"],
    rows,
  );
}
