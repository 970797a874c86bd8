import { PHONE, expect, test } from "./garbell.js";

const CLOSE = ["32875210195602465200111111089", "32875210195602465200111111207"];

test("5959 becomes a rectangle at the third x", async ({ garbell }) => {
  await garbell.open("fermat-factoring?step=2");
  await garbell.isAt(2);
  await expect(garbell.figure).toContainText("17² = 289");
  await expect(garbell.figure.locator(".area.swung")).toHaveCount(0);
  await garbell.press("next");
  await garbell.gives("59 * 101");
  await garbell.traces(["78 125 no", "79 282 no", "80 441 yes"]);
  await expect(garbell.figure.locator(".area.swung")).toHaveCount(1);
});

test("the presets", async ({ garbell }) => {
  await garbell.load("fermat-factoring");
  for (const [preset, steps, result] of [
    ["square", 1, "(1001)^2"],
    ["failure", 35, "3 * 101"],
    ["apart", 859, "10007 * 20011"],
    ["multiplier", 1, "10007 * 20011"],
    ["big", 1, CLOSE.join(" * ")],
  ]) {
    await garbell.preset(preset);
    await garbell.finish(steps, result);
  }
  await expect(garbell.figure).toContainText("not to scale");
  await expect(garbell.figure).toContainText(/26.digits in common/);
});

test("after giving up, the multiplier on offer splits n in one step", async ({ garbell, page }) => {
  await garbell.load("fermat-factoring?n=10007*20011&bound=100&step=end");
  await expect(page.locator(".standing")).toHaveText("gave up");
  await garbell.press("retry");
  await garbell.isAt(0);
  await garbell.finish(1, "10007 * 20011");
  await expect(garbell.equation).toContainText("40022⋅40028");
});

test("a prime is proved and an even number is explained", async ({ garbell, page }) => {
  await garbell.load("fermat-factoring?n=101&step=end");
  await expect(page.locator(".standing")).toHaveText("proved prime");
  await garbell.open("fermat-factoring?n=60");
  await expect(garbell.alert).toContainText("is even");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the figure carries the last three rows", async ({ garbell }) => {
    await garbell.load("fermat-factoring");
    await expect(garbell.figure).toContainText("78??");
    await garbell.press("end");
    await expect(garbell.figure).toContainText("78125no79282no80441yes");
  });
});
