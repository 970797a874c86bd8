// The figure as SVG and PNG, and the trace as LaTeX and CSV.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { LESSONS, BIG_RHO, expect, test } from "./garbell.js";

const HAS_LATEX = spawnSync("pdflatex", ["--version"]).status === 0;

async function share(garbell, route) {
  await garbell.page.keyboard.press("Escape");
  await garbell.visit(route);
  await garbell.page.locator("[data-tool=share]").click();
  await expect(garbell.page.locator(".share")).toBeVisible();
}

const ask = (page, format) => page.locator(`[data-save=${format}]`).click();

async function saved(page, format) {
  const [download] = await Promise.all([page.waitForEvent("download"), ask(page, format)]);
  return readFileSync(await download.path());
}

async function csv(page) {
  const text = String(await saved(page, "csv"));
  expect(text).toMatch(/^\ufeff[^]*\r\n$/);
  return text.slice(1, -2).split("\r\n");
}

async function range(garbell, first, last) {
  await garbell.field("first").fill(first);
  await garbell.field("last").fill(last);
}

test("the CSV has the whole run, and the lesson stays where it was", async ({ garbell, page }) => {
  await share(garbell, "rho?step=1");
  expect(await csv(page)).toEqual([
    "k,x_k,x_(2k),gcd",
    "1,5,26,1",
    "2,26,336,1",
    "3,677,3361,1",
    "4,336,900,1",
    "5,2092,3171,83",
  ]);
  for (const [first, last, cause] of [
    ["6", "", "ends at step 5"],
    ["4", "2", "comes before the first"],
    ["two", "", "whole number"],
  ]) {
    await range(garbell, first, last);
    await ask(page, "csv");
    await expect(garbell.alert).toContainText(cause);
  }
  await page.keyboard.press("Escape");
  await garbell.isAt(1);
  await expect(page.locator(".rail .event")).toHaveCount(0);
});

test("a long trace asks for a range, and can be stopped", async ({ garbell, page }) => {
  await share(garbell, `rho?n=${BIG_RHO}`);
  await ask(page, "csv");
  await expect(garbell.alert).toContainText("more than 5,000 steps");
  await expect(garbell.field("last")).toHaveValue("5000");
  const rows = await csv(page);
  const n = 538736922377n * 304821096639811n;
  const terms = [2n];
  while (terms.length <= 10_000) terms.push((terms.at(-1) ** 2n + 1n) % n);
  expect([rows.length, rows.at(-1)]).toEqual([5001, `5000,'${terms[5000]},'${terms[10_000]},1`]);

  await share(garbell, "rho?n=(2^89-1)*(2^107-1)");
  await range(garbell, "9000000000", "9000000001");
  await ask(page, "latex");
  await expect(page.locator(".share [role=status]")).toHaveText(/At step [1-9]/);
  await garbell.press("stop-trace");
  await expect(page.locator(".share [role=status]")).toContainText("Stopped");
  await garbell.isAt(0);
});

test("every lesson's LaTeX compiles, in every language", async ({ garbell, page }, info) => {
  test.skip(!HAS_LATEX, "pdflatex is not installed");
  test.slow();
  await garbell.load("");
  const lessons = (await page.locator("meta[name=garbell-lessons]").getAttribute("content")).split(" ");
  expect(lessons).toHaveLength(LESSONS.length);
  const routes = lessons.flatMap((pair) =>
    ["en", "ca", "es"].map((code) => `${pair.split(":")[0]}?lang=${code}`),
  );
  const documents = [];
  // The last table has numbers of 1,332 digits, and takes several pages.
  for (const route of [...routes, "rho?n=2^4423-1&x0=3^2000"]) {
    await share(garbell, route);
    await garbell.field("last").fill(routes.includes(route) ? "100" : "3");
    documents.push(String(await saved(page, "latex")).split(/\\(?:begin|end)\{document\}/));
  }
  expect(documents.at(-1)[1].replace(/\\allowbreak\n/g, "")).toContain(String(2n ** 4423n - 1n));

  // They share a preamble, so one run serves for all.
  const preambles = documents.map(([preamble]) => preamble.replace(/^%.*/, ""));
  expect(new Set(preambles).size).toBe(1);
  const bodies = documents.map(([, body]) => body).join("\\clearpage");
  expect(bodies.match(/U\+[\dA-F]{4}/g)).toBeNull();
  const cwd = info.outputPath();
  mkdirSync(cwd, { recursive: true });
  writeFileSync(join(cwd, "all.tex"), `${preambles[0]}\\begin{document}${bodies}\\end{document}`);
  const run = spawnSync("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "all.tex"], { cwd });
  expect(run.status, String(run.stdout)).toBe(0);
  expect(readFileSync(join(cwd, "all.log"), "latin1").match(/(Overfull|Missing character).*/g)).toBeNull();
});

test("the SVG stands alone, with its hatching, its grid and its fonts", async ({
  garbell,
  page,
  context,
}) => {
  await share(garbell, "fermat-test?step=end");
  const svg = String(await saved(page, "svg"));
  const labels = await garbell.labels().allTextContents();
  expect(svg.match(/ class=| style=|var\(|url\((?!#|"data:)/g)).toBeNull();
  expect(svg).toMatch(/<pattern id="hatching"[^>]*stroke="rgb\(138, 90, 0\)"/);

  const alone = await context.newPage();
  await alone.route("**/*", (route) => route.fulfill({ contentType: "image/svg+xml", body: svg }));
  await alone.goto(`${garbell.url}figure.svg`);
  await expect(alone).toHaveTitle(await page.title());
  await expect(alone.locator("desc")).toContainText(await garbell.caption.textContent());
  await expect(alone.locator("text")).toHaveText(labels);
  expect(await alone.evaluate(async () => (await document.fonts.load("1em 'STIX Two'")).length)).toBe(1);

  await share(garbell, "sieve?n=100000&step=2");
  expect(String(await saved(page, "svg"))).toMatch(/<image [^>]*href="data:image\/png/);
});

test("an experiment's figure takes its legend with it", async ({ garbell, page }) => {
  await garbell.load("rho/experiment?guess=none");
  await share(garbell, "rho/experiment?guess=none");
  const labels = String(await saved(page, "svg"))
    .match(/(?<=<text[^>]*>)[^<]+/g)
    .join("\n");
  for (const words of ["Floyd", "Brent", "heuristic", "√(p)"]) expect(labels).toContain(words);
});

test("the PNG is at least twice the size, on paper, with the figure's colours", async ({ garbell, page }) => {
  for (const route of ["rho?step=5", "rho/experiment?plot=shape&guess=none"]) {
    await share(garbell, route);
    const { width, data } = PNG.sync.read(await saved(page, "png"));
    expect(width).toBeGreaterThanOrEqual(2 * (await page.locator("main .plate").boundingBox()).width);
    expect(data.toString("hex", 0, 4)).toBe("fbf8f1ff");
    expect(data.includes("1c1b22ff", 0, "hex")).toBe(true);
  }
});
