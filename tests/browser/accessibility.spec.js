// WCAG 2.2 AA: what axe-core can judge on every route, and then what it cannot.
import axe from "axe-core";
import { LESSONS, PHONE, expect, test } from "./garbell.js";

const TABS = ["do", "practise", "experiment"];
const PAGES = [
  "",
  "factor",
  "factor?n=2^64-1",
  "factor?n=2^^3",
  "batch",
  "notebook?run=factor(8051)%0Aisprime(97)%0Anonsense(",
  "mixed",
  "progress",
  "worksheet",
  "lectures",
  "lecture?ready=rho",
  "no-such-page",
  "rho?n=7387&ste",
];
const ROUTES = [
  ...PAGES,
  ...LESSONS.flatMap((lesson) => [`${lesson}?step=end`, ...TABS.map((tab) => `${lesson}/${tab}`)]),
];
const SCREENS = { phone: PHONE, projector: { viewport: { width: 1024, height: 768 } } };

/** What axe-core finds with all its usual rules, and then for colours in the other theme. */
function faults(page) {
  return page.evaluate(async () => {
    const found = async (options) => {
      const { violations } = await window.axe.run({
        resultTypes: ["violations"],
        preload: false,
        ...options,
      });
      const { theme } = document.documentElement.dataset;
      return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}, ${theme}: ${target}`));
    };
    const light = await found({ rules: { "target-size": { enabled: true } } });
    document.documentElement.dataset.theme = "dark";
    const dark = await found({ runOnly: ["color-contrast", "link-in-text-block"] });
    document.documentElement.dataset.theme = "light";
    return [...light, ...dark];
  });
}

const sidewaysScroll = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

test.use({ reducedMotion: "reduce" });

for (const [name, screen] of Object.entries(SCREENS)) {
  test.describe(`axe-core finds nothing on a ${name}`, () => {
    test.use(screen);
    test.beforeEach(({ page }) => page.addInitScript(axe.source));
    const check = async (page, what) => expect.soft(await faults(page), what).toEqual([]);

    for (const half of [0, 1]) {
      test(`on any route, part ${half + 1}`, async ({ garbell, page }) => {
        test.slow();
        for (const route of ROUTES.filter((_, index) => index % 2 === half)) {
          await garbell.visit(route);
          await check(page, route);
        }
      });
    }

    test("in drawers, questions, tables and the lecturer's tools", async ({ garbell, page }) => {
      for (const view of [
        "rho?ask=1",
        "sieve?ask=1",
        "rho?n=2^^3",
        "rho?step=2&qr=1",
        "rho?step=2&embed=1",
      ]) {
        await garbell.load(view);
        await check(page, view);
      }
      await garbell.load("rho?step=3&xray=1");
      for (const opener of ["theory", "pseudocode", "presets", "settings", "share"]) {
        await page.locator(`main :is([data-drawer=${opener}], [data-tool=${opener}])`).click();
        await expect(page.locator("dialog[open]")).toBeVisible();
        await check(page, opener);
        await page.keyboard.press("Escape");
      }
      await garbell.press("twin");
      await check(page, "table twin");
      await garbell.visit("rho/experiment");
      await page.keyboard.press("PageDown");
      await garbell.isIn("done");
      await check(page, "experiment");
      await garbell.visit("rho?present=1");
      await expect(page.locator("html")).toHaveAttribute("data-presenting");
      await check(page, "presenter");
    });
  });
}

for (const language of ["en", "ca", "es"]) {
  test.describe(() => {
    // Without `isMobile`, a page that is too wide scrolls and is not zoomed out to fit.
    test.use({ viewport: PHONE.viewport, hasTouch: true, locale: language });

    test(`no route scrolls sideways at 360 px: ${language}`, async ({ garbell, page }) => {
      for (const route of ROUTES) {
        await garbell.visit(route);
        expect.soft(await sidewaysScroll(page), route).toBe(0);
      }
    });
  });
}

test.describe("at 200% zoom on a projector's screen", () => {
  test.use({ viewport: { width: 512, height: 384 }, deviceScaleFactor: 2, locale: "ca" });

  test("nothing scrolls sideways, and a lesson can be stepped and read", async ({ garbell, page }) => {
    for (const route of [...PAGES, ...TABS.map((tab) => `rho/${tab}`), ...LESSONS]) {
      await garbell.visit(route);
      expect.soft(await sidewaysScroll(page), route).toBe(0);
    }
    await garbell.press("next");
    await garbell.isAt(1);
    await garbell.caption.scrollIntoViewIfNeeded();
    await expect(garbell.caption).toBeInViewport({ ratio: 1 });
  });
});

test("every lesson's figure has a table twin, which T shows", async ({ garbell, page }) => {
  await garbell.load("sieve");
  await page.keyboard.press("t");
  for (const lesson of LESSONS) {
    await garbell.visit(`${lesson}?step=2`);
    await expect(garbell.figure.getByRole("rowheader").first(), lesson).toBeVisible();
    await expect(garbell.figure.locator("svg")).toBeHidden();
  }
  await garbell.visit("rho?step=2");
  await page.keyboard.press("ArrowRight");
  await expect(garbell.figure.getByRole("table").first()).toContainText("3361");
  await garbell.press("twin");
  await expect(garbell.figure.locator("svg")).toBeVisible();
});

test("T shows an experiment's samples, and leaves the lessons their figures", async ({ garbell, page }) => {
  await garbell.load("rho/experiment?guess=none");
  await page.keyboard.press("t");
  await expect(page.locator("dialog[open] table").first()).toBeVisible();
  await garbell.visit("rho?step=2");
  await expect(garbell.figure.locator("svg")).toBeVisible();
});

test("Tab reaches every control of a lesson, in sight and with a visible ring", async ({ garbell, page }) => {
  await garbell.load("rho?step=2");
  const controls = page.locator(":is(a[href], button, select, textarea, input):not([tabindex='-1']):visible");
  const describe = (control) => control.getAttribute("aria-label") ?? control.textContent;
  const unreached = new Set(await Promise.all((await controls.all()).map((one) => one.evaluate(describe))));
  for (let presses = 2 * unreached.size; presses > 0 && unreached.size > 0; presses--) {
    await page.keyboard.press("Tab");
    const focused = page.locator(":focus-visible");
    await expect(focused).toBeInViewport();
    unreached.delete(await focused.evaluate(describe));
  }
  expect([...unreached]).toEqual([]);
});

test("with reduced motion a step is a cut", async ({ garbell, page }) => {
  await garbell.load("rho?step=2&xray=1");
  await garbell.press("next");
  await garbell.isAt(3);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});
