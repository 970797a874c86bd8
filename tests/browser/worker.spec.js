import { RSA_100, expect, test } from "./garbell.js";

const DEATHS = {
  "is ended silently": () => setTimeout(() => self.close()),
  "throws an error": () =>
    setTimeout(() => {
      throw new Error("a fault made by the test");
    }),
};

for (const [name, die] of Object.entries(DEATHS)) {
  test(`when a worker ${name}, the calculator keeps its factors and goes on`, async ({ garbell, page }) => {
    await garbell.open(`factor?n=1000003*1000033*${RSA_100}`);
    await expect(page.locator(".parts tbody tr")).toHaveCount(3);
    await expect(page.locator(".standing")).toHaveText(["proved prime", "proved prime", "composite"]);
    const found = await page.locator(".parts tbody tr").first().textContent();
    const successor = page.waitForEvent("worker");
    await page.workers()[0].evaluate(die);
    await expect(garbell.alert).toContainText("stopped unexpectedly");
    await successor;
    await garbell.isIn("running");
    await garbell.press("stop");
    await garbell.gives(`1000003 * 1000033 * (${RSA_100})`);
    await expect(page.locator(".parts tbody tr").first()).toHaveText(found);
    await garbell.type("n", "8051");
    await garbell.gives("83 * 97");
  });

  test(`when a worker ${name}, a lesson keeps its step`, async ({ garbell, page }) => {
    await garbell.load("rho?step=3");
    await page.workers()[0].evaluate(die);
    await expect(garbell.alert).toContainText("another has started");
    await garbell.isAt(3);
    await garbell.press("next");
    await garbell.traces(["3 677 3361 1", "4 336 900 1"]);
  });
}

test("a worker that cannot load is reported, and tried again on request", async ({ garbell, context }) => {
  await context.route("**/calculator_bg.wasm*", (route) => route.abort());
  await garbell.open("factor?n=15");
  await expect(garbell.alert).toContainText("could not be started");
  await garbell.isIn("stopped");
  await context.unrouteAll();
  await garbell.press("continue");
  await garbell.gives("3 * 5");
  await expect(garbell.alert).toHaveCount(0);
});

test("a worker from another build is not used", async ({ garbell, context }) => {
  await context.route("**/worker-loader.js*", async (route) => {
    const script = await (await route.fetch()).text();
    await route.fulfill({
      contentType: "text/javascript",
      body: script.replace(/"[0-9a-f]{16}"/, '"newer"'),
    });
  });
  await garbell.open("factor?n=15");
  await expect(garbell.alert).toContainText("has been updated");
  await expect(garbell.result).toHaveCount(0);
});

test("a text that cannot load is reported, and tried again on request", async ({ garbell, page }) => {
  await page.route("**/rho.json*", (route) => route.abort());
  await garbell.open("rho");
  await expect(garbell.alert).toContainText("could not be loaded");
  await page.unrouteAll();
  await garbell.alert.getByRole("button").click();
  await garbell.isAt(0);
});
