import { readFileSync } from "node:fs";
import { PHONE, expect, test } from "./garbell.js";

const SHAPE = "rho/experiment?plot=shape";
const COST = "rho/experiment?plot=evaluations";

const samples = async (garbell) => Number(await garbell.main.getAttribute("data-samples"));
const shows = (garbell, plot) => expect(garbell.main).toHaveAttribute("data-plot", plot);
const follows = (garbell, guess) => expect(garbell.main).toHaveAttribute("data-nearest", guess);

/** Stops the run from within the page, as soon as it has a finding: the whole of it takes only seconds. */
async function stopAtFinding(garbell) {
  await garbell.page.waitForFunction(() => {
    const stop = document.querySelector("main[data-nearest] [data-action=stop]");
    stop?.click();
    return Boolean(stop);
  });
  await garbell.isIn("stopped");
}

async function savedRows(garbell) {
  const [file] = await Promise.all([garbell.page.waitForEvent("download"), garbell.press("save-csv")]);
  return readFileSync(await file.path(), "utf8")
    .trim()
    .split("\r\n");
}

test("a guess comes first, goes into the link, and is set against the data", async ({ garbell, page }) => {
  await garbell.load("rho/experiment");
  await garbell.isIn("idle");
  await expect(page.locator(".chart g.candidate")).toHaveCount(4);
  await expect(page.locator(".chart g.datum, .chart g.theory")).toHaveCount(0);
  await page.locator("[data-guess=linear]").click();
  await expect(page).toHaveURL(/plot=evaluations&seed=1&guess=linear/);
  await follows(garbell, "root");
  await expect(page.locator(".nearest")).toContainText("You guessed D, but the nearest curve is C");
  await expect(page.locator(".finding")).toContainText(/slope is 0\.(4[5-9]|5[0-5])/);
  await expect(page.locator(".legend")).toContainText("heuristic");
  await expect(page.locator(".aid")).toContainText(/mean of \d+.*\ssamples/);
  await expect(page.locator(".chart")).toContainText("size of the prime 𝑝");
  await page.goBack();
  await garbell.isIn("idle");
  await garbell.visit("progress");
  await expect(page.locator('[data-item^="rho/"][data-item$=evaluations]')).toHaveAttribute(
    "data-standing",
    "done",
  );
});

test("Stop keeps the dots, the table and the file hold them, and the run goes on", async ({
  garbell,
  page,
}) => {
  await garbell.open(`${COST}&guess=none`);
  await stopAtFinding(garbell);
  const held = await samples(garbell);
  await expect(page.locator(".chart g.datum:not(.whisker)")).toHaveCount(26);
  const rows = await savedRows(garbell);
  expect(rows).toHaveLength(held + 1);
  expect(rows[0]).toContain("size of the prime p,evaluations");
  expect(rows[1]).toMatch(/^Floyd,100,\d+,0$/);
  await garbell.press("table");
  await expect(page.locator("dialog[open] tbody tr")).toHaveCount(26);
  await page.keyboard.press("Escape");
  expect(await samples(garbell)).toBe(held);
  await garbell.press("continue");
  await expect.poll(() => samples(garbell)).toBeGreaterThan(held);
});

test("a link gives the same samples again, and a new seed gives others", async ({ garbell, page }) => {
  const firstRows = async () => {
    await follows(garbell, "root");
    return (await savedRows(garbell)).slice(0, 40);
  };
  await garbell.open(`${COST}&seed=7&guess=root`);
  const first = await firstRows();
  await page.reload();
  expect(await firstRows()).toEqual(first);
  await garbell.press("reseed");
  await expect(page).not.toHaveURL(/seed=7&/);
  expect(await firstRows()).not.toEqual(first);
});

test("a clicker goes through the plots, and a letter guesses", async ({ garbell, page }) => {
  await garbell.load("rho/experiment");
  await page.keyboard.press("PageDown");
  await follows(garbell, "root");
  await page.keyboard.press("PageDown");
  await shows(garbell, "shape");
  await page.keyboard.press("c");
  await expect(page.locator(".nearest")).toContainText("As you guessed");
  await page.keyboard.press("PageUp");
  await garbell.isIn("idle");
  await page.keyboard.press("PageUp");
  await shows(garbell, "evaluations");
  await follows(garbell, "root");
  expect(await page.evaluate(() => document.documentElement.scrollHeight <= innerHeight)).toBe(true);
});

test("a change of language keeps the dots and draws the chart once", async ({ garbell, page }) => {
  await garbell.open(`${COST}&guess=none`);
  await follows(garbell, "root");
  await page.getByRole("button", { name: "Español" }).click();
  await expect(page.locator(".chart")).toContainText("tamaño del primo 𝑝");
  await expect(page.locator(".chart g.axes")).toHaveCount(1);
  await expect(page.locator(".chart g.datum:not(.whisker)")).toHaveCount(26);
});

test("a link that cannot be read says which part, and the page still works", async ({ garbell }) => {
  for (const [query, cause] of [
    ["plot=<b>none</b>", "no plot named “<b>none</b>”"],
    ["seed=1.5", "seed, “1.5”"],
    ["guess=cubic", "no curve named “cubic”"],
  ]) {
    await garbell.visit(`rho/experiment?${query}`);
    await expect(garbell.alert).toContainText(cause);
  }
  await garbell.press("skip");
  await follows(garbell, "root");
  await expect(garbell.alert).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a tap on a curve's letter guesses it, and the run ends in Catalan", async ({ garbell, page }) => {
    await garbell.load(`${SHAPE}&lang=ca`);
    await page.locator(".chart").getByRole("button", { name: "B" }).tap();
    await expect(page).toHaveURL(/guess=quarter/);
    await garbell.isIn("done");
    await follows(garbell, "half");
    await expect(page.locator(".finding")).toContainText(/0,6[0-5]/);
    expect((await savedRows(garbell))[1]).toMatch(/^cua, .+;100;\d(,\d+)?;0$/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  });
});
