// The QR code, the short link and the Share drawer.
import { readFileSync } from "node:fs";
import { PHONE, expect, test } from "./garbell.js";
import { scan } from "./qr.js";

const SITE = readFileSync(new URL("../stored/site-v1.json", import.meta.url), "utf8");

const poster = (page) => page.locator("dialog.qr");
const link = (page) => page.locator("[data-link]");

async function showCode(page) {
  await page.keyboard.press("q");
  await expect(poster(page)).toBeVisible();
}

test("a phone that scans the screen lands on the same step, view and language", async ({
  garbell,
  page,
  browser,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await garbell.load("rho?n=8051&step=1&lang=ca");
  for (const key of ["x", "ArrowRight", "s"]) {
    await page.keyboard.press(key);
    await garbell.settled();
  }
  await expect(garbell.main).toHaveAttribute("data-sub", "1");
  const caption = await garbell.caption.textContent();
  await showCode(page);
  const short = `${garbell.url}#/rho?n=8051&xray=1&step=2&sub=1&lang=ca`;
  await expect(link(page)).toHaveText(short);
  await expect.poll(() => scan(page)).toBe(short);

  const phone = await browser.newPage({ ...PHONE, locale: "es-ES" });
  await phone.goto(await scan(page));
  await expect(phone.locator("main[data-step='2'][data-sub='1'] .caption")).toHaveText(caption);
  await expect(phone.locator("[data-action=xray]")).toHaveAttribute("aria-pressed", "true");
  await expect(poster(phone)).toBeHidden();
  await showCode(phone);
  await expect.poll(() => scan(phone)).toBe(short);
  await phone.close();
});

test("the link is short, and follows a view that is still being computed", async ({ garbell, page }) => {
  for (const [given, short] of [
    ["rho?n=7387&seed=0&step=0", "rho?lang=en"],
    ["rho?step=end", "rho?step=5&lang=en"],
    ["rho?ask=1", "rho?ask=1&lang=en"],
    ["rsa?n=11*17&p=13", "rsa?n=11%2A17&p=13&lang=en"],
    ["rho/do?n=8051&seed=0", "rho/do?n=8051&lang=en"],
    ["factor?n=8051", "factor?n=8051&lang=en"],
    ["factor?n=-----BEGIN PRIVATE KEY-----MIIE", "factor?n=--PRIVATE%20KEY--&lang=en"],
  ]) {
    await garbell.visit(`${given}&qr=1`);
    await expect(link(page)).toHaveAttribute("data-link", `${garbell.url}#/${short}`);
  }
});

test("Q, Esc, a click or a clicker closes the code and leaves the step", async ({ garbell, page }) => {
  await garbell.load("rho?step=2");
  for (const key of ["q", "Escape", "PageDown", " ", null]) {
    await showCode(page);
    await (key ? page.keyboard.press(key) : page.locator(".qr-code").click());
    await expect(poster(page)).toBeHidden();
    await garbell.isAt(2);
  }
  await garbell.field("n").press("q");
  await expect(garbell.field("n")).toHaveValue(/q/);
  await garbell.visit("rho?step=1");
  await (await garbell.drawer("settings")).getByRole("checkbox").uncheck();
  await page.keyboard.press("Escape");
  await page.keyboard.press("q");
  await page.keyboard.press("ArrowRight");
  await garbell.isAt(2);
  await expect(poster(page)).toBeHidden();
});

test("a link too long for a code is offered as text", async ({ garbell, page }) => {
  await garbell.load(`factor?n=1${"0".repeat(3000)}x&qr=1`);
  await expect(poster(page).getByRole("alert")).toContainText("at most 2,953");
  await expect(link(page)).toHaveAttribute("data-link", /n=10{3000}x/);
  await expect(poster(page).getByRole("button", { name: "Copy" })).toBeInViewport();
});

test("on loopback the lecturer can give the public address, which is kept", async ({ garbell, page }) => {
  await garbell.load("rho?qr=1");
  await expect(poster(page)).toContainText("Phones cannot open this address");
  await garbell.press("site");
  for (const [typed, cause] of [
    ["ftp://example.edu", "not a web address"],
    ["localhost:8080", "only on this computer"],
  ]) {
    await garbell.type("site", typed);
    await expect(garbell.alert).toContainText(cause);
  }
  await garbell.type("site", "example.edu/~lecturer/garbell/index.html#/sieve?q=1");
  const short = "https://example.edu/~lecturer/garbell/#/rho?lang=en";
  await expect.poll(() => scan(page)).toBe(short);
  expect(JSON.parse(await page.evaluate(() => localStorage["garbell.site"]))).toEqual(JSON.parse(SITE));

  await page.evaluate((site) => localStorage.setItem("garbell.site", site), SITE);
  await garbell.load("rho?qr=1");
  await expect(link(page)).toHaveText(short);
  await garbell.load("lecture?ready=rho");
  await expect(link(page)).toHaveAttribute("data-link", /^https:\/\/example\.edu\/.*#\/lecture\?ready=rho/);
});

test.describe("on a phone", () => {
  test.use({ ...PHONE, permissions: ["clipboard-read", "clipboard-write"] });

  test("any page has a Share drawer, and a notebook's link carries its cells", async ({ garbell, page }) => {
    await garbell.load("notebook?run=2%2B3&lang=ca");
    await page.locator("main textarea").first().fill("6*7");
    await expect(page).toHaveURL(/saved=/);
    await page.locator("[data-tool=share]").tap();
    await expect(link(page)).toHaveText(/#\/notebook\?run=6%2A7.*&lang=ca$/);
    await page.locator(".share .copy").first().tap();
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toBe(await link(page).textContent());
    await garbell.press("qr");
    await expect(poster(page)).toBeVisible();
  });
});
