// Building, keeping and sending lectures.
import { readFileSync } from "node:fs";
import { expect, test } from "./garbell.js";

const stored = (name) => readFileSync(new URL(`../stored/${name}`, import.meta.url), "utf8");
const FILE = stored("lecture-v1.txt");
const LINK = stored("lecture-link-v1.txt").trim().replace("#/", "");
const VIEWS = [...FILE.matchAll(/^view: (.*)/gm)].map((match) => match[1]);
const MARKUP = '<img src=x onerror="alert(1)"> & <b>$x$</b>';

const stops = (page) => page.locator(".stops > li:not(.removed)");
const action = (scope, name) => scope.locator(`[data-action=${name}]`);
const note = (page, index) => stops(page).nth(index).locator("[name=note]");
const kept = (page) =>
  page.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => key.startsWith("garbell.lecture."))
      .sort()
      .map((key) => localStorage[key]),
  );

function hasViews(page, views) {
  const read = () => stops(page).evaluateAll((rows) => rows.map((row) => row.dataset.view));
  return expect.poll(read).toEqual(views);
}

async function openFile(garbell, content) {
  await garbell.visit("lectures");
  const file = { name: "lecture.txt", mimeType: "text/plain", buffer: Buffer.from(content) };
  await garbell.page.locator("input[type=file]").setInputFiles(file);
}

async function savedFile(garbell) {
  const download = garbell.page.waitForEvent("download");
  await garbell.press("save-file");
  return readFileSync(await (await download).path(), "utf8");
}

async function addView(garbell, view) {
  await garbell.visit(view);
  await garbell.page.locator("[data-tool=share]").click();
  await garbell.press("add-stop");
  return garbell.page.locator(".adding");
}

test("a lecture is built from views, and travels as a link and as a file", async ({ garbell, page }) => {
  await garbell.load("lectures");
  let drawer = await addView(garbell, "rho?n=8051&step=1&xray=1");
  await expect(drawer.locator("[name=note]")).toBeFocused();
  await drawer.locator("[name=note]").fill(MARKUP);
  await drawer.locator("[name=title]").fill("Week 3");
  await drawer.locator("[name=until]").fill("0");
  await action(drawer, "add").click();
  await expect(garbell.alert).toContainText("must come after the first, which is 1");
  await drawer.locator("[name=until]").fill("3");
  await action(drawer, "add").click();
  await expect(drawer).toContainText("stop 1 of “Week 3”");
  await expect(action(drawer, "back")).toBeFocused();
  await page.keyboard.press("Enter");
  await garbell.isAt(1);

  drawer = await addView(garbell, "rho?ask=1");
  await drawer.locator("[name=qr]").check();
  await action(drawer, "add").click();
  await action(drawer, "open-lecture").click();
  await expect(page.locator(".stops .details")).toHaveText([
    "n = 8051 · steps 1 to 3 · X-ray",
    "a question for the room · X-ray · as a QR code",
  ]);
  const file = await savedFile(garbell);
  expect(file).toContain(`view: rho?n=8051&seed=0&xray=1&step=1\nuntil: 3\nnote: ${MARKUP}\n`);

  const link = await page.locator("[data-link]").getAttribute("data-link");
  await page.evaluate(() => localStorage.clear());
  await garbell.visit(`${link.split("#/")[1]}).`);
  await expect(note(page, 0)).toHaveValue(MARKUP);
  await expect(page.locator("main img, main b, [role=alert]")).toHaveCount(0);
  expect(await savedFile(garbell)).toBe(file);
  expect(await kept(page)).toEqual([]);
});

