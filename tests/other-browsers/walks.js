// The core walks, in the browser that the command line names: see scripts/browsers.sh.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import { Key } from "selenium-webdriver";
import { DIST, serve } from "../../scripts/server.js";
import { LESSONS, PHONE, RSA_100, cases } from "../browser/garbell.js";
import { launch } from "./drivers.js";
import { Visitor, eventually } from "./visitor.js";

const browser = process.argv[2];
const PICTURES = join("test-results", browser);
const SCREENS = { phone: PHONE.viewport, projector: { width: 1024, height: 768 } };
const semiprime = (digits) => cases("bench.tsv").find(([kind]) => kind === `semiprime-${digits}`);

const driver = await launch(browser);
console.log(browser, (await driver.getCapabilities()).getBrowserVersion());
mkdirSync(PICTURES, { recursive: true });
after(() => driver.quit());

/** Each walk has a host of its own, and so starts with nothing stored. */
function walk(name, steps) {
  test(name, async () => {
    const host = await serve({ folder: "/~lecturer/garbell/", gzip: false });
    const visitor = new Visitor(driver, host.url);
    try {
      await steps(visitor, host);
      expect(await visitor.faults()).toEqual([]);
    } catch (error) {
      writeFileSync(join(PICTURES, `failed, ${name}.png`), await driver.takeScreenshot(), "base64");
      throw error;
    } finally {
      host.close();
    }
  });
}

async function runsRho(visitor) {
  await visitor.visit("rho?n=8051&lang=en");
  await visitor.isAt(0);
  await visitor.press("end");
  await visitor.gives("83 * 97");
}

async function stopsPool(visitor, workers = /3.workers/) {
  await visitor.visit(`factor?n=7*${RSA_100}&workers=3&lang=en`);
  await visitor.shows(".outlook", workers);
  await visitor.press("stop");
  await visitor.gives(`7 * (${RSA_100})`);
}

