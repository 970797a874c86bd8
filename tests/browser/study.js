// Ways for a test to read and answer a task, and the arithmetic to do so.
import { expect } from "./garbell.js";

export const gcd = (a, b) => (b === 0 ? Math.abs(a) : gcd(b, a % b));

export function leastFactor(n) {
  let d = 2;
  while (n % d !== 0) d += 1;
  return d;
}

/** The cells of Floyd's table, row after row. */
export function floyd({ n, a, x0 }) {
  const next = (x) => (x * x + a) % n;
  const cells = [];
  for (let [x, y, d] = [x0, x0, 1]; d === 1; cells.push(x, y, d)) {
    [x, y] = [next(x), next(next(y))];
    d = gcd(y - x, n);
  }
  return cells;
}

export class Task {
  constructor(garbell) {
    const page = garbell.page;
    Object.assign(this, { garbell, page });
    this.statement = page.locator(".statement");
    this.prompt = page.locator(".asked > .prompt");
    this.verdict = page.locator(".verdict");
    this.ending = page.locator(".ending");
    this.field = garbell.field("answer");
    this.figure = page.locator(".task-figure .plate");
  }

  action(name) {
    return this.page.locator(`[data-action=${name}]`);
  }

  /** The numbers that the statement shows, by name. */
  async givens() {
    const pairs = (await this.statement.getAttribute("data-values")).split(";");
    return Object.fromEntries(
      pairs.map((pair) => pair.split("=")).map(([name, text]) => [name, Number(text)]),
    );
  }

  /** Does something that the address records, and waits until it is marked. */
  async act(deed) {
    const before = this.page.url();
    await deed();
    await this.page.waitForURL((url) => url.href !== before);
    await this.garbell.settled();
  }

  async answer(text, verdict = "right") {
    await this.act(() => this.garbell.type("answer", String(text)));
    await expect(this.verdict).toHaveAttribute("data-verdict", verdict);
  }

  press(name) {
    return this.act(() => this.garbell.press(name));
  }

  async fillTable() {
    for (const cell of floyd(await this.givens())) await this.answer(cell);
  }

  /** How often an item of progress was done, and how often missed. */
  async tally(key) {
    const stored = await this.page.evaluate(() => localStorage.getItem("garbell.progress"));
    const found = JSON.parse(stored)?.items.find(({ item }) => item === key);
    return [found?.done ?? 0, found?.missed ?? 0];
  }

  /** Each of these is whole on the screen, with nothing over it. */
  async shows(...parts) {
    const isClear = (element) => {
      const { left, top, bottom, width } = element.getBoundingClientRect();
      const hits = [top + 2, bottom - 2].map((y) => document.elementFromPoint(left + width / 2, y));
      return hits.every((hit) => element.contains(hit));
    };
    for (const part of parts) await expect.poll(() => part.evaluate(isClear), String(part)).toBe(true);
  }
}
