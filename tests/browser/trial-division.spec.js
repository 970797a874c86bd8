import { expect, test } from "./garbell.js";

test("4004 takes eight divisions", async ({ garbell }) => {
  await garbell.open("trial-division");
  await garbell.isAt(0);
  await expect(garbell.figure).toContainText("= 63");
  const equations = ["4004=2⋅2002", "2002=2⋅1001", "1001=2⋅500+1", "1001=3⋅333+2", "1001=5⋅200+1"];
  for (const equation of [...equations, "1001=7⋅143", "143=7⋅20+3", "143=11⋅13"]) {
    await expect(garbell.result).toHaveCount(0);
    await garbell.press("next");
    await expect(garbell.equation).toHaveText(equation);
  }
  await garbell.isAt(8);
  await garbell.gives("2^2 * 7 * 11 * 13");
  await garbell.traces(["4 1001 3 2", "5 1001 5 1", "6 1001 7 0", "7 143 7 3", "8 143 11 0"]);
  await expect(garbell.figure.locator(".brick.proved")).toHaveCount(4);
});

test("the presets", async ({ garbell, page }) => {
  await garbell.load("trial-division");
  await garbell.preset("prime");
  await garbell.finish(25, "10007");
  await expect(page.locator(".standing")).toHaveText("proved prime");

  await garbell.preset("twins");
  await garbell.finish(26, "101 * 103");

  await garbell.preset("failure");
  await garbell.finish(9592, "(1000036000099)");
  await expect(page.locator(".standing")).toHaveText("gave up");
  await garbell.press("retry");
  await garbell.isAt(0);
  await garbell.finish(78499, "1000003 * 1000033");

  await garbell.preset("big");
  await garbell.finish(9640, "2^22 * 3^10 * 5^6 * 7^3 * 11^2 * 13 * 17 * 19 * 23 * 631 * 10000000019");
  await expect(page.locator(".conclusion")).toContainText("No prime below 100003 divides 10000000019");
});

test("after fifty primes, misses merge and Next goes to the next hit", async ({ garbell }) => {
  await garbell.load("trial-division?n=631*1009*1013&step=50");
  await garbell.press("next");
  await garbell.isAt(115);
  await expect(garbell.figure).toContainText(/64.misses/);
  await garbell.press("back");
  await garbell.isAt(50);
});

test("special numbers are explained", async ({ garbell }) => {
  for (const [n, result, note] of [
    ["1", "1", /units/],
    ["-15", "-1 * 3 * 5", /sign/],
    ["3", "3", /is prime/],
    ["22", "2 * 11", /even/],
    ["243", "3^5", /perfect power/],
    ["2^89-1", "(618970019642690137449562111)", /no witness/],
  ]) {
    await garbell.open(`trial-division?n=${n}&step=end`);
    await garbell.gives(result);
    await expect(garbell.notes).toHaveText(note);
  }
  await garbell.open("trial-division?n=0");
  await expect(garbell.alert).toContainText("Zero");
});
