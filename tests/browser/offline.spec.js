// One visit, and then no server.
import { PNG } from "pngjs";
import { running } from "./notebook.js";
import { LESSONS } from "./garbell.js";
import { expect, isMarked, runsRho, startsPool, test } from "./offline.js";

const LANGUAGES = ["en", "ca", "es"];
const OTHER_PAGES = ["", "factor", "batch", "notebook", "mixed", "progress", "worksheet", "lectures"];
const STUDY_PAGES = ["rho/do", "rho/practise", "rho/experiment"];

const colophon = (page) => page.locator(".colophon");

test("after one visit to a lesson, every route, language and worker works with the server gone", async ({
  garbell,
  page,
  host,
}) => {
  await page.addInitScript(() => {
    const register = navigator.serviceWorker.register.bind(navigator.serviceWorker);
    navigator.serviceWorker.register = (script) => {
      window.stateAtRegistration ??= document.querySelector("main")?.dataset.state ?? "none";
      return register(script);
    };
  });
  await garbell.open("sieve");
  await isMarked(page, "ready");
  expect(await page.evaluate(() => window.stateAtRegistration)).toBe("paused");
  host.close();
  await expect(fetch(host.url)).rejects.toThrow();

  const modules = await page.locator("meta[name=garbell-lessons]").getAttribute("content");
  const lessons = modules.split(" ").map((pair) => pair.split(":")[0]);
  expect(lessons).toHaveLength(LESSONS.length);
  const failures = [];
  page.on("requestfailed", (request) => request.url().includes("/text/") && failures.push(request.url()));
  for (const lesson of lessons) {
    for (const language of LANGUAGES) await garbell.visit(`${lesson}?lang=${language}`);
    await garbell.press("next");
    await garbell.isAt(1);
  }
  for (const route of [...STUDY_PAGES, ...OTHER_PAGES]) {
    for (const language of LANGUAGES) {
      await garbell.visit(`${route}?lang=${language}`);
      await expect(garbell.alert).toHaveCount(0);
    }
  }
  await garbell.visit(running("2^10"));
  await garbell.gives("1024");
  await startsPool(garbell);
  expect(failures).toEqual([]);

  await runsRho(garbell);
  await page.reload();
  await garbell.gives("83 * 97");
  await page.goto(`${host.url}index.html?from=campus#/factor?n=2^67-1`);
  await garbell.gives("193707721 * 761838257287");
  const fonts = await page.evaluate(() =>
    Promise.all([...document.fonts].map((font) => font.load().then(() => font.status))),
  );
  expect(fonts).toEqual(Array(4).fill("loaded"));
});

test("a worker from before the release was kept can still start its helpers", async ({
  garbell,
  page,
  host,
}) => {
  await garbell.open("factor?n=8051");
  await garbell.gives("83 * 97");
  await isMarked(page, "ready");
  host.close();
  await startsPool(garbell);
});

test("the home page says that it is ready, and offers the single file", async ({ unplugged, page }) => {
  await expect(colophon(page)).toContainText("Ready offline");
  await expect(colophon(page).locator("offline-state a")).toHaveAttribute("href", "garbell.html");
  await unplugged.visit("?lang=ca");
  await expect(colophon(page)).toContainText("A punt sense connexió");
});

test("caches that another program on the host has emptied are filled again", async ({
  garbell,
  page,
  host,
}) => {
  await garbell.open("");
  await isMarked(page, "ready");
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await page.reload();
  await isMarked(page, "ready");
  host.close();
  await garbell.load("");
  await runsRho(garbell);
});

test("with the storage full, the site works online, says so and leaves the space free", async ({
  garbell,
  page,
  context,
  host,
}) => {
  const browser = await context.newCDPSession(page);
  await browser.send("Storage.overrideQuotaForOrigin", { origin: new URL(host.url).origin, quotaSize: 2e6 });
  await garbell.open("");
  await isMarked(page, "unavailable");
  await expect(colophon(page)).toContainText("Not saved for use offline");
  expect(await page.evaluate(() => caches.keys())).toEqual([]);
  await runsRho(garbell);
});

test("without what plain HTTP lacks, the site works online and says so", async ({ garbell, page }) => {
  await page.addInitScript(() => {
    for (const name of ["serviceWorker", "locks", "storage"]) delete Navigator.prototype[name];
    delete window.caches;
  });
  await garbell.open("");
  await expect(colophon(page)).toContainText("Not saved for use offline");
  await runsRho(garbell);
});

test("the manifest opens this folder on its own, with icons of the sizes that it names", async ({
  garbell,
  page,
  context,
}) => {
  await garbell.open("rho");
  const browser = await context.newCDPSession(page);
  const { errors, manifest, data, url } = await browser.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({
    name: "Garbell",
    id: garbell.url,
    scope: garbell.url,
    startUrl: garbell.url,
  });
  const { display, icons } = JSON.parse(data);
  expect(display).toBe("standalone");
  const kinds = [];
  for (const { src, sizes, purpose = "any" } of icons) {
    const { width, height } = PNG.sync.read(
      Buffer.from(await (await fetch(new URL(src, url))).arrayBuffer()),
    );
    expect(`${width}x${height}`).toBe(sizes);
    kinds.push(`${purpose} ${width}`);
  }
  expect(kinds).toEqual(["any 192", "any 512", "maskable 512"]);
});
