// garbell.html, alone in a folder and opened from file://.
import { copyFileSync, mkdirSync, truncateSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { DIST } from "../../scripts/server.js";
import { LESSONS, test as base, expect } from "./garbell.js";
import { running } from "./notebook.js";
import { runsRho, startsPool } from "./offline.js";
import { blocksInjectedCode } from "./policy.js";

const test = base.extend({
  garbell: async ({ garbell }, use, info) => {
    const file = info.outputPath("llapis de memòria", "classe 1.html");
    mkdirSync(dirname(file), { recursive: true });
    copyFileSync(join(DIST, "garbell.html"), file);
    await use(Object.assign(garbell, { url: pathToFileURL(file).href }));
  },
});

test("the single file runs lessons, the pool, the notebook and experiments, and asks for nothing", async ({
  garbell,
  page,
}) => {
  const asked = new Set();
  page.on(
    "request",
    (request) => /^(blob|data):/.test(request.url()) || asked.add(request.url().split("#")[0]),
  );
  await garbell.open("");
  await expect(page.locator(".wall > li")).toHaveCount(LESSONS.length);
  await expect(page.locator(".colophon a:visible")).toHaveCount(0);
  const fonts = await page.evaluate(() =>
    Promise.all([...document.fonts].map((font) => font.load().then(() => font.status))),
  );
  expect(fonts).toEqual(Array(4).fill("loaded"));

  await runsRho(garbell);
  await garbell.visit("factor?n=2^128%2B1&workers=2");
  await garbell.gives("59649589127497217 * 5704689200685129054721");
  await startsPool(garbell);
  await garbell.open("rho/experiment?plot=evaluations&guess=linear");
  await expect(garbell.main).toHaveAttribute("data-nearest", "root");
  await garbell.visit(running("2^10"));
  await garbell.gives("1024");

  await garbell.visit("sieve");
  await page.getByRole("button", { name: "Català" }).click();
  await expect(page.locator("main h1")).toContainText("Eratòstenes");
  // The choice of language is stored.
  await garbell.load("sieve");
  await expect(page.locator("main h1")).toContainText("Eratòstenes");
  await expect(garbell.alert).toHaveCount(0);
  expect([...asked]).toEqual([garbell.url]);
});

test("a browser that cannot run the single file is told so", async ({ garbell, page }) => {
  await page.addInitScript(() => delete window.DecompressionStream);
  await garbell.open("rho");
  await expect(garbell.alert).toContainText(/lacks.*DecompressionStream.*Firefox/s);
});

test("a copy that was cut short says so", async ({ garbell }) => {
  truncateSync(new URL(garbell.url), 1_000_000);
  await garbell.open("rho");
  await expect(garbell.alert).toContainText("copy of the file is damaged");
});

test("the single file's policy stops injected code, and lets a figure be saved", async ({
  garbell,
  page,
  violations,
}) => {
  await garbell.load("rho?step=3");
  await page.locator("[data-tool=share]").click();
  await Promise.all([page.waitForEvent("download"), page.locator("[data-save=png]").click()]);
  expect(violations).toEqual([]);
  await blocksInjectedCode(page, violations);
});
