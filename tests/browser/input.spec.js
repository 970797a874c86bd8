import { PHONE, cases, expect, test } from "./garbell.js";

test("every typed case is read or refused, and its text stays in place", async ({ garbell }) => {
  const rows = cases("typed.tsv");
  expect(rows).toHaveLength(72);
  await garbell.load("factor");
  for (const [quoted, expected] of rows) {
    const text = JSON.parse(quoted);
    await garbell.open("factor");
    await garbell.isIn("idle");
    await garbell.type("n", text);
    if (expected.startsWith("REFUSE")) {
      await garbell.isIn("refused");
      await expect(garbell.alert).toHaveText(/\w+ \w+/);
    } else {
      await garbell.reads(expected);
    }
    await expect(garbell.field("n")).toHaveValue(text.replace("\r", ""));
  }
});

test("a refusal names the cause and the place, and offers the likely meaning", async ({ garbell }) => {
  await garbell.load("factor?n=1O9");
  await expect(garbell.alert).toContainText("At character 2");
  await expect(garbell.alert.locator("mark")).toHaveText("O");
  await garbell.type("n", "1.234");
  await expect(garbell.alert).toContainText("ambiguous");
  await garbell.alert.getByRole("button", { name: "1234" }).click();
  await garbell.gives("2 * 617");
});

test("a pasted column is not run together", async ({ garbell, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await garbell.load("rho");
  await page.evaluate(() => navigator.clipboard.writeText("101\n103\n107"));
  await garbell.field("n").fill("");
  await garbell.field("n").press("ControlOrMeta+V");
  await garbell.field("n").press("Enter");
  await garbell.isIn("refused");
  await expect(garbell.alert).toContainText("several numbers");
});

test("the limits hold at their edges", async ({ garbell }) => {
  const nested = (depth) => `${"(".repeat(depth)}6${")".repeat(depth)}`;
  await garbell.load("factor");
  for (const [within, value, beyond, limit] of [
    [nested(200), "6", nested(201), "200 levels"],
    [`${"1+".repeat(99_999)}11`, "100010", `${"1+".repeat(100_000)}1`, "200,000"],
    ["10^99999/10^99998", "10", "10^100000/10^99999", "100,000"],
  ]) {
    await garbell.type("n", within);
    await garbell.reads(value);
    await garbell.type("n", beyond);
    await expect(garbell.alert).toContainText(limit);
  }
});

test("markup in a field or a link stays text", async ({ garbell, page }) => {
  const markup = "<b id=injected>1</b>";
  for (const route of ["factor?n=", "factor?n=6&seed=", "rho?n=", "rho?a=", "rho?method=", "sieve?focus="]) {
    await garbell.load(route + encodeURIComponent(markup));
    await garbell.isIn("refused");
    await expect(page.locator("#injected")).toHaveCount(0);
  }
});

test("every field of a lesson takes expressions, and says how it read them", async ({ garbell, page }) => {
  await garbell.load("trial-division?n=2³·5²·101·103&bound=10²&step=end");
  await garbell.gives("2^3 * 5^2 * (10403)");
  await expect(page.locator(".echo")).toContainText(/2\^3 \* 5\^2 \* 101 \* 103 = 2080600.*10\^2 = 100/);
  await garbell.type("bound", "1,5");
  await expect(garbell.alert).toContainText(/bound.*not an integer/);
  await expect(garbell.field("bound")).toHaveAttribute("aria-invalid", "true");
});

test("a long number opens whole", async ({ garbell, page }) => {
  await garbell.load("trial-division?n=2^200");
  await page.locator(".echo .long").click();
  await expect(page.getByRole("dialog", { name: /61.digits/ })).toContainText(String(2n ** 200n));
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the extra keys type what the number pad lacks", async ({ garbell, page }) => {
    await garbell.load("factor");
    await garbell.field("n").tap();
    for (const key of ["2", "^", "1", "1", "-", "1"]) {
      if (/\d/.test(key)) await page.keyboard.type(key);
      else await page.getByRole("button", { name: key, exact: true }).tap();
    }
    await page.getByRole("button", { name: "Go" }).tap();
    await garbell.gives("23 * 89");
  });
});
