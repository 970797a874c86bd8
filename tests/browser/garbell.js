// The built site, served from a sub-folder, and the ways a test reads and drives it.
import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/server.js";

export { expect };

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
const COURSE = readFileSync(new URL("../../src/lessons/lib.rs", import.meta.url), "utf8");
export const LESSONS = [...COURSE.matchAll(/"([\w-]+)": \w+ in/g)].map(([, slug]) => slug);
export const RSA_100 =
  "1522605027922533360535618378132637429718068114961380688657908494580122963258952897654000350692006139";
export const BIG_RHO = "538736922377*304821096639811";

/** The rows of a file in tests/cases, without its heading. */
export function cases(file) {
  const text = readFileSync(new URL(`../cases/${file}`, import.meta.url), "utf8");
  return text
    .trimEnd()
    .split("\n")
    .slice(1)
    .map((row) => row.split("\t"));
}

class Garbell {
  constructor(page, url) {
    Object.assign(this, { page, url });
    this.main = page.locator("main");
    this.alert = page.getByRole("alert");
    this.result = page.locator("[data-result]");
    this.caption = page.locator(".caption");
    this.equation = page.locator(".equation");
    this.figure = page.locator(".picture .plate");
    this.notes = page.locator(".note");
  }

  open(route) {
    return this.page.goto(`${this.url}#/${route}`);
  }

  /** Opens a link in a fresh page, so that nothing is left of the last. */
  async load(route) {
    await this.page.goto("about:blank");
    await this.open(route);
    await this.settled();
  }

  /** Follows a link within the page, which is much quicker than loading it again. */
  async visit(route) {
    await this.open(route);
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
    await this.settled();
  }

  settled() {
    return expect(this.main).toHaveAttribute("data-state", /idle|paused|done|stopped|refused/);
  }

  field(name) {
    return this.page.locator(`[name=${name}]`);
  }

  async type(name, text) {
    await this.field(name).fill(text);
    await this.field(name).press("Enter");
  }

  press(action) {
    return this.page.locator(`[data-action=${action}]`).click();
  }

  async drawer(name) {
    await this.page.locator(`[data-drawer=${name}]`).click();
    return this.page.locator("dialog[open]");
  }

  async preset(name) {
    await (await this.drawer("presets")).locator(`[data-preset=${name}]`).click();
    await this.isAt(0);
  }

  isIn(state) {
    return expect(this.main).toHaveAttribute("data-state", state);
  }

  async isAt(step) {
    await expect(this.main).toHaveAttribute("data-step", String(step));
    await this.settled();
  }

  async step() {
    return Number(await this.main.getAttribute("data-step"));
  }

  async finish(step, result) {
    await this.press("end");
    await this.isAt(step);
    await this.gives(result);
  }

  gives(result) {
    return expect(this.result).toHaveAttribute("data-result", result);
  }

  reads(value) {
    return expect(this.page.locator("[data-read]")).toHaveAttribute("data-read", value);
  }

  /** The trace, a row to a string, or only its last row. */
  traces(rows) {
    const cells = (rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent).join(" "));
    const read = async () =>
      (await this.page.locator(".trace tbody tr").evaluateAll(cells)).slice(-rows.length);
    return expect.poll(read).toEqual(rows);
  }

  /** The figure's labels that have these classes. */
  labels(classes = "") {
    return this.figure.locator(`g${classes} text`);
  }
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serve({ folder: "/~lecturer/garbell/" });
      await use(site);
      site.close();
    },
    { scope: "worker" },
  ],
  /** What the Content-Security-Policy has blocked, in any tab. A test that expects some takes them out. */
  violations: [
    async ({ context }, use) => {
      const violations = [];
      context.on("console", (message) => {
        if (/Content.Security.Policy/.test(message.text())) violations.push(message.text());
      });
      await use(violations);
      expect(violations).toEqual([]);
    },
    { auto: true },
  ],
  garbell: async ({ page, site }, use) => {
    const panics = [];
    page.on("pageerror", (error) => panics.push(error.message));
    page.on("console", (message) => message.text().includes("panicked") && panics.push(message.text()));
    await use(new Garbell(page, site.url));
    expect(panics).toEqual([]);
  },
});
