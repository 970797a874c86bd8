import { expect, test } from "./garbell.js";

test("the bases of 65 fall into three boxes", async ({ garbell }) => {
  await garbell.load("tests-compared?step=13");
  await garbell.traces([
    "12 passes witness witness",
    "13 witness witness witness",
    "14 passes passes witness",
  ]);
  await garbell.finish(64, "composite");
  await expect(garbell.labels(".liar-text")).toHaveText([/^16/, /^8/, /^6/]);
});

test("the presets", async ({ garbell, page }) => {
  await garbell.load("tests-compared");
  for (const [preset, steps, liars] of [
    ["carmichael", 560, "320; S-S 80; M-R 10"],
    ["taxicab", 1728, "1,296; S-S 648; M-R 162"],
    ["tie", 90, "36; S-S 18; M-R 18"],
    ["big", 400, "Fermat 400;"],
  ]) {
    await garbell.preset(preset);
    await garbell.finish(steps, "composite");
    await expect(page.locator(".conclusion")).toContainText(liars);
  }
  await garbell.preset("timing");
  await expect(garbell.figure).toContainText(/10,000.primes/);
});

test("the experiment plots every run, and keeps its times on going back", async ({ garbell }) => {
  await garbell.load("tests-compared?mode=timing&count=1000&runs=2");
  await garbell.finish(16, / wins|no winner/);
  const dots = garbell.figure.locator("g.run");
  await expect(dots).toHaveCount(12);
  const medians = garbell.labels().getByText("median");
  const before = await medians.allTextContents();
  await garbell.press("back");
  await expect(dots).toHaveCount(11);
  await garbell.press("next");
  await expect(dots).toHaveCount(12);
  expect(await medians.allTextContents()).toEqual(before);
});

test("the experiment can be stopped", async ({ garbell }) => {
  await garbell.load("tests-compared?mode=timing&count=100000&bound=10^100");
  await garbell.press("end");
  await expect(garbell.main).toHaveAttribute("data-step", "1");
  await garbell.press("stop");
  await garbell.isIn("stopped");
  await garbell.press("back");
  await garbell.isAt(0);
});

test("an even number is explained, with an odd one on offer", async ({ garbell }) => {
  await garbell.open("tests-compared?n=90");
  await expect(garbell.alert).toContainText(/odd numbers.*91/);
});
