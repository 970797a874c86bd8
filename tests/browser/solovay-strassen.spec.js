import { expect, test } from "./garbell.js";

test("13 tips the balance, and sends the liars of 21 to witnesses", async ({ garbell }) => {
  await garbell.load("solovay-strassen");
  for (const [step, caption] of ["The power is 1", "symbol is −1", "The signs differ"].entries()) {
    await expect(garbell.figure.locator(".beam.left")).toHaveCount(0);
    await garbell.press("next");
    await garbell.isAt(step + 1);
    await expect(garbell.caption).toContainText(caption);
  }
  await expect(garbell.figure.locator(".beam.left")).toHaveCount(1);
  await expect(garbell.labels(".italic.end")).toHaveText(["flip", "reduce", "remove 2³"]);
  await garbell.traces(["13 power 1", "13 symbol −1", "13 outcome witness"]);
  await garbell.finish(5, "composite");
  await expect(garbell.figure.locator(".counter")).toHaveCount(2);
});

test("the presets", async ({ garbell, page }) => {
  await garbell.load("solovay-strassen");
  for (const [preset, steps, witness, liars] of [
    ["pseudoprime", 5, 2, 50],
    ["carmichael", 8, 5, 80],
    ["failure", 14, 11, 648],
    ["trap", 5, 3, 2],
  ]) {
    await garbell.preset(preset);
    await garbell.finish(steps, "composite");
    await expect(page.locator(".conclusion")).toContainText(`the base ${witness}`);
    await expect(garbell.figure).toContainText(new RegExp(`${liars}.liars`));
  }
  await garbell.preset("big");
  await garbell.press("event");
  await garbell.traces(["3 power −1", "3 symbol −1", "3 outcome passes"]);
  await garbell.finish(15, "no witness");
});

test("numbers that the test cannot take are explained", async ({ garbell }) => {
  for (const [n, cause] of [
    ["1", "neither prime nor composite"],
    ["22", "must be odd"],
    ["10^700+1", "640 digits"],
  ]) {
    await garbell.open(`solovay-strassen?n=${n}`);
    await expect(garbell.alert).toContainText(cause);
  }
});
