// Running a lecture: Next and Back, the clicker's other keys, detours and reloads.
import { readFileSync } from "node:fs";
import { RSA_100, test as base, expect } from "./garbell.js";
import { Clicker } from "./presenter.js";

const test = base.extend({ clicker: ({ garbell }, use) => use(new Clicker(garbell)) });
const KEY = "garbell.presenting";

/** The stop, the view and the state of its question. */
const place = (page) =>
  page.evaluate(() => {
    const [strip, main] = [document.querySelector(".strip").dataset, document.querySelector("main").dataset];
    const question = document.querySelector("[data-prediction]")?.dataset.prediction;
    const step = [main.step, main.sub].filter(Boolean).join(".");
    return strip.stop === "end" ? "end" : [strip.stop, step, question, strip.next].filter(Boolean).join(" ");
  });

test("Next runs every kind of stop, and Back undoes each press", async ({ clicker, garbell, page }) => {
  await clicker.give([
    ["rho?step=1", "3", "<b>Past</b> the question"],
    ["miller-rabin?ask=1"],
    ["rho?step=2&sub=0", "3"],
    ["rho?n=seven", "end"],
    ["no-such-page"],
    ["rho/experiment"],
    ["factor?n=8051"],
  ]);
  await expect(clicker.remark).toHaveText("<b>Past</b> the question");
  const entries = await page.evaluate(() => history.length);
  const walk = [await place(page)];
  while (walk.at(-1) !== "end") {
    await clicker.next();
    walk.push(await place(page));
    if (/^[45] /.test(walk.at(-1))) await expect(garbell.alert).toBeVisible();
  }
  expect(walk.join(", ")).toMatch(
    new RegExp(
      "^1 1 step, 1 2 step, 1 3 stop, 2 4 open vote, 2 4 open answer, 2 5 told stop, " +
        "3 2 step, (3 3\\.\\d+ step, )+3 3 stop, 4 stop, 5 stop, 6 plot, 6 stop, 7 finish, end$",
    ),
  );
  await clicker.next();
  for (const earlier of walk.toReversed().slice(1)) {
    await clicker.back();
    expect(await place(page)).toBe(earlier);
  }
  await clicker.rattle("PageDown", walk.length - 3);
  expect(await place(page)).toBe(walk.at(-3));
  await clicker.rattle("PageUp", walk.length - 4);
  expect(await place(page)).toBe(walk[1]);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("a long computation traps nobody", async ({ clicker, garbell, page }) => {
  await clicker.give([["rho"], [`rho?n=${RSA_100}&step=end`], ["rho?n=8051", "end"]]);
  await page.keyboard.press("PageDown");
  await garbell.reads(RSA_100);
  await expect(clicker.strip).toHaveAttribute("data-next", "stop");
  await expect(async () => {
    await page.keyboard.press("PageDown");
    await expect(clicker.strip).toHaveAttribute("data-stop", "3", { timeout: 500 });
  }).toPass();
  await garbell.reads("8051");
});

test("a view is presented as it is, and its lesson's lecture follows", async ({ clicker, garbell, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await clicker.present("rho?n=8051&step=2&lang=ca");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "light");
  await clicker.isAt(1, 2);
  await clicker.next();
  await garbell.gives("83 * 97");
  await clicker.next();
  await garbell.reads("7387");
  await expect(clicker.remark).toContainText("Per factoritzar 7387");
  await clicker.press("l");
  await page.locator("[data-action=jump]").first().click();
  await garbell.reads("8051");
  await garbell.press("leave");
  await expect(page.locator(".masthead")).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  expect(await page.evaluate((key) => key in sessionStorage, KEY)).toBe(false);
});

test("clicker keys work from a field, a menu and a drawer, with letter keys off", async ({
  clicker,
  garbell,
  page,
}) => {
  await garbell.load("rho");
  await (await garbell.drawer("settings")).getByRole("checkbox").uncheck();
  await page.keyboard.press("Escape");
  await clicker.present("rho?step=1");
  const focuses = [
    () => garbell.field("n").click(),
    () => garbell.field("method").focus(),
    () => garbell.drawer("theory"),
  ];
  for (const focus of focuses) {
    for (const [key, step] of Object.entries({
      PageDown: 2,
      ArrowDown: 3,
      ArrowRight: 4,
      " ": 5,
      PageUp: 4,
      ArrowUp: 3,
      ArrowLeft: 2,
    })) {
      await focus();
      await clicker.press(key);
      await clicker.isAt(1, step);
    }
    await focus();
    await clicker.press("b");
    await expect(clicker.blackout).toBeVisible();
    await clicker.back();
    await expect(clicker.blackout).toBeHidden();
    await clicker.back();
    await clicker.isAt(1, 1);
  }
  await garbell.reads("7387");
  await expect(garbell.field("method")).toHaveValue("floyd");
  const isPrevented = (shiftKey) =>
    !document.body.dispatchEvent(
      new KeyboardEvent("keydown", { key: "F5", shiftKey, bubbles: true, cancelable: true }),
    );
  for (const shiftKey of [false, true]) expect(await page.evaluate(isPrevented, shiftKey)).toBe(true);
});

test("Next, Back and Esc close a QR code, and do no more", async ({ clicker }) => {
  await clicker.present("rho?step=3");
  for (const key of ["PageDown", "PageUp", "Escape"]) {
    await clicker.press("q");
    await expect(clicker.qr).toBeVisible();
    await clicker.press(key);
    await expect(clicker.qr).toBeHidden();
    await clicker.isAt(1, 3);
  }
});

test("a QR stop outlasts Esc, and leaves a long note in sight", async ({ clicker }) => {
  await clicker.give([["rho?qr=1", "", "Homework. ".repeat(59)]]);
  await expect(clicker.qr).toBeVisible();
  await clicker.press("Escape");
  await expect(clicker.qr).toBeVisible();
  const overlap = async () => {
    const [code, note] = [await clicker.qr.boundingBox(), await clicker.remark.boundingBox()];
    return code.y + code.height - note.y;
  };
  await expect.poll(overlap).toBeLessThanOrEqual(0);
});

test("a number from the room is read whole, at any stop of a lesson", async ({ clicker, garbell, page }) => {
  const views = ["rho", "ecm?mode=warmup", "rsa?mode=pasted", "certificates?mode=check", "rho/experiment"];
  await clicker.give(views.map((view) => [view]));
  for (const [index, view] of views.entries()) {
    await clicker.isAt(index + 1);
    await page.keyboard.type("1.022.117\n");
    await garbell.reads("1022117");
    await expect(clicker.remark, view).toContainText("A detour");
    await clicker.rests();
    while (await clicker.remark.getByText("A detour").isVisible()) await clicker.next();
    await expect(page).toHaveURL(new RegExp(view.split("?").at(-1)));
    await clicker.isAt(index + 1);
    await clicker.next();
  }
});

test("nothing on the screen answers a stop's question", async ({ clicker, garbell, page }) => {
  await garbell.load("rho?n=703");
  await expect(garbell.notes).toContainText("gcd");
  await clicker.give([["rho?n=703"], ["rho?step=end"], ["rho?ask=1"]]);
  await garbell.reads("703");
  await expect(garbell.notes).toHaveCount(0);
  await clicker.next(2);
  await expect(clicker.question).toHaveAttribute("data-prediction", "open");
  await expect(page.locator(".whereabouts")).toHaveText("Step 2");
  await expect(page.locator(".scrubber .event")).toHaveCount(0);
});

test("a detour returns to the very view that it left", async ({ clicker, garbell, page }) => {
  await clicker.present("rho?step=3");
  await clicker.press("x");
  const left = page.url();
  async function resumes() {
    await clicker.offers("resume");
    await clicker.next();
    await garbell.reads("7387");
    await clicker.isAt(1, 3);
    await expect(page).toHaveURL(left);
  }
  await page.keyboard.type("12");
  await clicker.press("Escape");
  await expect(garbell.field("n")).toHaveValue("7387");

  await page.keyboard.type("801");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("5");
  await clicker.offers("commit");
  await clicker.next();
  await garbell.reads("8051");
  await expect(clicker.remark).toContainText("A detour");
  await clicker.next();
  await garbell.gives("83 * 97");
  await clicker.back(2);
  await garbell.isAt(1);
  await clicker.next();
  await garbell.isAt(2);
  await clicker.next();
  await resumes();

  await page.keyboard.type("1/0\n");
  await expect(garbell.alert).toBeVisible();
  await resumes();

  await page.keyboard.type(`${RSA_100}\n`);
  await garbell.reads(RSA_100);
  await clicker.offers("result");
  await page.keyboard.press("PageDown");
  await expect.poll(() => garbell.step()).toBeGreaterThan(100);
  await clicker.next();
  await expect(page).toHaveURL(left);

  await garbell.visit("notebook");
  await resumes();
});

test("a reload comes back to the same stop and step", async ({ clicker, garbell, page }) => {
  await garbell.load("rho?n=703&step=1");
  const kept = readFileSync(new URL("../stored/presenting-v1.json", import.meta.url), "utf8");
  await page.evaluate(([key, kept]) => sessionStorage.setItem(key, kept), [KEY, kept]);
  await page.reload();
  await clicker.offers("result");
  await clicker.next(2);
  await clicker.isAt(2, 2);
  await expect(clicker.remark).toHaveText("The larger prime comes first.");
  for (const [presses, expected] of [
    [1, "2 1 step"],
    [2, "1 5 told stop"],
    [1, "1 2 open answer"],
  ]) {
    await clicker.back(presses);
    await page.reload();
    await clicker.rests();
    await expect.poll(() => place(page)).toBe(expected);
  }
});

test("the screen is kept awake, and the cursor out of the way", async ({ clicker, garbell, page }) => {
  await page.addInitScript(() => {
    window.locks = new Set();
    navigator.wakeLock.request = async (type) => {
      const lock = { type, release: async () => window.locks.delete(lock) };
      window.locks.add(lock);
      return lock;
    };
  });
  const holds = (types) =>
    expect.poll(() => page.evaluate(() => [...window.locks].map((lock) => lock.type))).toEqual(types);
  await clicker.present("rho");
  await holds(["screen"]);
  await page.evaluate(() => {
    window.locks.clear();
    document.dispatchEvent(new Event("visibilitychange"));
  });
  await holds(["screen"]);
  await expect(garbell.figure).toHaveCSS("cursor", "none");
  await garbell.press("leave");
  await holds([]);
  await expect(garbell.figure).not.toHaveCSS("cursor", "none");
});
