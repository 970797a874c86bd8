// Past its limit, an input is refused in words that name the limit. And every kind of file opens as people save it.
import { readFileSync } from "node:fs";
import { expect } from "./garbell.js";
import { test } from "./notebook.js";

const sample = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const choose = (page, content) =>
  page
    .locator("[type=file]")
    .setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from(content) });
const stored = (page, prefix) =>
  page.evaluate(
    (prefix) => Object.entries(localStorage).flatMap(([key, text]) => (key.startsWith(prefix) ? [text] : [])),
    prefix,
  );

function progress(lesson, count) {
  const items = Array.from({ length: count }, (_, at) => ({ item: `${lesson}/${at}`, done: 1, missed: 0 }));
  return JSON.stringify({ format: "garbell.progress", version: 1, items });
}

test("a field or a link past its limit names it", async ({ garbell, page }) => {
  const long = "7".repeat(200_001);
  const crowd = Array.from({ length: 100_000 }, (_, at) => `&p${at}=1`).join("");
  await garbell.load("factor");
  for (const [link, words] of [
    [`factor?n=${Array(50).fill("next_prime(10^999)").join("+")}`, "40 searches for a prime of 1,000 digits"],
    [`factor?n=15&known=${long}`, "200,000 characters"],
    [`rsa?mode=pasted&key=${long}`, "200,000 characters"],
    [`factor?n=91${crowd}`, "100 parameters"],
  ]) {
    await garbell.open(link);
    await expect(garbell.alert).toContainText(words);
  }
  await garbell.gives("7 * 13");

  await garbell.visit("notebook?new=1");
  await garbell.press("share");
  await garbell.field("title").fill("a".repeat(1001));
  await expect(garbell.alert).toContainText("1,000 characters");
  expect(await stored(page, "garbell.notebook.")).toEqual([]);
});

test("a file past its limit names it", async ({ garbell, page }) => {
  await garbell.load("certificates?mode=check");
  await page.locator("[data-edit=certificate]").click();
  await choose(page, "31".padEnd(200_001));
  await expect(garbell.alert).toContainText("200,000 bytes");
  await choose(page, "31".padEnd(200_000));
  await garbell.reads("31");

  for (const [route, content, words] of [
    ["batch", "6;".repeat(1_000_000) + "\n6;6", "1,000 columns"],
    ["lectures", `Garbell lecture 1\n${"view: rho\n".repeat(201)}end`, "200 stops"],
    ["progress", progress("a", 5001), "5,000 entries"],
  ]) {
    await garbell.visit(route);
    await choose(page, content);
    await expect(garbell.alert).toContainText(words);
  }
});

test("imports cannot add up to progress that no longer opens", async ({ garbell, page }) => {
  await garbell.load("progress");
  await choose(page, progress("a", 3000));
  await expect.poll(() => stored(page, "garbell.progress")).toEqual([progress("a", 3000)]);
  await choose(page, progress("b", 3000));
  await expect(garbell.alert).toContainText("5,000 entries");
  expect(await stored(page, "garbell.progress")).toEqual([progress("a", 3000)]);
});

test("each kind of file opens as Windows saves it", async ({ garbell, notebook, page }) => {
  // In UTF-16 with a mark, after an empty line, and ending in Ctrl-Z.
  const save = (text) => Buffer.from(`\ufeff\n${text}\x1a`.replaceAll("\n", "\r\n"), "utf16le");

  await garbell.load("batch");
  await choose(page, save('Claus\n\nnom;n\nÒscar;"1.234.567"\n;\n'));
  await garbell.gives("127 * 9721");

  await garbell.visit("notebook?new=1");
  await notebook.openFile(save(sample("stored/notebook-v1.json")));
  await notebook.holds(["e = 67\nn = 2^e - 1", "factor(n)"]);

  const lecture = sample("stored/lecture-v1.txt");
  await garbell.visit("lectures");
  await choose(page, save(lecture));
  await expect.poll(() => stored(page, "garbell.lecture.")).toEqual([lecture]);

  const done = sample("stored/progress-v1.json");
  await garbell.visit("progress");
  await choose(page, save(`~~~json\n${done}~~~\n`));
  await expect.poll(() => stored(page, "garbell.progress")).toEqual([JSON.stringify(JSON.parse(done))]);

  // A log of PARI/GP's has its colour codes.
  await garbell.visit("certificates?mode=check");
  await page.locator("[data-edit=certificate]").click();
  await choose(page, save("? primecert(3*2^66+1, 1)\n%1 = \x1b[1m[221360928884514619393, [2, 3]]\x1b[0m\n"));
  await garbell.reads("221360928884514619393");

  const [, modulus] = sample("keys/moduli.txt").match(/^rsa-1024 (\w+)/m);
  await garbell.visit("rsa?mode=pasted");
  await page.locator("[data-edit=key]").click();
  await choose(page, save(sample("keys/rsa-1024.pem")));
  await garbell.reads(BigInt(`0x${modulus}`).toString());
});