test("stops are rearranged by keyboard, in a copy that outlasts a reload", async ({ garbell, page }) => {
  await garbell.load(LINK);
  const [a, b, c, d, e] = VIEWS;
  const status = page.locator("main [role=status]");
  await action(stops(page).first(), "down").press("Enter");
  await hasViews(page, [b, a, c, d, e]);
  await page.keyboard.press("Enter");
  await expect(status).toHaveText("Now stop 3 of 5.");
  await expect(action(stops(page).nth(2), "down")).toBeFocused();
  for (const key of ["Tab", "Enter", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect(action(page, "undo")).toBeFocused();
  await hasViews(page, [b, c, a, d, e]);
  await page.keyboard.press("Enter");
  await expect(status).toHaveText("Stop 3 is back.");

  for (const [link, cause] of [
    ["javascript:alert(1)", "not a link to a page"],
    ["#/nowhere", "not a link to a page"],
    ["#/lecture?ready=rho", "cannot be a stop"],
  ]) {
    await garbell.type("link", link);
    await expect(garbell.alert).toContainText(cause);
  }
  await garbell.type("link", `${garbell.url}#/rsa?key=-----BEGIN PRIVATE KEY-----secret&lang=ca`);
  await note(page, 0).fill("x".repeat(601));
  await expect(garbell.alert).toContainText("limit of 600 characters");
  await page.reload();
  await hasViews(page, [b, c, a, a, d, e, "rsa?key=--PRIVATE%20KEY--"]);
  await expect(note(page, 0)).toHaveValue(/^<b>x² \+ 1<\/b>/);
});

test("the frozen samples open, and a damaged or newer one opens what it can", async ({ garbell, page }) => {
  await garbell.load(LINK);
  expect(await savedFile(garbell)).toBe(FILE);
  for (const [link, views, message] of [
    [LINK.slice(0, LINK.indexOf("experiment")), VIEWS.slice(0, 3), /cut off.*out of 5: 4–5\./],
    [LINK.replace("xray", "xrey"), VIEWS.toSpliced(1, 1), /damaged.*out of 5: 2\./],
    [`${LINK.replace("v=1", "v=2")}&present=1`, VIEWS, /newer release/],
    ["lecture?v=1&s=5.La_r", [], /cut off.*No stop was opened/],
    ["lecture?own=elsewhere", [], /no such lecture on this device/],
  ]) {
    await garbell.visit(link);
    await expect(garbell.alert).toContainText(message);
    await hasViews(page, views);
  }
  await garbell.visit(encodeURIComponent(LINK.replace("gcd", "g cd")));
  await hasViews(page, VIEWS);
  await expect(garbell.alert).toHaveCount(0);

  await openFile(garbell, Buffer.from(`\ufeff${FILE.replaceAll("\n", "\r\n")}`, "utf16le"));
  expect(await savedFile(garbell)).toBe(FILE);
  await openFile(garbell, FILE.slice(0, FILE.indexOf("second line")));
  await expect(garbell.alert).toContainText("seems cut off");
  await hasViews(page, VIEWS.slice(0, 1));
  await openFile(garbell, "n,name\n15,a\n");
  await expect(garbell.alert).toContainText("not a lecture’s file");
});

test("nothing stored is overwritten, and a full device says so", async ({ garbell, page }) => {
  const newer = FILE.replace("lecture 1", "lecture 2");
  const store = (id, text) =>
    page.evaluate(([id, text]) => localStorage.setItem(`garbell.lecture.${id}`, text), [id, text]);
  await garbell.load("lectures");
  await store("0", newer);
  await garbell.visit("lecture?own=0");
  await expect(garbell.alert).toContainText("newer release");
  await note(page, 0).fill("Mine");
  const mine = FILE.replace("Why did a gcd work?", "Mine");
  expect(await kept(page)).toEqual([newer, mine]);

  // Another tab's change, of which this one has not heard.
  await store(/own=([^&]*)/.exec(page.url())[1], FILE);
  await note(page, 4).fill("Later");
  await expect(garbell.alert.last()).toContainText("another tab");
  expect(await kept(page)).toEqual([newer, FILE, mine.replace("Homework", "Later")]);

  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await note(page, 4).fill("Too much");
  await expect(garbell.alert.last()).toContainText("blocked or full");
  expect(await savedFile(garbell)).toContain("note: Too much");
});

test("two tabs follow each other, and a deleted lecture can be had back", async ({ garbell, page }) => {
  await openFile(garbell, FILE);
  await hasViews(page, VIEWS);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await note(other, 2).fill("From the other tab");
  await expect(note(page, 2)).toHaveValue("From the other tab");
  await note(page, 0).fill("From this tab");
  await expect(note(other, 0)).toHaveValue("From this tab");

  const before = await kept(page);
  expect(before).toHaveLength(1);
  await garbell.visit("lectures");
  await garbell.press("delete");
  await expect(action(page, "undo")).toBeFocused();
  expect(await kept(page)).toEqual([]);
  await page.keyboard.press("Enter");
  expect(await kept(page)).toEqual(before);
});

test("every ready lecture fits the formats, and a link can start one", async ({ garbell, page }) => {
  await garbell.load("");
  await garbell.press("lectures");
  await expect(page.locator("[data-ready]")).toHaveCount(20);
  const names = await page
    .locator("[data-ready]")
    .evaluateAll((rows) => rows.map((row) => row.dataset.ready));
  for (const name of names) {
    await garbell.visit(`lecture?ready=${name}&lang=ca`);
    const count = await garbell.main.getAttribute("data-stops");
    await garbell.field("title").fill("Meva");
    const link = await page.locator("[data-link]").getAttribute("data-link");
    await garbell.visit(link.split("#/")[1]);
    await expect(garbell.main).toHaveAttribute("data-stops", count);
  }
  await garbell.open(`${LINK}&present=1`);
  await expect(page.locator("html")).toHaveAttribute("data-presenting");
  await expect(page.getByText("Why did a gcd work?")).toBeVisible();
  await garbell.isAt(0);
});
