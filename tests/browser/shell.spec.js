import { gzippedSize } from "../../scripts/server.js";
import { BIG_RHO, LESSONS, PHONE, RSA_100, expect, test } from "./garbell.js";

const KEY = "garbell.preferences";
const paper = (page) => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);

test("the home page shows each lesson's figure, and every link leads somewhere", async ({
  garbell,
  page,
}) => {
  await garbell.load("");
  await expect(page.locator(".wall .plate:has(text)")).toHaveCount(LESSONS.length);
  await expect(page.locator("footer")).toContainText("Travesa");
  const routes = (selector) =>
    page.locator(selector).evaluateAll((links) => links.map((link) => link.hash.slice(2)));
  expect(await routes("header a")).toEqual(["", "", "factor", "notebook", "lectures"]);
  expect(await routes(".wall li > a")).toEqual(LESSONS);
  expect(await routes(".itinerary a")).toEqual(LESSONS);
  expect(await routes(".wall li:first-child .needs a")).toEqual([]);
  expect(await routes(".wall li:nth-child(5) .needs a")).toEqual(["solovay-strassen", "miller-rabin"]);
  await page.getByRole("link", { name: "Notebook" }).click();
  await expect(page.locator("main.notebook")).toBeVisible();
  await page.goBack();
  await page.getByRole("button", { name: "Go" }).click();
  await garbell.gives("59649589127497217 * 5704689200685129054721");
  await garbell.load("no-such-page");
  await expect(garbell.alert).toContainText("no page");
});

test("an arc of the path runs from each lesson needed to the one that needs it", async ({
  garbell,
  page,
}) => {
  await garbell.load("");
  for (const viewport of [page.viewportSize(), PHONE.viewport]) {
    await page.setViewportSize(viewport);
    const stop = async (slug) => {
      const box = await page.locator(`.itinerary a[href="#/${slug}"] .number`).boundingBox();
      return box.y + box.height / 2;
    };
    const arc = await page.locator('.itinerary a[href="#/ecm"] ~ i').boundingBox();
    expect(arc.y).toBeCloseTo(await stop("p-minus-1"), 0);
    expect(arc.y + arc.height).toBeCloseTo(await stop("ecm"), 0);
  }
});

for (const lesson of LESSONS) {
  test(`a first visit to ${lesson} takes under 700 kB, all from its own folder`, async ({
    garbell,
    context,
  }) => {
    const requests = [];
    context.on("request", (request) => requests.push(request));
    await garbell.load(`${lesson}?step=end`);
    const theory = await garbell.drawer("theory");
    await expect(theory).toContainText(/Theorem.*Proof/s);
    await expect(theory.locator("math").first()).toBeVisible();
    await garbell.page.evaluate(() => document.fonts.ready);

    const urls = requests.map((request) => request.url());
    expect(urls.filter((url) => !url.startsWith(garbell.url))).toEqual([]);
    expect(urls.filter((url) => url.includes(".wasm"))).toHaveLength(2);
    const sizes = await Promise.all(urls.map(gzippedSize));
    expect(Math.min(...sizes)).toBeGreaterThan(0);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(700_000);
  });
}

test("a prerequisite opens over the theory, and the step stays", async ({ garbell, page }) => {
  await garbell.load("rho?step=3&lang=ca");
  await (await garbell.drawer("theory")).locator("[data-prerequisite=gcd]").click();
  const example = page.getByRole("dialog", { name: "El màxim comú divisor" });
  await expect(example).toContainText("(341,93)=31");
  await page.keyboard.press("Escape");
  await expect(example).toBeHidden();
  await expect(page.locator("dialog[open]")).toContainText("Teorema");
  await garbell.isAt(3);
});

test("a figure is drawn again for a new size and a new language", async ({ garbell, page }) => {
  await garbell.load("rho?step=3&xray=1");
  await expect(garbell.figure).toContainText("mod 89");
  await page.setViewportSize(PHONE.viewport);
  await expect(garbell.figure).not.toContainText("mod 89");
  await page.getByRole("button", { name: "Español" }).click();
  await expect(garbell.figure).toContainText("liebre");
  await garbell.isAt(3);
});

test.describe("in a Spanish browser", () => {
  test.use({ locale: "es-MX" });

  test("the language is the link's, else the saved one, else the browser's", async ({ garbell, page }) => {
    const html = page.locator("html");
    await garbell.load("rho?step=2");
    await expect(html).toHaveAttribute("lang", "es");
    await expect(garbell.caption).toContainText("liebre");
    await page.getByRole("button", { name: "Català" }).click();
    await expect(garbell.caption).toContainText("llebre");
    await garbell.isAt(2);
    await garbell.load("sieve");
    await expect(html).toHaveAttribute("lang", "ca");
    await garbell.load("sieve?lang=en");
    await page.getByRole("link", { name: "Factor" }).click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Factor a number");
  });
});

