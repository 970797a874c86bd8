// Workers that the browser ends in mid-run, with no word to the page.
import { BIG_RHO, RSA_100 } from "./garbell.js";
import { expect, running, test } from "./notebook.js";

/** The primes that follow 10^24 and 3·10^26, from PARI/GP. Only the sieve splits their product soon. */
const PRIMES = [10n ** 24n + 7n, 3n * 10n ** 26n + 13n];
const [SEMIPRIME, SPLIT] = [String(PRIMES[0] * PRIMES[1]), PRIMES.join(" * ")];

/** Ends a worker, once, as it reports on unfinished work with a message that has this key. */
function endInMidRun(page, key) {
  return page.addInitScript((key) => {
    let hasEnded = false;
    const holds = (value) =>
      value instanceof Object &&
      !ArrayBuffer.isView(value) &&
      (key in value || Object.values(value).some(holds));
    window.Worker = class extends Worker {
      constructor(...given) {
        super(...given);
        this.addEventListener("message", ({ data }) => {
          if (hasEnded || data.Update?.last !== false || !holds(data)) return;
          hasEnded = true;
          this.terminate();
        });
      }
    };
  }, key);
}

const isTold = (garbell) => expect(garbell.alert.first()).toContainText("stopped unexpectedly");

test("a sieve on three workers outlives its leader, and leaves no helper behind", async ({
  garbell,
  page,
}) => {
  await endInMidRun(page, "Siqs");
  await garbell.open(`factor?n=${SEMIPRIME}&workers=3`);
  await isTold(garbell);
  await garbell.gives(SPLIT);
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(3);
});

test("a lost helper is no longer counted, and the next number gets another", async ({ garbell, page }) => {
  const outlook = page.locator(".outlook");
  await garbell.open(`factor?n=${RSA_100}&workers=2`);
  await expect(outlook).toContainText(/2.workers/);
  await page.workers()[1].evaluate(() => setTimeout(() => self.close()));
  await expect(outlook).toContainText(/1.worker/);
  await garbell.isIn("running");
  await garbell.type("n", SEMIPRIME);
  await garbell.gives(SPLIT);
  expect(page.workers()).toHaveLength(2);
  await expect(garbell.alert).toHaveCount(0);
});

test("a lesson's leap arrives at the same step", async ({ garbell, page }) => {
  await endInMidRun(page, "Lesson");
  await garbell.open(`rho?n=${BIG_RHO}&step=end`);
  await isTold(garbell);
  await garbell.gives("538736922377 * 304821096639811");
  await garbell.isAt(828_566);
});

test("a notebook sets its variables again, and runs to its end", async ({ garbell, notebook, page }) => {
  await endInMidRun(page, "Cell");
  await garbell.open(running(`n = ${SEMIPRIME}`, "factor(n)", "n - n + 1"));
  await isTold(garbell);
  await notebook.gives([SEMIPRIME, SPLIT, "1"]);
});

test("a batch keeps its rows, and finishes the one in hand", async ({ garbell, notebook, page }) => {
  await endInMidRun(page, "Batch");
  await garbell.load("batch");
  await garbell.field("rows").fill(`8051\n${SEMIPRIME}\n77`);
  await garbell.press("go");
  await isTold(garbell);
  await notebook.gives(["83 * 97", SPLIT, "7 * 11"]);
  await garbell.isIn("done");
});

test("an experiment never shows fewer samples than it had", async ({ garbell, page }) => {
  await garbell.open("rho/experiment?plot=evaluations&guess=none");
  await expect(garbell.main).toHaveAttribute("data-samples", /[1-9]/);
  const seen = await garbell.main.evaluateHandle((main) => {
    const seen = [Number(main.dataset.samples)];
    const note = () => seen.push(Number(main.dataset.samples));
    new MutationObserver(note).observe(main, { attributeFilter: ["data-samples"] });
    return seen;
  });
  await page.workers()[0].evaluate(() => setTimeout(() => self.close()));
  await isTold(garbell);
  const held = Number(await garbell.main.getAttribute("data-samples"));
  await expect.poll(() => seen.evaluate((seen) => seen.at(-1))).toBeGreaterThan(held);
  const counts = await seen.jsonValue();
  expect(counts).toEqual(counts.toSorted((a, b) => a - b));
});
