import { PHONE, expect, test } from "./garbell.js";

const row = (garbell, x) => garbell.figure.getByRole("button", { name: `Row ${x},` });
const button = (garbell, name) => garbell.figure.getByRole("button", { name, exact: true });
const isPressed = (locator, state = true) => expect(locator).toHaveAttribute("aria-pressed", String(state));

test("Next alone runs the three acts, and each preset ends as it should", async ({ garbell, page }) => {
  await garbell.load("quadratic-sieve");
  for (const [act, steps] of [
    ["I. Sieve", 4],
    ["II. Matrix", 3],
    ["III. Square", 1],
  ]) {
    for (let step = 0; step < steps; step++) await garbell.press("next");
    await isPressed(button(garbell, act));
  }
  await garbell.gives("31 * 151");
  await garbell.traces(["row 71 5 kept", "row 73 5 blank", "square 1 5 31"]);
  await expect(garbell.labels(".half")).toHaveText([..."533322222533322222"]);

  for (const [preset, result] of [
    ["pair", "17 * 97"],
    ["useless", "23 * 131"],
    ["power", "(12167)"],
    ["big", "193707721 * 761838257287"],
  ]) {
    await garbell.preset(preset);
    await garbell.press("end");
    await garbell.gives(result);
  }
  await expect(page.locator("[name=bound]")).toHaveValue("2000");
  await expect(page.locator(".cost")).toContainText("207,452");
  await button(garbell, "II. Matrix").click();
  await expect(garbell.figure.locator("canvas")).toBeVisible();
});

test("rows picked with the mouse cancel in pairs, and live in the link", async ({ garbell, page }) => {
  await garbell.load("quadratic-sieve?step=5");
  for (const x of [69, 77, 79]) {
    await row(garbell, x).click();
    await isPressed(row(garbell, x));
  }
  await expect(garbell.figure.locator(".paired")).toHaveCount(8);
  await expect(garbell.caption).toContainText("useless");
  await expect(page).toHaveURL(/rows=69%2C77%2C79/);
  await page.reload();
  await expect(garbell.figure).toContainText("𝑋 = 3118, 𝑌 = 3118");
  await garbell.press("next");
  await page.locator("[data-predict=skip]").click();
  await expect(garbell.caption).toContainText("row 71");
  await isPressed(row(garbell, 77), false);
  await garbell.press("back");
  await expect(garbell.caption).toContainText("row 69");
  await expect(page).not.toHaveURL(/rows=/);

  await garbell.press("play");
  await row(garbell, 79).click();
  await expect(page.locator("main")).toHaveAttribute("data-state", "paused");
  await isPressed(row(garbell, 79));
  await garbell.type("n", "3013");
  await expect(page).toHaveURL(/\?n=3013&step=0/);

  await garbell.visit("quadratic-sieve?step=5&rows=70,%3Cb%3E");
  await expect(garbell.figure).toContainText("no relation");
  await button(garbell, "Clear").click();
  await expect(page).not.toHaveURL(/rows=/);
});

test("the keyboard picks rows without losing its place", async ({ garbell, page }) => {
  await garbell.load("quadratic-sieve?step=5");
  await button(garbell, "III. Square").focus();
  for (const [x, key] of [
    [69, "Space"],
    [71, "Enter"],
    [73, "Space"],
  ]) {
    await page.keyboard.press("Tab");
    await page.keyboard.press(key);
    await isPressed(row(garbell, x));
    await expect(row(garbell, x)).toBeFocused();
  }
  await expect(row(garbell, 71)).toHaveAccessibleName("Row 71, odd exponents of 2, 5");
  await expect(garbell.caption).toContainText("is a factor: 31");
  await garbell.isAt(5);
});

test("a bound that is too low offers its cure, and a long number is refused", async ({ garbell }) => {
  await garbell.load("quadratic-sieve?bound=2&step=end");
  await garbell.gives("(4681)");
  await garbell.press("retry");
  await garbell.isAt(0);
  await garbell.finish(8, "31 * 151");
  await garbell.type("n", "10^30+1");
  await expect(garbell.alert).toContainText("up to 30 digits");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a finger finds a square and opens its piles", async ({ garbell }) => {
    await garbell.load("quadratic-sieve?n=3013&step=5");
    for (const x of [55, 71]) {
      expect((await row(garbell, x).boundingBox()).height).toBeGreaterThanOrEqual(38);
      await row(garbell, x).tap();
      await isPressed(row(garbell, x));
    }
    await button(garbell, "III. Square").tap();
    await expect(garbell.labels(".half")).toHaveText(["13", "3", "2", "2", "13", "3", "2", "2"]);
    await expect(garbell.figure).toContainText("gcd(𝑋 − 𝑌, 𝑛) = 23");
  });
});
