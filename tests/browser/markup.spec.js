// What a reader types, opens or follows stays text: it makes no element, and no formula.
import { readFileSync } from "node:fs";
import { furnish, sample, shelve } from "./device.js";
import { LESSONS } from "./garbell.js";
import { equip } from "./in-page.js";
import { test as base, expect, running } from "./notebook.js";

/** It makes an element or an attribute wherever it is taken for HTML, and is too short to be abridged. */
const MARKUP = `" x-y="><x-y>`;
const ESCAPED = encodeURIComponent(MARKUP);

/** Runs in the page before it loads. An element counts even if it is taken out again at once. */
function watchForElements() {
  const isInjected = (node) => node.matches?.("x-y, [x-y]") || node.querySelector?.("x-y, [x-y]");
  new MutationObserver((changes) => {
    for (const { target, addedNodes } of changes) {
      if ([...addedNodes].some(isInjected)) window.reportInjection(`${location.hash} in ${target.className}`);
    }
  }).observe(document, { subtree: true, childList: true });
}

const test = base.extend({
  injections: [
    async ({ page }, use) => {
      const injections = [];
      await page.exposeFunction("reportInjection", (place) => injections.push(place));
      await page.addInitScript(watchForElements);
      await equip(page);
      await use(injections);
      // The watch is still alive, and has seen nothing but this.
      await page.evaluate((markup) => document.body.insertAdjacentHTML("beforeend", markup), MARKUP);
      await expect.poll(() => injections).toEqual([expect.stringMatching(/ in $/)]);
    },
    { auto: true },
  ],
});

const follow = (page, links) =>
  page.evaluate(async (links) => {
    for (const link of links) await window.follow(link);
  }, links);

const withEach = (route, names) => names.split(" ").map((name) => `${route}${name}=${ESCAPED}`);

async function openFile(page, content) {
  const file = { name: `${MARKUP}.txt`, mimeType: "text/plain", buffer: Buffer.from(content) };
  await page.locator("[type=file]").last().setInputFiles(file);
}

test("markup in any input of any lesson stays text", async ({ garbell, page }) => {
  await garbell.load("progress");
  const byHand = [];
  for (const slug of LESSONS) {
    const { spec } = await (await page.request.get(`${garbell.url}text/en/${slug}.json`)).json();
    const query = ({ name, modes }) => `${modes?.length ? `mode=${modes[0]}&` : ""}${name}=${ESCAPED}`;
    const links = spec.input.map((input) => `${slug}?step=2&${query(input)}`);
    await follow(page, links);
    byHand.push(...spec.input.map((input) => `${slug}/do?${query(input)}`));
  }
  await follow(page, byHand);

  await follow(page, [`rsa?bits=256&message=${ESCAPED}&step=end`]);
  await garbell.press("twin");
  await expect(page.locator(".twin")).toContainText("<x");
  await page.locator("[data-tool=share]").click();
  await garbell.press("add-stop");
  await expect(page.locator(".adding")).toBeVisible();
});

test("markup in any other parameter stays text", async ({ garbell, page }) => {
  await garbell.load("progress");
  const quoted = JSON.stringify("<x-y>");
  await follow(page, [
    MARKUP,
    `rho/${MARKUP}`,
    ...withEach("?", "lang"),
    ...withEach("rho?", "step sub play ask embed"),
    ...withEach("factor?", "n"),
    ...withEach("factor?n=15&", "known workers seed"),
    ...withEach("batch?", "kept workers"),
    ...withEach("notebook?", "run ready saved draft"),
    ...withEach("notebook?run=1&", "title seed workers"),
    running(quoted, `[${quoted}]`, `print(${quoted})`, `factor(${quoted})`, `f(${quoted})`, `1 # ${MARKUP}`),
    ...withEach("rho/do?", "did"),
    ...withEach("rho/practise?", "exercise"),
    ...withEach("rho/practise?exercise=table&", "seed did"),
    ...withEach("rho/experiment?", "plot guess seed"),
    ...withEach("mixed?seed=1&", "lessons set went did seed"),
    ...withEach("worksheet?lessons=rho&", "lessons count seed variant variants show"),
    ...withEach("lecture?", "ready own v s"),
  ]);
  await follow(page, [`notebook?run=1&title=${ESCAPED}`]);
  await expect(page.locator("h1")).toHaveText(MARKUP);
});