walk("three workers sieve a number of 60 digits", async (visitor) => {
  const [, n, product] = semiprime(60);
  await visitor.load("factor?workers=3&lang=en");
  await visitor.run(() => {
    const note = () => (window.outlooks += document.querySelector(".outlook")?.textContent);
    new MutationObserver(note).observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  await visitor.enter("n", n);
  await visitor.gives(product);
  await visitor.shows("main", /quadratic sieve/i);
  expect(await visitor.run(() => window.outlooks)).toMatch(/3.workers/);
});

walk("Stop keeps what was found, and a run outlives a reload", async (visitor) => {
  await visitor.load(`factor?n=${RSA_100}&workers=2&lang=en`);
  await visitor.find("[data-kept=yes]");
  await driver.navigate().refresh();
  await visitor.find("[data-action=afresh]");
  await stopsPool(visitor);
  await visitor.enter("n", "2^67-1");
  await visitor.gives("193707721 * 761838257287");
});

walk("a lesson goes forwards and back, by button and by key", async (visitor) => {
  await visitor.load("rho?lang=en");
  await visitor.isAt(0);
  await visitor.press("next");
  await visitor.isAt(1);
  const first = await visitor.all(".caption, .equation");
  await visitor.key(Key.ARROW_RIGHT);
  await visitor.isAt(2);
  expect(await visitor.all(".caption, .equation")).not.toEqual(first);
  await visitor.press("back");
  await visitor.isAt(1);
  expect(await visitor.all(".caption, .equation")).toEqual(first);
  await visitor.enter("n", "8051");
  await visitor.isAt(0);
  await visitor.press("play");
  await visitor.gives("83 * 97");
});

walk("the notebook runs typed cells, and keeps them", async (visitor) => {
  // The last is beyond the fixed rings, so it runs on the browser's BigInt.
  const cells = ["n = 2^64 + 1; factor(n)", "primecount(10^6)", "powmod(3, 2^521 - 2, 2^521 - 1)"];
  const results = ["274177 * 67280421310721", "78498", "1"];
  await visitor.load("notebook");
  await visitor.click("textarea[name=cell]");
  for (const [place, cell] of cells.entries()) {
    await driver.actions().sendKeys(cell).keyDown(Key.SHIFT).sendKeys(Key.ENTER).keyUp(Key.SHIFT).perform();
    await visitor.gives(...results.slice(0, place + 1));
  }
  await driver.navigate().refresh();
  const sources = () => [...document.querySelectorAll("[name=cell]")].map(({ value }) => value);
  await eventually(async () => (await visitor.run(sources)).slice(0, 3)).toEqual(cells);
});

walk("after one visit it works with the server stopped", async (visitor, host) => {
  await visitor.load("sieve");
  await visitor.find("html[data-offline=ready]");
  host.close();
  await expect(fetch(host.url)).rejects.toThrow();
  await visitor.load("notebook?run=2^10");
  await visitor.gives("1024");
  await runsRho(visitor);
  await stopsPool(visitor);
});

walk("a batch is factored and saved", async (visitor) => {
  await visitor.load("batch");
  await visitor.type("[name=rows]", "8051", Key.ENTER, "2^67-1");
  await visitor.press("go");
  await visitor.gives("83 * 97", "193707721 * 761838257287");
  await visitor.settled();
  expect(String(await visitor.saved("[data-action=save-csv]"))).toContain("8051,83 * 97,proved");
});

walk("an answer is marked, and an experiment finds rho's square root", async (visitor) => {
  await visitor.load("rho/do?n=91");
  await visitor.enter("answer", "5");
  await visitor.find("[data-verdict=right]");
  await visitor.enter("answer", "25");
  await visitor.find("[data-verdict=wrong]");
  await visitor.visit("rho/experiment?plot=evaluations&guess=linear");
  await visitor.find("main[data-nearest=root]");
});

walk("a figure is saved as SVG and as PNG", async (visitor) => {
  await visitor.load("fermat-test?step=end");
  await visitor.find("[data-result]");
  await visitor.click("[data-tool=share]");
  const svg = String(await visitor.saved("[data-save=svg]"));
  expect(svg.match(/data:font\/woff2/g)).toHaveLength(4);
  expect(svg.match(/url\((?!#|"data:)[^)]*/g)).toBeNull();
  const png = await visitor.saved("[data-save=png]");
  writeFileSync(join(PICTURES, "figure.png"), png);
  const { data } = PNG.sync.read(png);
  const inked = data.filter((red, at) => at % 4 === 0 && red < 128).length;
  expect(inked / (data.length / 4)).toBeGreaterThan(0.005);
});

walk("a lecture is presented from the keyboard", async (visitor) => {
  await visitor.load("rho?present=1");
  await visitor.find("html[data-presenting]");
  await visitor.isAt(0);
  await visitor.key(Key.PAGE_DOWN);
  await visitor.isAt(1);
  await visitor.key("b");
  await visitor.find(".blackout:popover-open");
});

walk("the single file runs from a folder", async (visitor) => {
  visitor.url = pathToFileURL(join(DIST, "garbell.html")).href;
  await visitor.load("notebook?run=2^10");
  await visitor.gives("1024");
  await runsRho(visitor);
  // At file:// WebKit lets no worker start another.
  await stopsPool(visitor, browser === "webkit" ? /1.worker/ : undefined);
});

walk("a button that stands for a link is underlined", async (visitor) => {
  await visitor.load("rho?step=end");
  const line = await (await visitor.find("button.copy")).getCssValue("text-decoration-line");
  expect(line).toBe("underline");
});

const overflow = () => {
  const root = document.documentElement;
  return { across: root.scrollWidth - root.clientWidth, down: root.scrollHeight - root.clientHeight };
};

for (const [screen, size] of Object.entries(SCREENS)) {
  walk(`every lesson reaches its result, and every page fits a ${screen}`, async (visitor) => {
    const frame = await visitor.loadFramed("?lang=en", size);
    const fits = async (name, expected = { across: 0 }) => {
      await visitor.run(async () => {
        await document.fonts.ready;
        await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
      });
      await driver.switchTo().defaultContent();
      const whole = PNG.sync.read(Buffer.from(await driver.takeScreenshot(), "base64"));
      const picture = new PNG(size);
      PNG.bitblt(whole, picture, 0, 0, size.width, size.height);
      writeFileSync(join(PICTURES, `${screen}-${name}.png`), PNG.sync.write(picture));
      await driver.switchTo().frame(frame);
      await eventually(() => visitor.run(overflow), name).toMatchObject(expected);
    };
    await visitor.find(".wall .plate text");
    await fits("home");
    for (const [place, lesson] of LESSONS.entries()) {
      await visitor.visit(`${lesson}?step=end`);
      await visitor.shows("main h1 .number", new RegExp(`^${place + 1}$`));
      await visitor.find("main[data-state=done] [data-result]");
      await visitor.find(".picture .plate text");
      await fits(lesson, screen === "projector" ? { across: 0, down: 0 } : undefined);
      await visitor.click("[data-drawer=theory]");
      await visitor.find("dialog[open] math");
      await fits(`${lesson}-theory`);
      await visitor.key(Key.ESCAPE);
    }
    await visitor.visit("factor?n=2^128+1");
    await visitor.gives("59649589127497217 * 5704689200685129054721");
    await visitor.shows(".standing", /^(proved prime\n?)+$/);
    await fits("factor");
    await visitor.visit("notebook?run=factor(8051)%0Aisprime(97)");
    await visitor.gives("83 * 97", "prime");
    await fits("notebook");
  });
}
