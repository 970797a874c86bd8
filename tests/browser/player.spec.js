import { BIG_RHO, RSA_100, expect, test } from "./garbell.js";

test("keys move through a lesson", async ({ garbell, page }) => {
  await garbell.load("trial-division");
  for (const [key, step] of [
    ["ArrowRight", 1],
    ["ArrowDown", 2],
    ["PageDown", 3],
    ["Space", 4],
    ["ArrowLeft", 3],
    ["ArrowUp", 2],
    ["PageUp", 1],
    ["End", 8],
    ["Home", 0],
    ["e", 1],
    ["e", 2],
    ["e", 6],
    ["2", 0],
  ]) {
    await page.keyboard.press(key);
    await garbell.isAt(step);
  }
  await garbell.reads("10007");
  await page.keyboard.press("b");
  await expect(page.locator(".blank")).toBeVisible();
  await page.keyboard.press("b");
  await expect(page.locator(".blank")).toBeHidden();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keys" })).toBeVisible();
});

test("keys work after a click or a typed number, and letters can be switched off", async ({
  garbell,
  page,
}) => {
  await garbell.load("rho");
  await garbell.type("n", "8051");
  await garbell.reads("8051");
  await page.keyboard.press("ArrowRight");
  await garbell.isAt(1);
  await garbell.press("xray");
  await page.keyboard.press("Space");
  await garbell.isAt(2);
  await expect(page.locator("[data-action=xray]")).toHaveAttribute("aria-pressed", "true");

  await (await garbell.drawer("settings")).getByRole("checkbox").uncheck();
  await page.keyboard.press("Escape");
  await page.keyboard.press("x");
  await page.keyboard.press("ArrowRight");
  await garbell.isAt(3);
  await expect(page.locator("[data-action=xray]")).toHaveAttribute("aria-pressed", "true");
});

test("Space steps after a drawer or a menu was used with the mouse", async ({ garbell, page }) => {
  await garbell.load("rho");
  await garbell.preset("larger");
  await page.keyboard.press("Space");
  await garbell.isAt(1);
  await garbell.field("speed").dispatchEvent("pointerdown");
  await garbell.field("speed").focus();
  await page.keyboard.press("End");
  await garbell.isAt(3);

  await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  await expect(page.locator("[data-action=xray]")).toHaveAttribute("aria-pressed", "true");
});

test("Next waits for a long move to arrive, and then advances", async ({ garbell, page }) => {
  await garbell.open(`rho?n=${RSA_100}&step=200000`);
  await expect.poll(() => garbell.step()).toBeGreaterThan(0);
  await page.keyboard.press("ArrowRight");
  await garbell.isAt(200001);
});

test("no press is lost, however fast", async ({ garbell, page }) => {
  await garbell.load(`rho?n=${BIG_RHO}`);
  await page.evaluate(() => {
    for (let press = 0; press < 300; press++) {
      document.querySelector(`[data-action=${press % 3 === 2 ? "back" : "next"}]`).click();
    }
  });
  await garbell.isAt(100);
  await expect(page).toHaveURL(/step=100&/);
});

test("Play runs to the end, even of the big preset, and pauses", async ({ garbell }) => {
  await garbell.load(`rho?n=${BIG_RHO}`);
  await garbell.press("play");
  await garbell.isIn("running");
  await garbell.press("play");
  await garbell.isIn("paused");
  await garbell.field("speed").selectOption("16");
  await garbell.press("play");
  await garbell.isAt(828566);
  await garbell.isIn("done");
});

test("an endless run shows progress, stops where it is, and can go back", async ({ garbell, page }) => {
  await garbell.open(`rho?n=${RSA_100}&step=end`);
  await expect.poll(() => garbell.step()).toBeGreaterThan(1000);
  await garbell.press("stop");
  await garbell.isIn("stopped");
  await expect.poll(async () => page.url().includes(`step=${await garbell.step()}&`)).toBe(true);
  await page.getByRole("slider").fill("700");
  await garbell.isAt(700);
  await garbell.press("back");
  await garbell.isAt(699);
});

