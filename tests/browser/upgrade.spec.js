// From one release to the next, with pages open.
import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { DIST, serve } from "../../scripts/server.js";
import { DOWNLOAD, test as base, expect, isMarked, runsRho, startsPool } from "./offline.js";

/** The build leaves it there. */
const PRESS = resolve(process.env.CARGO_TARGET_DIR ?? "target", "debug/press");
const STORED = JSON.parse(readFileSync(new URL("../stored/offline-1.json", import.meta.url), "utf8"));
const TEXT = "text/en/sieve.json";
const [OLD_TITLE, NEW_TITLE] = [/Sieve of Eratosthenes/i, "A finer sieve"];
const FONT = "fonts/stix-two-math.woff2";

const temporary = () => mkdtempSync(join(tmpdir(), "garbell-"));
const copy = (from, to, filter) => cpSync(from, to, { recursive: true, filter });

const test = base.extend({
  /** The built site with another title, font and worker module, stamped by the press. */
  next: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const next = temporary();
      copy(DIST, next);
      const lesson = JSON.parse(readFileSync(join(next, TEXT), "utf8"));
      lesson.texts.title = NEW_TITLE;
      writeFileSync(join(next, TEXT), JSON.stringify(lesson));
      appendFileSync(join(next, FONT), "\0\0\0\0");
      appendFileSync(join(next, "calculator.js"), "\nself.isNext = true;");
      execFileSync(PRESS, [next]);
      await use(next);
      rmSync(next, { recursive: true });
    },
    { scope: "worker" },
  ],

  /** Has the built site in /garbell/, and lets browsers keep each file for an hour. */
  host: async ({ garbell, next }, use) => {
    const directory = temporary();
    copy(DIST, join(directory, "garbell"));
    const host = await serve({ directory, gzip: false, maxAge: 3600 });
    garbell.url = `${host.url}garbell/`;
    const upload = (folder, filter) => copy(next, join(directory, folder), filter);
    await use({ ...host, upload });
    host.close();
    rmSync(directory, { recursive: true });
  },
});

const buildOf = (page) => page.locator("meta[name=garbell-build]").getAttribute("content");
const cacheNames = (page) => page.evaluate(() => caches.keys());
const offer = (page) => page.locator(".newer-release");
const fontBytes = (page) => page.evaluate(async (font) => (await (await fetch(font)).blob()).size, FONT);

/** Has the browser look for a new release, as it does at each opening, and tells how that ended. */
function update(page) {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.getRegistration();
    const worker = (await registration.update()).installing ?? registration.waiting ?? registration.active;
    while (!["activated", "redundant"].includes(worker.state)) {
      await new Promise((done) => worker.addEventListener("statechange", done, { once: true }));
    }
    return worker.state === "activated" ? "taken" : "refused";
  });
}

async function keep(garbell, route = "rho") {
  await garbell.open(route);
  await isMarked(garbell.page, "ready");
  return buildOf(garbell.page);
}

async function openTab(context, url, title) {
  const tab = await context.newPage();
  await tab.goto(`${url}#/sieve`);
  await expect(tab.locator("main h1")).toContainText(title);
  return tab;
}

test("an open page keeps its release while a new tab takes the next, and is offered a reload", async ({
  garbell,
  page,
  context,
  host,
}) => {
  const [first, font] = [await keep(garbell), await fontBytes(page)];
  const fetched = [];
  context.on("request", (request) => request.serviceWorker() && fetched.push(request.url()));
  host.upload("garbell");
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await expect(offer(page)).toContainText("A new release is ready", DOWNLOAD);
  expect(fetched.filter((url) => url.includes(TEXT))).toHaveLength(1);
  expect(fetched.filter((url) => url.includes(".wasm"))).toEqual([]);
  host.close();

  const tab = await openTab(context, garbell.url, NEW_TITLE);
  await isMarked(tab, "ready");
  const second = await buildOf(tab);
  expect(second).not.toBe(first);
  await expect(offer(tab)).toHaveCount(0);
  expect([await fontBytes(page), await fontBytes(tab)]).toEqual([font, font + 4]);

  await garbell.visit("sieve");
  await expect(page.locator("main h1")).toContainText(OLD_TITLE);
  await startsPool(garbell);
  const leader = page.workers().find((worker) => worker.url().includes("calculator"));
  expect(await leader.evaluate(() => [self.garbellBuild, "isNext" in self])).toEqual([first, false]);
  expect(await cacheNames(page)).toHaveLength(2);

  await garbell.visit("sieve?lang=ca");
  await offer(page).getByRole("button", { name: "Torna a carregar" }).click();
  await expect(page.locator("meta[name=garbell-build]")).toHaveAttribute("content", second);
  await expect.poll(() => cacheNames(page)).toEqual([`garbell-1 /garbell/ ${second}`]);
});

