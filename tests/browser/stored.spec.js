// Links and stored data from earlier releases. The samples are frozen: add to them, and change none.
import { readFileSync } from "node:fs";
import { USED, entries, furnish, sample, shelve, storedBatch } from "./device.js";
import { equip } from "./in-page.js";
import { marksOf } from "./link-marks.js";
import { expect, test } from "./notebook.js";

const LINKS = sample("links-v1.tsv")
  .split("\n")
  .slice(1, -1)
  .map((row) => row.split("\t"));

test("every frozen link gives the steps, results and values that it gave", async ({ garbell, page }) => {
  await equip(page);
  await garbell.load("progress");
  for (const row of LINKS) expect.soft(await page.evaluate(marksOf, row[0])).toEqual(row);
});

test("an experiment's seed gives the samples that it gave", async ({ garbell, page }) => {
  const frozen = sample("samples-v1.csv").trim().split("\n");
  await garbell.open("rho/experiment?plot=evaluations&seed=7&guess=none");
  await expect
    .poll(async () => Number(await garbell.main.getAttribute("data-samples")))
    .toBeGreaterThan(frozen.length);
  const [file] = await Promise.all([page.waitForEvent("download"), garbell.press("save-csv")]);
  const rows = readFileSync(await file.path(), "utf8").split("\r\n");
  expect(rows.slice(1, 1 + frozen.length)).toEqual(frozen);
});

test("a used device opens whole, and reading it changes nothing", async ({ garbell, notebook, page }) => {
  await furnish(garbell, USED);
  await garbell.open("");
  await expect(page.locator("html")).toHaveAttribute("lang", "ca");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(page.locator("[data-action=continue]")).toHaveAttribute("href", "#/rho/do?n=8051&did=5_26");
  await garbell.visit("notebook");
  await notebook.holds(["n = 2^67 - 1", "factor(n)"]);
  await garbell.visit("progress");
  await expect(page.locator('[data-item="rho/practise/table"]')).toHaveAttribute("data-standing", "done");

  await garbell.visit("rho?n=8051");
  await expect(page.locator("[data-tab=do]")).toHaveAttribute("href", "#/rho/do?n=8051&did=5_26");
  await page.locator("[data-tool=share]").click();
  await expect(page.locator("[data-link]").first()).toHaveAttribute("data-link", /^https:\/\/example\.edu\//);
  await garbell.press("add-stop");
  await expect(page.locator(".adding option:checked")).toContainText("Setmana 3");
  await page.keyboard.press("Escape");
  await page.locator("[data-tab=do]").click();
  await expect(garbell.field("answer")).toHaveValue("gcd(21, 8051)");

  // This exercise has been to its end in this tab, so a slip in it is no miss.
  await garbell.visit("rho/practise?exercise=table&seed=1");
  await garbell.type("answer", "0");
  await expect(page.locator("[data-verdict=wrong]")).toBeVisible();
  const now = await entries(page);
  expect(now).toEqual({ ...USED.localStorage, "garbell.place": now["garbell.place"] });
});

test("a batch in format 1 is listed, and goes on", async ({ garbell, notebook, page }) => {
  await furnish(garbell, {});
  await shelve(page, [storedBatch()]);
  await garbell.open("batch");
  await page.locator(".saved-runs a").click();
  await notebook.gives(["83 * 97", "-1 * 2^2 * 3", "193707721 * 761838257287"]);
});
