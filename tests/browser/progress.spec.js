import { readFileSync } from "node:fs";
import { fill } from "./device.js";
import { expect, test } from "./garbell.js";

const KEY = "garbell.progress";
const V1 = readFileSync(new URL("../stored/progress-v1.json", import.meta.url), "utf8");
const LATER = JSON.stringify({ format: KEY, version: 2, lessons: {} });

const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);
const item = (page, key) => page.locator(`[data-item="${key}"]`);
const stands = (page, key, standing) => expect(item(page, key)).toHaveAttribute("data-standing", standing);

async function store(garbell, text) {
  await garbell.load("progress");
  await garbell.page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, text]);
}

/** Rho splits 15 in one row: x₁ = 5, x₂ = 11, and gcd(6, 15) = 3. */
async function doRho(garbell, answers = ["5", "11", "3"]) {
  await garbell.visit("rho/do?n=15");
  for (const answer of answers) {
    await garbell.type("answer", answer);
    await garbell.settled();
  }
  await garbell.isIn("done");
}

async function download(garbell, action) {
  const [file] = await Promise.all([garbell.page.waitForEvent("download"), garbell.press(action)]);
  return readFileSync(await file.path(), "utf8");
}

const choose = (page, content) =>
  page
    .locator("input[type=file]")
    .setInputFiles({ name: "progress.json", mimeType: "application/json", buffer: Buffer.from(content) });

test("what is done shows on the home page after a reload, and a later slip takes nothing back", async ({
  garbell,
  page,
}) => {
  await doRho(garbell);
  await garbell.visit("progress");
  await doRho(garbell, ["4", "4", "4"]);
  await garbell.load("");
  await expect(page.locator('a[href*="#/rho"] [data-done]')).toHaveAttribute("data-done", "1");
  await expect(page.locator("[data-action=progress]")).toContainText(/1 of \d+ done/);
  await garbell.press("progress");
  await stands(page, "rho/do", "done");
  await stands(page, "sieve/do", "new");
});

test("version 1 opens whole, and keeps an item that this release does not know", async ({
  garbell,
  page,
}) => {
  await store(garbell, V1);
  await doRho(garbell);
  await garbell.visit("progress");
  await stands(page, "rho/practise/table", "done");
  await stands(page, "rho/practise/orbit", "missed");
  const added = { item: "rho/do", done: 1, missed: 0 };
  expect(JSON.parse(await download(garbell, "export")).items).toEqual([...JSON.parse(V1).items, added]);
});

test("an import adds to what is here, however it was saved and however often", async ({ garbell, page }) => {
  await doRho(garbell);
  await garbell.visit("progress");
  const windows = `\ufeff${V1.replaceAll("\n", "\r\n")}`;
  await choose(page, Buffer.from(windows, "utf16le"));
  await stands(page, "sieve/do", "done");
  await stands(page, "rho/do", "done");
  const once = await stored(page);
  for (const [content, cause] of [
    [V1.slice(0, -30), "not a whole Garbell progress file"],
    [LATER, "from a later Garbell"],
    [V1.replace('"done": 3', '"done": -3'), "not a whole Garbell progress file"],
  ]) {
    await choose(page, content);
    await expect(garbell.alert).toContainText(cause);
  }
  await choose(page, windows);
  await expect(page.getByText("Imported.")).toBeVisible();
  expect(await stored(page)).toBe(once);
});

for (const [text, cause] of [
  [V1.slice(0, -30), "is damaged"],
  [LATER, "from a later Garbell"],
]) {
  test(`stored progress that ${cause} is left alone, and work goes on`, async ({ garbell, page }) => {
    await store(garbell, text);
    await doRho(garbell);
    await expect(garbell.alert).toContainText(cause);
    await garbell.visit("progress");
    await stands(page, "rho/do", "done");
    expect(await download(garbell, "rescue")).toBe(text);
    expect(await stored(page)).toBe(text);

    await garbell.press("erase");
    await garbell.press("discard");
    await expect(garbell.alert).toHaveCount(0);
    expect(JSON.parse(await stored(page)).items).toEqual([{ item: "rho/do", done: 1, missed: 0 }]);
  });
}

test("with storage blocked everything works, the page says so, and progress can be exported", async ({
  garbell,
  page,
}) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get });
  });
  await doRho(garbell);
  await expect(garbell.alert).toContainText("does not let Garbell store anything");
  await garbell.visit("progress");
  expect(JSON.parse(await download(garbell, "export")).items).toHaveLength(1);
});

test("with storage full the old progress stays, and the new is saved once there is room", async ({
  garbell,
  page,
}) => {
  const compact = JSON.stringify(JSON.parse(V1));
  await store(garbell, compact);
  await fill(page);
  await doRho(garbell);
  await expect(garbell.alert).toContainText("storage is full");
  expect(await stored(page)).toBe(compact);

  await page.evaluate(() => localStorage.removeItem("filler"));
  await garbell.visit("progress");
  await doRho(garbell);
  expect(JSON.parse(await stored(page)).items).toContainEqual({ item: "rho/do", done: 2, missed: 0 });
});

test("a tab keeps what another has recorded meanwhile", async ({ garbell, page, context }) => {
  await garbell.load("progress");
  const other = await context.newPage();
  await other.goto(`${garbell.url}#/progress`);
  await choose(other, V1);
  await stands(other, "sieve/do", "done");
  await expect.poll(() => stored(page)).toContain("sieve/do");
  await doRho(garbell);
  expect(JSON.parse(await stored(page)).items).toHaveLength(6);
});

test("the home page and a lesson look the same after the pages for study", async ({ garbell, page }) => {
  const boxes = () =>
    page
      .locator("main *:not(.plate *, .cost *)")
      .evaluateAll((all) => all.map((one) => `${one.className} ${one.clientWidth}`));
  for (const route of ["", "rho?step=3"]) {
    await garbell.load(route);
    await page.evaluate(() => document.fonts.ready);
    const before = await boxes();
    await garbell.load("progress");
    await garbell.visit(route);
    await expect.poll(boxes).toEqual(before);
  }
});
