import { expect, PHONE, test } from "./garbell.js";

test("the third slope has no inverse, and its chord is vertical modulo 47 only", async ({ garbell }) => {
  await garbell.load("ecm");
  for (const point of ["2𝑃 = (2080, 1732)", "4𝑃 = (999, 1934)"]) {
    await garbell.press("next");
    await expect(garbell.figure).toContainText(point);
  }
  await garbell.press("next");
  await garbell.gives("47 * 59");
  await garbell.traces(["1 2𝑃 2 1", "1 4𝑃 691 1", "1 6𝑃 1081 47"]);
  await expect(garbell.figure).toContainText("gcd = 47");
  await garbell.press("xray");
  await expect(garbell.figure).toContainText("60 points, 𝑃 has order 6");
  await expect(garbell.figure).toContainText("63 points, 𝑃 has order 63");
  await expect(garbell.figure.locator(".upright")).toHaveCount(1);
  await expect(garbell.figure.locator(".wrapped")).toHaveCount(1);
});

test("the small presets", async ({ garbell, page }) => {
  await garbell.load("ecm");
  for (const [preset, steps, result, caption] of [
    ["warm_up", 7, "14", "opposite"],
    ["doubling", 5, "47 * 59", "tangent at 12𝑃 is vertical"],
    ["many", 1996, "28307 * 38603", "19𝑄 is ∞"],
    ["failure", 8, "(2773)", "this curve fails"],
  ]) {
    await garbell.preset(preset);
    await garbell.finish(steps, result);
    await expect(garbell.caption).toContainText(caption);
  }
  await expect(page.locator(".standing")).toHaveText("gave up");
  await garbell.press("retry");
  await garbell.isAt(0);
  await garbell.press("end");
  await garbell.gives("47 * 59");
  await garbell.preset("singular");
  await expect(garbell.caption).toContainText("singular modulo 59");
  await garbell.gives("47 * 59");
});

test("the 44th curve splits the 102 digits", async ({ garbell }) => {
  await garbell.load("ecm");
  await garbell.preset("big");
  await garbell.finish(1015136, /^1374851388985363 \* \d{87}$/);
  for (const words of ["43 in vain", "𝑎 = 44", "a factor at 𝑟 = 8221"])
    await expect(garbell.figure).toContainText(words);
  await garbell.press("xray");
  await expect(garbell.figure).toContainText("needs 𝑟 = 8221");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the X-ray shows one grid at a time", async ({ garbell }) => {
    await garbell.load("ecm?xray=1&step=end");
    await expect(garbell.figure).toContainText("mod 47");
    await expect(garbell.figure).not.toContainText("mod 59");
    await garbell.press("prime");
    await expect(garbell.figure).toContainText("mod 59");
    await expect(garbell.figure.locator(".upright")).toHaveCount(0);
  });
});