test("a change of language does not disturb a run", async ({ garbell, page }) => {
  await garbell.open(`factor?n=7*${RSA_100}`);
  await expect(page.locator(".standing").first()).toHaveText("proved prime");
  await page.getByRole("button", { name: "Español" }).click();
  await expect(page.locator(".standing").last()).toHaveText("compuesto");
  await garbell.press("stop");
  await garbell.gives(`7 * (${RSA_100})`);
});

test("the theme follows the system until one is chosen", async ({ garbell, page }) => {
  await garbell.load("");
  expect(await paper(page)).toBe("rgb(251, 248, 241)");
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(() => paper(page)).toBe("rgb(20, 24, 31)");
  await page.getByRole("button", { name: "Dark theme" }).click();
  await garbell.load("rho");
  expect(await paper(page)).toBe("rgb(251, 248, 241)");
});

test("preferences in format 1 open whole", async ({ garbell, page }) => {
  const stored = '{"version":1,"language":"ca","dark":true,"letter_keys":false}';
  await page.addInitScript(([key, text]) => location.host && localStorage.setItem(key, text), [KEY, stored]);
  await garbell.load("rho");
  await expect(page.locator("html")).toHaveAttribute("lang", "ca");
  expect(await paper(page)).toBe("rgb(20, 24, 31)");
  await expect((await garbell.drawer("settings")).getByRole("checkbox")).not.toBeChecked();
});

for (const stored of ['{"version":2,"language":"eu"}', "{damaged"]) {
  test(`preferences that cannot be read are left alone: ${stored}`, async ({ garbell, page }) => {
    await page.addInitScript(
      ([key, text]) => location.host && localStorage.setItem(key, text),
      [KEY, stored],
    );
    await garbell.load("");
    await page.getByRole("button", { name: "Dark theme" }).click();
    await expect(garbell.alert).toContainText("could not be saved");
    expect(await paper(page)).toBe("rgb(20, 24, 31)");
    expect(await page.evaluate((key) => localStorage.getItem(key), KEY)).toBe(stored);
  });
}

const VIEWS = [
  // The last step has the most to show.
  ...LESSONS.map((lesson) => `${lesson}?step=end`),
  "trial-division?step=2",
  "rho?step=2",
  "sieve?n=10^7&step=3",
  "sieve?n=121&test=faulty&step=end",
  "trial-division?n=25!*631*(10^10+19)&step=end",
  "trial-division?n=1000003*1000033&step=end",
  "rho?n=703&step=end&xray=1",
  `rho?n=${BIG_RHO}&step=end`,
];
const inLanguage = (route, language) => `${route}${route.includes("?") ? "&" : "?"}lang=${language}`;
const overflow = (element) => [
  element.scrollWidth - element.clientWidth,
  element.scrollHeight - element.clientHeight,
];

for (const language of ["en", "ca", "es"]) {
  test(`at a projector no lesson scrolls or shows a raw placeholder: ${language}`, async ({
    garbell,
    page,
  }) => {
    for (const view of VIEWS) {
      await garbell.visit(inLanguage(view, language));
      await expect(garbell.main).not.toContainText("@");
      await expect.poll(() => page.locator("html").evaluate(overflow), view).toEqual([0, 0]);
      await expect.poll(() => page.locator(".narration").evaluate(overflow), view).toEqual([0, 0]);
    }
  });

  test.describe("on a phone", () => {
    test.use(PHONE);

    test(`picture, caption and buttons are in view at once: ${language}`, async ({ garbell, page }) => {
      for (const view of VIEWS) {
        await garbell.visit(inLanguage(view, language));
        const [picture, caption, next] = await Promise.all(
          [garbell.figure, garbell.caption, page.locator("[data-action=next]")].map((part) =>
            part.boundingBox(),
          ),
        );
        expect([picture.width, picture.height], view).toEqual([336, 336]);
        expect(caption.y + caption.height, view).toBeLessThanOrEqual(next.y);
        expect(next.height).toBeGreaterThanOrEqual(48);
        expect(await page.evaluate(() => document.documentElement.scrollWidth), view).toBe(360);
      }
      for (const view of ["", "factor", "factor?n=100!", "factor?n=2^521-1", `factor?n=${RSA_100}.5`]) {
        await garbell.load(inLanguage(view, language));
        expect(await page.evaluate(() => document.documentElement.scrollWidth), view).toBe(360);
      }
    });
  });
}
