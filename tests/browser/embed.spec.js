// A lesson in a course page's frame.
import { once } from "node:events";
import { createServer } from "node:http";
import { expect, test } from "./garbell.js";

/** Opens a course page, on another origin, whose first screen ends in the middle of this HTML. */
async function openCourse(page, html) {
  const server = createServer((_, response) => {
    response.setHeader("Content-Type", "text/html; charset=utf-8");
    response.end(
      `<!doctype html><body style="margin:0"><input autofocus><p style="height:500px"></p>${html}`,
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  server.close().closeAllConnections();
  return page.frameLocator("iframe");
}

/** As a browser does for a frame when third-party cookies are blocked. */
function denyStorage() {
  for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
    Object.defineProperty(window, name, {
      get() {
        throw new DOMException("Access is denied.", "SecurityError");
      },
    });
  }
}

test("the drawer's snippet shows the lesson alone, and leaves its host be", async ({
  garbell,
  page,
  context,
}) => {
  await page.setViewportSize({ width: 800, height: 700 });
  await garbell.load("rho?ask=1");
  await page.locator("[data-tool=share]").click();
  const snippet = await page.locator("[data-snippet]").textContent();
  await page.addInitScript(denyStorage);
  const frame = await openCourse(page, snippet);
  const entries = await page.evaluate(() => history.length);
  const main = frame.locator("main");

  await expect(frame.locator("[data-prediction=open]")).toBeVisible();
  await main.evaluate(() => new Promise(requestAnimationFrame));
  expect(await page.evaluate(() => [scrollY, document.activeElement.tagName])).toEqual([0, "INPUT"]);
  await expect(frame.locator(".masthead")).toBeHidden();
  await expect(frame.locator(".tabs")).toBeHidden();

  await frame.locator("[name=n]").fill("8051");
  await frame.locator("[name=n]").press("Enter");
  await frame.locator("[data-action=next]").click();
  await expect(main).toHaveAttribute("data-step", "1");
  await expect(frame.getByRole("alert")).toHaveCount(0);
  expect(await main.evaluate(() => location.hash)).toMatch(/n=8051.*step=1.*embed=1/);
  expect(await main.evaluate(() => document.documentElement.scrollHeight)).toBe(600);

  const [tab] = await Promise.all([
    context.waitForEvent("page"),
    frame.getByRole("link", { name: "Open in Garbell" }).click(),
  ]);
  await expect(tab.locator("main")).toHaveAttribute("data-step", "1");
  await expect(tab.locator("[name=n]")).toHaveValue("8051");
  await expect(tab.locator(".masthead")).toBeVisible();
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("at a phone's width the picture, the caption and Next share the frame", async ({ garbell, page }) => {
  const src = `${garbell.url}#/rho?step=3&lang=ca&embed=1`;
  const frame = await openCourse(page, `<iframe src="${src}" width="360" height="600"></iframe>`);
  await expect(frame.locator("main")).toHaveAttribute("data-step", "3");
  const [caption, next] = await Promise.all(
    [".caption", "[data-action=next]"].map((part) => frame.locator(part).boundingBox()),
  );
  expect(caption.y + caption.height).toBeLessThanOrEqual(next.y);
  expect(await frame.locator("html").evaluate((root) => root.scrollWidth - root.clientWidth)).toBe(0);
});
