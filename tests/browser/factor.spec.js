import { RSA_100, cases, expect, test } from "./garbell.js";

test("2^67-1, typed, gives Cole's factors with their evidence", async ({ garbell, page, context }) => {
  await garbell.open("factor");
  await garbell.isIn("idle");
  await garbell.type("n", "2^67-1");
  await garbell.gives("193707721 * 761838257287");
  await garbell.isIn("done");
  await garbell.reads("147573952589676412927");
  await expect(garbell.result).toHaveAttribute("data-ms", /^\d+\.\d$/);
  await expect(page.locator(".parts tbody tr")).toHaveText([
    /193707721.*proved prime.*Pollard.*\d.*at .*ms/,
    /761838257287.*proved prime.*at .*ms/,
  ]);

  await context.grantPermissions(["clipboard-read"]);
  await page.getByRole("button", { name: "Copy" }).click();
  await expect(page.getByRole("button", { name: "Copied" })).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("193707721 * 761838257287");
});

test("a link factors as soon as it opens, and its + is a plus", async ({ garbell }) => {
  await garbell.open("factor?n=25!*631*10000000019*538736922377");
  await garbell.gives(
    "2^22 * 3^10 * 5^6 * 7^3 * 11^2 * 13 * 17 * 19 * 23 * 631 * 10000000019 * 538736922377",
  );
  await garbell.open("factor?n=2^64+1");
  await garbell.gives("274177 * 67280421310721");
  await garbell.open("factor?n=13#+1");
  await garbell.gives("59 * 509");
});

test("the WebAssembly build factors the published cases within rho's reach", async ({ garbell }) => {
  const secondLargest = (product) => product.split(" * ").at(-2)?.split("^")[0] ?? "";
  const rows = cases("numbers.tsv").filter(
    ([, operation, input, expected]) =>
      operation === "factor" && input !== "0" && secondLargest(expected).length <= 14,
  );
  expect(rows.length).toBeGreaterThan(50);
  for (const [, , input, expected] of rows) {
    await garbell.open(`factor?n=${input}`);
    await garbell.gives(expected);
  }
});

test("special numbers are explained", async ({ garbell }) => {
  for (const [n, result, note] of [
    ["1", "1", /units/],
    ["-1", "-1", /units/],
    ["-15", "-1 * 3 * 5", /sign/],
    ["-7", "-1 * 7", /sign/],
    ["-9", "-1 * 3^2", /sign/],
    ["-27", "-1 * 3^3", [/sign/, /perfect power/]],
    ["97", "97", /is prime/],
    ["22", "2 * 11", /even/],
    ["304821096639811^2", "304821096639811^2", /perfect power/],
    ["2^127-1", "170141183460469231731687303715884105727", /not a proof/],
  ]) {
    await garbell.open(`factor?n=${n}`);
    await garbell.gives(result);
    await expect(garbell.notes).toHaveText(note);
  }
  await expect(garbell.page.locator(".standing")).toHaveText("no witness");
  await garbell.open("factor?n=0");
  await garbell.isIn("refused");
  await expect(garbell.alert).toContainText("Zero has no factorisation");
  await garbell.reads("0");
});

test("factors appear while it runs, Stop keeps them, and Continue goes on", async ({ garbell, page }) => {
  await garbell.open(`factor?n=12*1000003*${RSA_100}`);
  await expect(page.locator(".parts tbody th")).toHaveText(["22", "3", "1000003", /^1522/]);
  await garbell.isIn("running");
  await expect(garbell.result).toHaveCount(0);
  await expect(page.locator(".at-work")).toContainText("Pollard");
  await expect(page.getByRole("timer")).not.toHaveText(await page.getByRole("timer").textContent());

  await garbell.press("stop");
  await garbell.isIn("stopped");
  await garbell.gives(`2^2 * 3 * 1000003 * (${RSA_100})`);
  await expect(page.locator(".parts tbody tr").last()).toContainText(/composite.*witness.*not split by/);

  await expect(page.locator("[data-action=continue]")).toBeFocused();
  await garbell.press("continue");
  await garbell.isIn("running");
  await garbell.type("n", "8051");
  await garbell.gives("83 * 97");
});

test("Stop and a new number get through one long operation", async ({ garbell }) => {
  const slow = Array(30).fill("next_prime(10^990)").join("+");
  await garbell.load("factor?n=6");
  await garbell.type("n", slow);
  await garbell.press("stop");
  await garbell.isIn("stopped");
  await garbell.type("n", "15");
  await garbell.gives("3 * 5");
  await garbell.type("n", slow);
  await garbell.isIn("running");
  await garbell.type("n", "21");
  await garbell.gives("3 * 7");
  await expect(garbell.alert).toHaveCount(0);
});

test("a huge smooth number falls, and its long list folds", async ({ garbell, page }) => {
  await garbell.open("factor?n=10^99999");
  await garbell.gives("2^99999 * 5^99999");
  await garbell.type("n", "65537^10007");
  await garbell.gives("65537^10007");
  await garbell.type("n", "3000!");
  await garbell.gives(/^2\^2993 \* 3\^1498 \* .* \* 2999$/);
  await page.getByRole("button", { name: "Show all 430" }).click();
  await expect(page.locator(".parts tbody tr")).toHaveCount(430);
});

test("Back returns to the previous number", async ({ garbell, page }) => {
  await garbell.load("factor?n=15");
  await garbell.type("n", "13#+1");
  await garbell.gives("59 * 509");
  await page.reload();
  await garbell.gives("59 * 509");
  await page.goBack();
  await garbell.gives("3 * 5");
  await expect(garbell.field("n")).toHaveValue("15");
});

test("long numbers, which run on the browser's BigInt, split and test correctly", async ({ garbell }) => {
  // Rho finds the first prime and p − 1 the second; Baillie-PSW must then pass a Mersenne prime.
  await garbell.open("factor?n=1000000007*(27!+1)*(2^1279-1)");
  await garbell.gives(`1000000007 * 10888869450418352160768000001 * ${2n ** 1279n - 1n}`);
});
