import { expect, test } from "./garbell.js";

test("base 2 exposes 15, and four bases lie", async ({ garbell }) => {
  await garbell.load("fermat-test");
  await garbell.press("next");
  await expect(garbell.caption).toContainText("2 is a witness");
  await expect(garbell.equation).toContainText("214≡4");
  await garbell.traces(["2 4 witness"]);
  await garbell.finish(14, "composite");
  await expect(garbell.labels(".halo")).toHaveText(["1", "4", "11", "14"]);
});

test("a tap on a tile starts from that base", async ({ garbell, page }) => {
  await garbell.load("fermat-test");
  const { x, y, width, height } = await garbell.labels().getByText("11", { exact: true }).boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(garbell.field("g")).toHaveValue("11");
  await garbell.isAt(0);
  await garbell.press("next");
  await garbell.traces(["11 1 passes"]);
});

test("the presets", async ({ garbell, page }) => {
  await garbell.load("fermat-test");
  await garbell.preset("pseudoprime");
  await garbell.finish(340, "composite");
  await expect(garbell.figure).toContainText(/100.liars/);

  await garbell.preset("failure");
  await garbell.finish(560, "composite");
  await expect(page.locator(".conclusion")).toContainText("All 320 coprime bases lied");

  await garbell.preset("fermat");
  await garbell.press("next");
  await garbell.press("next");
  await garbell.traces(["2 1 passes", "3 3029026160 witness"]);

  await garbell.preset("big");
  await garbell.finish(400, "no witness");
  await expect(garbell.figure).toContainText(/a sample of 400.bases/);
});

test("special numbers are explained", async ({ garbell }) => {
  for (const [n, result, note] of [
    ["97", "prime", /is prime/],
    ["-15", "composite", /sign/],
    ["22", "composite", /even/],
    ["243", "composite", /perfect power/],
  ]) {
    await garbell.open(`fermat-test?n=${n}&step=end`);
    await expect(garbell.notes).toHaveText(note);
    await garbell.gives(result);
  }
  await garbell.open("fermat-test?n=1");
  await expect(garbell.alert).toContainText("neither prime nor composite");
});
