import { readFileSync } from "node:fs";
import { Notebook, expect, running, test } from "./notebook.js";

const VERSION_1 = readFileSync(new URL("../stored/notebook-v1.json", import.meta.url), "utf8");
const KEY = "garbell.notebook.sample";

test("version 1 opens, and what cannot be read is left alone", async ({ garbell, notebook, page }) => {
  await garbell.load("notebook");
  const store = (text) => page.evaluate((entry) => localStorage.setItem(...entry), [KEY, text]);
  await store(VERSION_1);
  await page.reload();
  await expect(page.locator("h1")).toHaveText("Cole’s number");
  await notebook.run(1);
  await notebook.gives(["147573952589676412927", "193707721 * 761838257287"]);
  for (const [text, cause] of [
    [VERSION_1.replace('"version": 1', '"version": 2'), "later version"],
    [VERSION_1.slice(0, 60), "damaged"],
  ]) {
    await store(text);
    await garbell.open("notebook?saved=sample");
    await expect(garbell.alert).toContainText(cause);
    await notebook.sources.fill("new work");
    expect(await page.evaluate((key) => localStorage.getItem(key), KEY)).toBe(text);
  }
});

test("no link, file or other tab replaces one's work", async ({ garbell, notebook, page, context }) => {
  await garbell.load("notebook");
  await notebook.sources.fill("1");
  const other = new Notebook(await context.newPage());
  await other.page.goto(page.url());
  await other.holds(["1"]);
  await other.sources.fill("2");
  await expect.poll(() => notebook.stored()).toEqual(["2"]);
  await notebook.sources.fill("3");
  await expect(garbell.alert).toContainText("Another tab");
  await garbell.open(running("40"));
  await notebook.gives(["40"]);
  await notebook.sources.fill("4");
  await notebook.openFile("5");
  await notebook.holds(["5"]);
  expect(await notebook.stored()).toEqual(["2", "3", "4", "5"]);
  await other.page.reload();
  await other.holds(["2"]);

  await notebook.press("notebooks");
  await notebook.press("delete-notebook", page.locator(".shelf > div").first());
  expect(await notebook.stored()).toEqual(["2", "3", "4"]);
  await notebook.press("undo-notebook");
  await page.locator(".shelf a").nth(2).click();
  await notebook.holds(["3"]);
  expect(await notebook.stored()).toHaveLength(4);
});

const BARRIERS = {
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  },
  blocked: () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    }),
};

for (const [name, barrier] of Object.entries(BARRIERS)) {
  test(`with storage ${name}, work outlasts a link and a lesson`, async ({ garbell, notebook, page }) => {
    await page.addInitScript(barrier);
    await garbell.load("notebook");
    await notebook.run(0, "6 * 7");
    await notebook.gives(["42"]);
    await expect(garbell.alert).toContainText("Not saved");
    await garbell.open(running("1"));
    await notebook.gives(["1"]);
    await garbell.open("notebook");
    await notebook.holds(["6 * 7"]);
    await page.getByRole("link", { name: "Lessons" }).click();
    await expect(page.locator("main:not(.notebook)")).toBeVisible();
    await notebook.comeBack();
    await notebook.holds(["6 * 7"]);
    await expect(garbell.alert).toContainText("Not saved");
  });
}

test("a link and a file carry the cells, the title and the seed", async ({ garbell, notebook, page }) => {
  const cells = ["a = 13#+1 # 100% & <b>\nb = 2", "randint(1, 10^30)"];
  await garbell.load(running("1", cells[1]));
  const unseeded = await notebook.results();
  await notebook.sources.first().fill(cells[0]);
  await notebook.press("share");
  await garbell.field("title").fill("<b>Mine</b>");
  await garbell.field("seed").fill("9");
  const link = await page.locator(".address").textContent();
  const [download] = await Promise.all([page.waitForEvent("download"), notebook.press("export")]);
  await page.goto(link);
  await notebook.holds(cells);
  await expect(garbell.result).toHaveCount(2);
  const seeded = await notebook.results();
  expect(seeded[1]).not.toBe(unseeded[1]);
  await garbell.open("notebook?new=1");
  await notebook.openFile(readFileSync(await download.path()));
  await notebook.holds(cells);
  await expect(page.locator("h1")).toHaveText("<b>Mine</b>");
  await notebook.press("run-all");
  await notebook.gives(seeded);
  await notebook.sources.first().fill("1".repeat(9000));
  await notebook.press("share");
  await expect(garbell.alert).toContainText("too long for a link");
});

test("a plain file opens, and a bad one is refused with its cause", async ({ garbell, notebook }) => {
  await garbell.load("notebook");
  for (const [content, cause] of [
    [" \n", "empty"],
    [VERSION_1.slice(0, 60), "damaged"],
    ["1\n".repeat(2001), "2,000"],
    ["1".repeat(6_000_001), "6,000,000"],
  ]) {
    await notebook.openFile(content);
    await expect(garbell.alert).toContainText(cause);
  }
  await notebook.openFile(Buffer.from("\ufeff{2, 3}\r\n\r\nfactor(6)\r\n", "utf16le"));
  await notebook.holds(["{2, 3}", "factor(6)"]);
  await notebook.openFile(`~~~json\n${VERSION_1}~~~\n`);
  await notebook.holds(["e = 67\nn = 2^e - 1", "factor(n)"]);
});
