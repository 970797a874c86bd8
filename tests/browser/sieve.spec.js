import { PHONE, expect, test } from "./garbell.js";

test("the default, a prime at a time", async ({ garbell }) => {
  await garbell.open("sieve");
  await garbell.isAt(0);
  for (const [index, row] of ["2 49 49 50", "3 31 16 34", "5 16 6 28", "7 8 3 25"].entries()) {
    await garbell.press("next");
    await garbell.isAt(index + 1);
    await garbell.traces([row]);
    await expect(garbell.result).toHaveCount(0);
  }
  await expect(garbell.caption).toContainText(/from 49 it strikes 8.cells, 3 for the first time/);
  await expect(garbell.figure.locator(".struck")).toHaveCount(3);
  await expect(garbell.figure.locator(".arc")).toHaveCount(7);
  await garbell.press("next");
  await garbell.gives("25");
  await garbell.isIn("done");
  await expect(garbell.equation).toHaveText("112=121>100");
  await expect(garbell.main).toContainText(/104.strikes/);
  const primes = "2 3 5 7 11 13 17 19 23 29 31 37 41 43 47 53 59 61 67 71 73 79 83 89 97";
  await expect(garbell.labels(".on-ink")).toHaveText(primes.split(" "));
});

test("the presets", async ({ garbell }) => {
  await garbell.load("sieve");
  await garbell.preset("small");
  await garbell.finish(4, "10");
  await expect(garbell.main).toContainText(/24.strikes/);

  await garbell.preset("enough");
  await garbell.finish(5, "30");

  await garbell.preset("faulty");
  await garbell.finish(5, "30");
  await expect(garbell.labels(".liar-text")).toHaveText("121");
  await garbell.press("retry");
  await garbell.isAt(0);
  await garbell.finish(6, "30");

  await garbell.preset("big");
  await garbell.finish(447, "664579");
  await expect(garbell.main).toContainText(/The last is 9999991.*22,850,051.strikes/);
  await expect(garbell.figure.locator("canvas")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a table taller than the picture follows the active row", async ({ garbell }) => {
    await garbell.load("sieve?n=400&step=end");
    await expect(garbell.labels().getByText("397")).toBeInViewport();
    await garbell.page.keyboard.press("Home");
    await garbell.isAt(0);
    await expect(garbell.labels().getByText("11", { exact: true })).toBeInViewport();
  });
});

test("the odd-only table makes 28 strikes, and the columns keep the step", async ({ garbell }) => {
  await garbell.load("sieve?table=odd&step=end");
  await garbell.gives("25");
  await expect(garbell.main).toContainText(/28.strikes/);

  await garbell.load("sieve?n=60&step=end");
  await (await garbell.drawer("settings")).getByLabel("Columns").selectOption("6");
  await expect(garbell.field("test").locator("option")).toHaveText(["p² ≤ N", "p² < N (faulty)"]);
  const columns = (labels) =>
    new Set(labels.slice(2).map((label) => label.parentNode.style.transform.split(",")[0])).size;
  await expect.poll(() => garbell.labels(".on-ink").evaluateAll(columns)).toBe(2);
  await garbell.isAt(5);
});

test("a sub-step is one strike", async ({ garbell }) => {
  await garbell.load("sieve?step=4");
  await garbell.press("substeps");
  for (const words of [/49 and strikes it/, /56, which 2 struck/, /63, which 3 struck/]) {
    await expect(garbell.caption).toContainText(words);
    await garbell.press("next");
  }
  await garbell.press("event");
  await expect(garbell.caption).toContainText(/strikes 8.cells/);
});

test("a tap on the bitmap moves the magnifier", async ({ garbell, page }) => {
  await garbell.load("sieve?n=2100&step=end");
  const canvas = await garbell.figure.locator("canvas").boundingBox();
  await page.mouse.click(canvas.x + canvas.width / 2, canvas.y + canvas.height * 0.45);
  await expect(garbell.labels(".on-ink")).toHaveText(["937", "941", "947"]);
  await garbell.gives("317");
});

test("the bitmap follows the step and the theme", async ({ garbell, page }) => {
  const count = (canvas, colour) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((_, at) => at % 4 === 0 && colour.every((part, i) => data[at + i] === part)).length;
  };
  const cellsIn = (colour) => expect.poll(() => garbell.figure.locator("canvas").evaluate(count, colour));
  await garbell.load("sieve?n=10^4&step=1");
  // A cell has two pixels, and one just struck colours only the lower.
  await cellsIn([0xb8, 0x33, 0x0f]).toBe(4999);
  await garbell.press("end");
  await cellsIn([0x1c, 0x1b, 0x22]).toBe(2 * 1229);
  await page.getByRole("button", { name: "Dark theme" }).click();
  await cellsIn([0xf1, 0xed, 0xe4]).toBe(2 * 1229);
});

test("small and special bounds are explained", async ({ garbell }) => {
  for (const [n, count, note] of [
    [0, "0", /neither prime nor composite/],
    [1, "0", /neither prime nor composite/],
    [2, "1", /bound is included/],
    [50, "15", /even/],
    [49, "15", /perfect power/],
  ]) {
    await garbell.open(`sieve?n=${n}&step=end`);
    await garbell.reads(String(n));
    await garbell.gives(count);
    await expect(garbell.notes).toHaveText(note);
  }
  await garbell.open("sieve?n=-5");
  await expect(garbell.alert).toContainText("too small");
  await garbell.open("sieve?n=10^8");
  await expect(garbell.alert).toContainText("10,000,000");
});
