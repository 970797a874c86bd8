// A lecturer's clicker, and the back row's view of the screen.
import { expect } from "./garbell.js";

export const PROJECTOR = { width: 1024, height: 768 };
export const WIDE_SCREEN = { width: 1920, height: 1080 };

export class Clicker {
  constructor(garbell) {
    Object.assign(this, { garbell, page: garbell.page });
    this.strip = this.page.locator(".strip");
    this.remark = this.page.locator(".strip .remark");
    this.blackout = this.page.locator(".blackout");
    this.question = this.page.locator("[data-prediction]");
    this.qr = this.page.locator("dialog.qr");
  }

  rests() {
    return expect(this.page.locator(".strip:not([data-waiting])")).toBeVisible();
  }

  async present(route) {
    await this.garbell.open(`${route}${route.includes("?") ? "&" : "?"}present=1`);
    await expect(this.page).not.toHaveURL(/present=1/);
    await this.rests();
  }

  /** Opens a lecture from a file and presents it. A stop is `[view, until, note]`. */
  async give(stops) {
    const lines = ([view, until, note]) =>
      [`view: ${view}`, until && `until: ${until}`, note && `note: ${note}`].filter(Boolean).join("\n");
    const text = ["Garbell lecture 1\ntitle: A test", ...stops.map(lines), "end\n"].join("\n\n");
    await this.garbell.visit("lectures");
    const file = { name: "lecture.txt", mimeType: "text/plain", buffer: Buffer.from(text) };
    await this.page.locator("input[type=file]").setInputFiles(file);
    await expect(this.page.locator(".stops > li")).toHaveCount(stops.length);
    await this.page.locator("button.solid[data-action=present]").click();
    await this.rests();
  }

  async press(key, times = 1) {
    for (let press = 0; press < times; press++) {
      await this.page.keyboard.press(key);
      await this.rests();
    }
  }

  next(times) {
    return this.press("PageDown", times);
  }

  back(times) {
    return this.press("PageUp", times);
  }

  /** Presses that all come before the page can answer the first. */
  async rattle(key, times) {
    await this.page.evaluate(
      ([key, times]) => {
        while (times--) document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
      },
      [key, times],
    );
    await this.rests();
  }

  async isAt(stop, step) {
    await expect(this.strip).toHaveAttribute("data-stop", String(stop));
    if (step !== undefined) await this.garbell.isAt(step);
  }

  offers(deed) {
    return expect(this.strip).toHaveAttribute("data-next", deed);
  }

  async faults() {
    await this.page.evaluate(() => document.fonts.ready.then(() => new Promise(requestAnimationFrame)));
    return this.page.evaluate(faults);
  }
}

/** Runs in the page. Lists what scrolls, is cut off, or is too small for the back row. */
export function faults() {
  const [found, least] = [new Set(), 0.03 * innerHeight];
  const all = (selector) => [...document.querySelectorAll(selector)].filter((it) => it.checkVisibility());
  for (const box of all(
    "html, main.lesson, main.experiment, .narration, .cost, .strip, .refusal, .finding",
  )) {
    const isOver = box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + least / 4;
    if (isOver) found.add(`${box.className || "the page"} overflows`);
  }
  for (const picture of all(".picture")) {
    const width = innerWidth / innerHeight > 1.7 ? 38.2 : 28.2;
    const isRoomy = picture.clientWidth >= width * least - 1 && picture.clientHeight >= 24.1 * least - 1;
    if (!isRoomy) found.add("the picture is cramped");
  }
  for (const element of all(":is(main.lesson, main.experiment, .strip) *")) {
    const text = [...element.childNodes].find((node) => node.nodeType === Node.TEXT_NODE && node.data.trim());
    // Exponents and indices are smaller, as in any book.
    if (!text || element.closest("sup, sub, math *")) continue;
    // Nothing here tells a figure's exponents from its labels, so the native tests see to those.
    const matrix = element.getScreenCTM?.();
    const size = matrix
      ? 16 * Math.hypot(matrix.a, matrix.b)
      : parseFloat(getComputedStyle(element).fontSize);
    if (size < 0.99 * least) found.add(`“${text.data}” is too small`);
  }
  return [...found];
}