test("the scrubber marks only events already reached", async ({ garbell, page }) => {
  await garbell.load("trial-division?step=5");
  await expect(page.locator(".event")).toHaveCount(2);
  await garbell.press("end");
  await expect(page.locator(".event")).toHaveCount(4);
});

test("the link holds inputs, seed, step and language", async ({ garbell, page }) => {
  await garbell.load("rho?n=17*53&method=brent&seed=7&lang=ca");
  await garbell.press("xray");
  await garbell.press("next");
  await garbell.press("next");
  await garbell.isAt(2);
  await expect(page).toHaveURL(/#\/rho\?n=17%2A53&method=brent&seed=7&xray=1&step=2&lang=ca$/);
  const caption = await garbell.caption.textContent();
  await page.reload();
  await garbell.isAt(2);
  await expect(garbell.caption).toHaveText(caption);
});

test("Back skips steps, and returns to each number where it was left", async ({ garbell, page }) => {
  await garbell.load("");
  await page
    .getByRole("link", { name: /Pollard’s rho/ })
    .first()
    .click();
  await garbell.isAt(0);
  await garbell.press("next");
  await garbell.press("next");
  await garbell.isAt(2);
  await garbell.type("n", "8051");
  await garbell.isAt(0);
  await garbell.press("next");
  await garbell.isAt(1);

  await page.goBack();
  await garbell.reads("7387");
  await garbell.isAt(2);
  await page.goForward();
  await garbell.reads("8051");
  await garbell.isAt(1);
  await page.goBack();
  await page.goBack();
  await expect(page.locator("ol.wall")).toBeVisible();
});

test("Back keeps a language picked since, and drops text that was never entered", async ({
  garbell,
  page,
}) => {
  await garbell.load("rho");
  await garbell.type("a", "2");
  await page.getByRole("button", { name: "Català" }).click();
  await expect(garbell.caption).toContainText("llebre");
  await garbell.field("n").fill("999");
  await page.goBack();
  await expect(garbell.field("a")).toHaveValue("1");
  await expect(garbell.field("n")).toHaveValue("7387");
  await expect(page).toHaveURL(/lang=ca/);
  await garbell.open("rho?lang=es");
  await expect(garbell.caption).toContainText("liebre");
});

test("mending a link's view option keeps its step", async ({ garbell }) => {
  await garbell.load("rho?step=2&xray=true");
  await garbell.alert.getByRole("button", { name: "1" }).click();
  await garbell.isAt(2);
});

test("a step past the end is the end, and one that cannot be read is said so", async ({ garbell }) => {
  await garbell.load("rho?step=99999999999999999999999");
  await garbell.isAt(5);
  await garbell.load("rho?step=third");
  await garbell.isAt(0);
  await expect(garbell.notes.last()).toContainText("link");
});

test("a drawer that is opened just as another closes stays open", async ({ garbell, page }) => {
  await garbell.load("rho");
  const drawer = await garbell.drawer("theory");
  await drawer.evaluate((dialog) => {
    const closed = new Promise((done) => dialog.addEventListener("close", done));
    dialog.close();
    document.querySelector("[data-drawer=presets]").click();
    return closed;
  });
  await expect(page.locator("dialog[open] [data-preset=default]")).toBeVisible();
});

test("a drawer that Escape has closed stays closed when its title changes", async ({ garbell, page }) => {
  await garbell.load("rho");
  await page.locator("[data-tool=share]").click();
  await page.locator("dialog[open]").evaluate((dialog) => {
    const closed = new Promise((done) => dialog.addEventListener("close", done));
    dialog.requestClose();
    document.querySelector(".languages [lang=ca]").click();
    return closed;
  });
  await expect(page.locator("html")).toHaveAttribute("lang", "ca");
  await expect(page.locator("dialog[open]")).toHaveCount(0);
});

test("a drawer stays open when a file chooser in it is dismissed", async ({ garbell }) => {
  await garbell.load("rho");
  const drawer = await garbell.drawer("theory");
  await drawer.locator(".drawer-body").dispatchEvent("cancel");
  await expect(drawer).toBeVisible();
});
