// Browsers that lack something: a plain message if Garbell needs it, and no harm if it does not.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { DIST } from "../../scripts/server.js";
import { RSA_100 } from "./garbell.js";
import { expect, running, test } from "./notebook.js";
import { runsRho } from "./offline.js";

const NEEDED = {
  WebAssembly: () => delete window.WebAssembly,
  "WebAssembly SIMD": () => (WebAssembly.validate = () => false),
  "Web Workers": () => delete window.Worker,
  BigInt: () => delete window.BigInt,
  "JavaScript 2022": () => delete Object.hasOwn,
  "<dialog>": () => delete window.HTMLDialogElement,
  ResizeObserver: () => delete window.ResizeObserver,
};

for (const [name, remove] of Object.entries(NEEDED)) {
  test(`a browser without ${name} is told so, and which would do`, async ({ garbell, page }) => {
    // Playwright's own scripts need some of these, so they come back once the page has looked.
    await page.addInitScript(`{
      const [kept, { hasOwn }] = [{ BigInt }, Object];
      (${remove})();
      addEventListener("DOMContentLoaded", () => Object.assign(window, kept).Object.hasOwn = hasOwn);
    }`);
    await garbell.open("rho");
    await expect(garbell.alert).toContainText(`has turned off: ${name}.`);
    await expect(garbell.alert).toContainText("Firefox 121");
    await expect(page.getByRole("button")).toHaveCount(0);
  });
}

test("a browser that would only draw it badly may go on, and is told in its language", async ({
  garbell,
  page,
}) => {
  await page.addInitScript(() => {
    delete window.MathMLElement;
    CSS.supports = () => false;
    Object.defineProperty(navigator, "languages", { value: ["eu", "ca-ES", "en"] });
  });
  await garbell.open("rho");
  await expect(garbell.alert).toContainText("desactivada: MathML, CSS :has(), CSS color-mix().");
  await page.getByRole("button", { name: "Obre’l igualment" }).click();
  await garbell.isAt(0);
  await expect(garbell.alert).toHaveCount(0);
});

test.describe("with JavaScript off", () => {
  test.use({ javaScriptEnabled: false });

  test("the page says so", async ({ garbell, page }) => {
    await garbell.open("rho");
    await expect(page.locator("noscript p:visible")).toHaveText([/turned off/, /desactivat/, /desactivado/]);
  });
});

test("a file that is missing or damaged is reported", async ({ garbell, page }) => {
  for (const [route, file, response] of [
    ["rho", /\/start\.js/, { status: 404 }],
    ["rho", /site\.css/, { status: 404 }],
    ["", /lessons-page.*\.js/, { contentType: "text/javascript", body: "not a script" }],
    ["", /lessons-page.*\.wasm/, { body: "not a module" }],
    ["factor", /whole-page\.css/, { status: 503 }],
  ]) {
    await page.goto("about:blank");
    await page.route(file, (request) => request.fulfill(response));
    await garbell.open(`${route}?lang=es`);
    await expect(garbell.alert, file.source).toContainText("No se ha podido cargar Garbell");
    await page.unroute(file);
  }
});

test("index.html, opened from a folder, points to the single file", async ({ garbell, page }) => {
  await page.goto(pathToFileURL(join(DIST, "index.html")).href);
  await expect(garbell.alert).toContainText("open garbell.html");
});

function removeExtras() {
  for (const name of ["serviceWorker", "locks", "storage", "clipboard", "wakeLock"]) {
    delete Navigator.prototype[name];
  }
  for (const name of ["fullscreenElement", "exitFullscreen", "startViewTransition"]) {
    delete Document.prototype[name];
  }
  delete Element.prototype.requestFullscreen;
  delete window.indexedDB;
  delete window.caches;
  for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { value: null });
}

test("with no storage, locks, clipboard, full screen or nested workers, every page works", async ({
  garbell,
  notebook,
  page,
  context,
}) => {
  await page.addInitScript(removeExtras);
  await context.route(/worker-loader/, async (route) => {
    const response = await route.fetch();
    const removal = "delete self.Worker; delete WorkerNavigator.prototype.locks;";
    await route.fulfill({ response, body: removal + (await response.text()) });
  });
  await runsRho(garbell);
  await page.keyboard.press("f");
  await page.getByRole("button", { name: "Copy", exact: true }).click();
  await expect(page.getByRole("button", { name: "Copied" })).toBeVisible();

  await garbell.visit("factor?n=2^128+1&workers=2");
  await garbell.gives("59649589127497217 * 5704689200685129054721");
  await garbell.open(`factor?n=7*${RSA_100}&workers=2`);
  await expect(page.locator(".standing").first()).toHaveText("proved prime");
  await garbell.press("stop");
  await garbell.gives(`7 * (${RSA_100})`);

  await garbell.visit(running("factor(8051)"));
  await notebook.gives(["83 * 97"]);

  await garbell.visit("rho?present=1");
  await expect(page.locator("html")).toHaveAttribute("data-presenting");
  await page.keyboard.press("b");
  await expect(page.locator(".blackout")).toBeVisible();
});
