import { expect, test } from "./garbell.js";

test("the dial modulo 61 empties while that modulo 23 stays full", async ({ garbell }) => {
  await garbell.load("p-minus-1?xray=1");
  const order = (prime) => garbell.labels(`.${prime}.bold.halo`);
  for (const remaining of ["60", "30", "10", "5"]) {
    await expect(order("p")).toHaveText(remaining);
    await garbell.press("next");
  }
  await garbell.gives("23 * 61");
  await garbell.traces(["2 4 1", "3 64 1", "4 142 1", "5 794 61"]);
  await expect(order("q")).toHaveText("11");
  await expect(garbell.labels(".gone")).toHaveText(["2", "2", "3", "5"]);
});

test("each failure offers the cure that works", async ({ garbell, page }) => {
  await garbell.load("p-minus-1");
  for (const [preset, failed, n, cured, result] of [
    ["bound", 19, "(2773)", 22, "47 * 59"],
    ["collapse", 10, "(2047)", 3, "23 * 89"],
  ]) {
    await garbell.preset(preset);
    await garbell.finish(failed, n);
    await expect(page.locator(".standing")).toHaveText("gave up");
    await garbell.press("retry");
    await garbell.isAt(0);
    await garbell.finish(cured, result);
  }
});

test("the big presets", async ({ garbell }) => {
  await garbell.load("p-minus-1");
  await garbell.preset("late");
  await garbell.finish(2548, /^672937 \* \(\d{114}\)$/);
  await garbell.preset("big");
  await garbell.finish(26, /^10888869450418352160768000001 \* \(\d{162}\)$/);
});

test("large orders are drawn as bricks in a tide", async ({ garbell }) => {
  await garbell.load("p-minus-1?n=(27!%2B1)*(37!%2B1)&xray=1");
  await expect(garbell.figure.locator(".tide")).toHaveCount(1);
  await expect(garbell.figure).toContainText("needs 𝑟 = 27");
  await expect(garbell.figure).toContainText("needs 𝑟 = 37");
});
