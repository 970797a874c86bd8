import { PHONE, expect, test } from "./garbell.js";

test("8349468 is divided, split, refined and proved", async ({ garbell }) => {
  await garbell.load("factoriser");
  for (const [equation, product] of [
    ["8349468=12⋅695789", "2² · 3 · 695789"],
    [/^g=\d+/, "2² · 3 · 695789"],
    [/^695789≠/, "2² · 3 · 695789"],
    ["695789=83⋅8383", "2² · 3 · 83 · 8383"],
    [/83.·.8383 = 832.·.101/, "2² · 3 · 83² · 101"],
  ]) {
    await garbell.press("next");
    await expect(garbell.equation).toHaveText(equation);
    await expect(garbell.figure).toContainText(product);
  }
  await garbell.finish(8, "2^2 * 3 * 83^2 * 101");
  await garbell.traces(["695789 split 5", "83 shared 1", "all coprime 1", "83 prime 0", "101 prime 0"]);
  await expect(garbell.figure.locator(".brick.proved")).toHaveCount(4);
});

test("the presets", async ({ garbell, page }) => {
  await garbell.load("factoriser");
  await garbell.preset("refine");
  await garbell.finish(4, "2^3 * 3^3 * 5 * 7");

  await garbell.preset("coprime");
  await garbell.finish(3, "6^3 * 35");

  await garbell.preset("failure");
  await garbell.finish(18, "(92915900956696996915070115721)");
  await expect(page.locator(".standing")).toHaveText("gave up");
  await garbell.press("retry");
  await garbell.isAt(0);
  await garbell.finish(4, "304821096639811^2");

  await garbell.preset("big");
  const small = "2^34 * 3^17 * 5^8 * 7^5 * 11^3 * 13^2 * 17^2 * 19 * 23 * 29 * 31 * 37";
  await garbell.finish(37, `${small} * 337991527361^2 * 538736922377^2 * 304821096639811`);
  await expect(garbell.figure).toContainText(/301,192.steps/);
});

test("past the course, the sieve and the curves finish what resisted rho", async ({ garbell }) => {
  test.slow();
  await garbell.load("factoriser");
  await garbell.preset("sieve");
  await garbell.press("end");
  await garbell.gives("1414213562389 * 1732050807583");
  await expect(garbell.figure.getByRole("link", { name: /^sieve/ })).toBeVisible();

  await garbell.preset("curves");
  await garbell.press("end");
  await expect(garbell.result).toHaveAttribute("data-result", /^1374851388985363 \* \d{87}$/, {
    timeout: 90_000,
  });
  const link = garbell.figure.getByRole("link", { name: /^44.elliptic curves/ });
  await expect(link).toHaveAttribute("href", /^#\/ecm\?n=\d{102}&by=primes&bound=11000&a=44&curves=1/);
});

test("a method in the figure opens the same run in its own lesson", async ({ garbell }) => {
  await garbell.load("factoriser?step=end");
  await garbell.figure.getByRole("link", { name: /^rho/ }).click();
  await garbell.reads("695789");
  await garbell.finish(5, "83 * (8383)");
});

test("a long run of rho shows its progress and can be stopped", async ({ garbell }) => {
  await garbell.open("factoriser?n=(2^89-1)*(2^107-1)&limit=10^9&step=end");
  await expect(garbell.caption).toContainText("comparisons of rho");
  await garbell.press("stop");
  await garbell.isIn("stopped");
  await expect(garbell.figure).toContainText("pending");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the pieces are named, with their product and their status", async ({ garbell }) => {
    await garbell.load("factoriser?step=2");
    await expect(garbell.labels(".factor")).toHaveText(["2²", "3"]);
    await expect(garbell.figure).toContainText("2² · 3 · 695789");
    await expect(garbell.figure).toContainText("pending");
  });
});