test("a half-uploaded release is refused, and taken once it is whole", async ({
  garbell,
  page,
  context,
  host,
}) => {
  const first = await keep(garbell);
  host.upload("garbell", (path) => !path.endsWith(TEXT));
  expect(await update(page)).toBe("refused");
  const tab = await openTab(context, garbell.url, OLD_TITLE);
  expect(await buildOf(tab)).toBe(first);
  await isMarked(tab, "ready");
  await expect(offer(page)).toHaveCount(0);

  // The browser's HTTP cache now holds the old text under the new release's address.
  host.upload("garbell");
  await expect.poll(() => update(page), DOWNLOAD).toBe("taken");
  await openTab(context, garbell.url, NEW_TITLE);
});

test("a lecture stays on its release, even through a reload or a visit elsewhere", async ({
  garbell,
  page,
  context,
  host,
}) => {
  const root = page.locator("html");
  const first = await keep(garbell, "sieve?present=1");
  await expect(root).toHaveAttribute("data-presenting");
  host.upload("garbell");
  expect(await update(page)).toBe("taken");
  host.close();

  await page.reload().catch(() => {});
  await expect(root).toHaveAttribute("data-presenting");
  await isMarked(page, "ready");
  expect(await buildOf(page)).toBe(first);
  expect(new URL(page.url()).search).toBe("");

  await page.goto("about:blank");
  await isMarked(await openTab(context, garbell.url, NEW_TITLE), "ready");
  await page.goBack().catch(() => {});
  await expect(root).toHaveAttribute("data-presenting");
  await isMarked(page, "ready");
  await expect(page).toHaveTitle(OLD_TITLE);
  await expect(offer(page)).toHaveCount(0);

  await garbell.press("leave");
  await expect(offer(page)).toBeVisible();
});

test("a first visit that the host overtakes is given none of the new files", async ({
  garbell,
  page,
  host,
}) => {
  await page.exposeFunction("upload", () => host.upload("garbell"));
  await page.addInitScript(() => {
    const register = navigator.serviceWorker.register.bind(navigator.serviceWorker);
    navigator.serviceWorker.register = (script) => window.upload().then(() => register(script));
  });
  await garbell.open("rho");
  await expect(offer(page)).toBeVisible(DOWNLOAD);
  await isMarked(page, "unavailable");
  await garbell.open("sieve");
  await expect(garbell.alert).toContainText("could not be loaded");
  await offer(page).getByRole("button", { name: "Reload" }).click();
  await expect(page.locator("main h1")).toContainText(NEW_TITLE);
  await isMarked(page, "ready");
});

test("two copies on one host keep a release each, though one is inside the other", async ({
  garbell,
  context,
  host,
}) => {
  host.upload("garbell/next");
  await keep(garbell);
  await isMarked(await openTab(context, `${garbell.url}next/`, NEW_TITLE), "ready");
  host.close();
  await openTab(context, `${garbell.url}next/`, NEW_TITLE);
  await openTab(context, garbell.url, OLD_TITLE);
  await runsRho(garbell);
});

test("a release that was kept in the first format is still served", async ({ garbell, page, host }) => {
  await page.goto(`${host.url}garbell/icon.svg`);
  await page.evaluate(async ({ cache, lock, entries }) => {
    await new Promise((held) =>
      navigator.locks.request(lock, { mode: "shared" }, () => new Promise(() => held())),
    );
    const headers = { "Content-Type": "text/html" };
    for (const [path, text] of Object.entries(entries)) {
      await (await caches.open(cache)).put(path, new Response(text, { headers }));
    }
  }, STORED);
  const tab = await openTab(page.context(), garbell.url, OLD_TITLE);
  await isMarked(tab, "ready");
  expect(await tab.evaluate(async (file) => (await fetch(file)).json(), STORED.file)).toBe("An earlier text");
  await tab.goto(garbell.url + STORED.page);
  await expect(tab).toHaveTitle("An earlier release");
});
