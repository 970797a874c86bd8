// A student's evening on a phone, from the link given in class to a mixed set.
import { PHONE, expect, test } from "./garbell.js";
import { Task, floyd, leastFactor } from "./study.js";

/** The lessons whose unnamed exercises ask for a factor. */
const FACTORING = ["miller-rabin", "fermat-factoring", "p-minus-1", "rho"];
const METHODS = /rho|pollard|floyd|fermat|miller|rabin|minus-1|p − 1/i;

test.use(PHONE);

test("an evening", async ({ garbell, page }) => {
  test.slow();
  const task = new Task(garbell);
  const tap = (name) => task.act(() => task.action(name).tap());
  const tab = async (name) => {
    await page.locator(`[data-tab=${name}]`).tap();
    await expect(page.locator(`[data-tab=${name}]`)).toHaveAttribute("aria-current", "page");
    await garbell.settled();
  };
  const answer = async (text, verdict = "right") => {
    await task.shows(task.prompt, task.field);
    await task.field.tap();
    await page.keyboard.insertText(String(text));
    await tap("check");
    await expect(task.verdict).toHaveAttribute("data-verdict", verdict);
    await task.shows(task.verdict);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  };
  const [first, second, third, fourth, ...rest] = floyd({ n: 8051, a: 1, x0: 2 });

  await test.step("the link opens the step shown in class", async () => {
    await garbell.load("rho?n=8051&step=2");
    await garbell.isAt(2);
    await garbell.traces([`2 ${fourth} ${rest[0]} ${rest[1]}`]);
  });

  await test.step("the same run is done by hand, and a slip is named", async () => {
    await tab("do");
    expect(await task.givens()).toEqual({ n: 8051, a: 1, x0: 2 });
    for (const cell of [first, second, third]) await answer(cell);
    await answer(first ** 2, "wrong");
    await expect(task.verdict).toContainText("You squared but did not add 1. The answer is: 26.");
  });

  await test.step("the phone drops the page, and it comes back at the same place", async () => {
    const before = await garbell.main.textContent();
    await page.goto("about:blank");
    await page.goBack();
    await expect(garbell.main).toHaveText(before);
    await task.shows(task.verdict);
    for (const cell of rest) await answer(cell);
    await expect(task.ending).toContainText(/8051.*97.*83/);
    expect(await task.tally("rho/do")).toEqual([1, 1]);
  });

  await test.step("three fresh exercises are solved", async () => {
    await tab("practise");
    await task.act(() => page.locator("a[data-exercise=table]").tap());
    const seeds = new Set();
    for (const isLast of [false, false, true]) {
      await garbell.isIn("paused");
      seeds.add(page.url().match(/seed=(\d+)/)[1]);
      for (const cell of floyd(await task.givens())) await answer(cell);
      await garbell.isIn("done");
      await tap(isLast ? "contents" : "another");
    }
    expect(seeds.size).toBe(3);
    await expect(page.locator("a[data-exercise=table]")).toContainText("done 3 times");
  });

  await test.step("a mixed set names each method only afterwards", async () => {
    await tap("mixed");
    await task.action("none").tap();
    for (const slug of FACTORING) await page.locator(`[data-lesson=${slug}]`).tap();
    await tap("start");
    const sources = new Set();
    for (let place = 1; place <= 6; place += 1) {
      await expect(garbell.main).toContainText(`Exercise ${place} of 6`);
      await garbell.isIn("paused");
      const hash = new URL(page.url()).hash;
      expect([hash, await page.title(), await page.locator("body").innerHTML()].join()).not.toMatch(METHODS);
      const { n, g } = await task.givens();
      const primes = [n / leastFactor(n), leastFactor(n)];
      await answer(primes[place % 2]);
      // A square root of 1 is given, and then it is asked where it is −1.
      if (g) await answer(primes.find((prime) => (g + 1) % prime === 0));
      await expect(page.locator(".source")).toContainText(METHODS);
      sources.add(await page.locator(".source").textContent());
      await tap("next");
    }
    expect(sources.size).toBe(FACTORING.length);
    await expect(task.ending).toHaveText("Solved on your own: 6 of 6.");
  });
});