test("markup typed in any field stays text", async ({ garbell, page }) => {
  await garbell.load("progress");
  for (const [link, ...openers] of [
    ["rho?ask=1"],
    ["rho", "[data-drawer=settings]"],
    ["rho", "[data-tool=share]"],
    ["rho", "[data-tool=share]", "[data-action=add-stop]"],
    ["factor", "[data-action=options]"],
    ["batch"],
    ["notebook?new=1"],
    ["notebook?new=1", "[data-action=share]"],
    ["notebook?new=1", "[data-action=help]"],
    ["rho/do", "[data-action=calculator]"],
    ["worksheet?lessons=rho"],
    ["lecture?ready=trial-division"],
  ]) {
    await follow(page, ["progress", link]);
    for (const opener of openers) await page.locator(opener).first().click();
    const typed = await page.evaluate(async (markup) => {
      const area = document.querySelector("dialog[open]") ?? document.querySelector("main");
      const fields = [...area.querySelectorAll("textarea, input:not([type]), [type=text], [type=url]")];
      // The last first, since a refusal of the first may take the others away.
      for (const field of fields.reverse()) {
        window.enter(field, markup);
        window.press(field, "Enter", { ctrlKey: true });
        field.dispatchEvent(new Event("change", { bubbles: true }));
        await window.rest();
      }
      return fields.length;
    }, MARKUP);
    expect(typed, link).toBeGreaterThan(0);
    await page.keyboard.press("Escape");
  }
});

test("markup in a file, or in what is stored, stays text", async ({ garbell, notebook, page }) => {
  await furnish(garbell, { localStorage: { "garbell.place": `1 #/rho/do?n=${MARKUP}` } });
  await shelve(page, [{ ...JSON.parse(sample("run-v1.json")), link: `#/factor?n=${MARKUP}` }]);
  await garbell.open("");
  await expect(page.locator("[data-action=continue]")).toBeVisible();
  await garbell.visit("batch");
  await expect(page.locator(".saved-runs")).toContainText("<x");
  await openFile(page, `<x-y> title\n\n<x-y>;n<x-y>\n<x-y>;15\n<x-y>;<x-y>\n<x-y>;77`);
  await expect(page.locator(".rows tbody th").nth(1)).toHaveText("<x-y>");

  await garbell.visit("notebook?new=1");
  const cells = [{ source: MARKUP, commentary: MARKUP }];
  await notebook.openFile(JSON.stringify({ version: 1, title: MARKUP, seed: MARKUP, ready: MARKUP, cells }));
  await notebook.press("run-all");
  await notebook.press("notebooks");
  await expect(page.locator(".shelf")).toContainText(MARKUP);

  await garbell.visit("progress");
  await openFile(page, sample("progress-v1.json").replace("sieve/do", "sieve/<x-y>"));
  await expect(page.getByText("Imported.")).toBeVisible();

  await garbell.visit("lectures");
  const stop = `view: rho?n=${ESCAPED}&step=1\nnote: ${MARKUP}`;
  await openFile(page, `Garbell lecture 1\ntitle: ${MARKUP}\n\n${stop}\n\nview: ${MARKUP}\n\nend\n`);
  await page.locator("button.solid[data-action=present]").click();
  await expect(page.locator(".strip .remark")).toHaveText(MARKUP);
});

test("a formula in a batch's headings or cells is exported as text", async ({ garbell, page }) => {
  await garbell.load("batch");
  await openFile(page, "@name;n\n=1+1;15\n+A1;77\n@SUM(A1);=A1\n-A1;-6\n");
  await garbell.isIn("done");
  const [file] = await Promise.all([page.waitForEvent("download"), garbell.press("save-csv")]);
  const rows = readFileSync(await file.path(), "utf8")
    .trim()
    .split("\r\n");
  expect(rows.map((row) => row.split(";").slice(0, 3))).toEqual([
    ["'@name", "n", "factorisation"],
    ["'=1+1", "15", "3 * 5"],
    ["'+A1", "77", "7 * 11"],
    ["'@SUM(A1)", "'=A1", ""],
    ["'-A1", "-6", "'-1 * 2 * 3"],
  ]);
});
