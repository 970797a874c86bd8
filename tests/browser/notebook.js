// The ways a test reads and drives the notebook.
import { test as base, expect } from "./garbell.js";

export { expect };

export class Notebook {
  constructor(page) {
    this.page = page;
    this.cells = page.locator(".cell");
    this.sources = page.locator("textarea[name=cell]");
    this.drawer = page.locator("dialog[open]");
  }

  press(action, within = this.page) {
    return within.locator(`[data-action=${action}]`).click();
  }

  async run(place, source) {
    if (source !== undefined) await this.sources.nth(place).fill(source);
    await this.sources.nth(place).press("Shift+Enter");
  }

  holds(sources) {
    const read = () => this.sources.evaluateAll((all) => all.map((area) => area.value));
    return expect.poll(read).toEqual(sources);
  }

  results() {
    return this.page.locator("[data-result]").evaluateAll((all) => all.map((one) => one.dataset.result));
  }

  gives(results) {
    return expect.poll(() => this.results()).toEqual(results);
  }

  /** Goes back from another page, which loads this one anew. */
  async comeBack() {
    await this.page.goBack();
    await this.sources.first().waitFor();
  }

  async openFile(content) {
    if (!(await this.drawer.count())) await this.press("notebooks");
    const file = { name: "cells.txt", mimeType: "text/plain", buffer: Buffer.from(content) };
    await this.drawer.locator("[type=file]").setInputFiles(file);
  }

  /** The first cell of every stored notebook. */
  async stored() {
    const entries = await this.page.evaluate(() => Object.entries(localStorage));
    const notebooks = entries.filter(([key]) => key.startsWith("garbell.notebook."));
    return notebooks.map(([, text]) => JSON.parse(text).cells[0].source).sort();
  }
}

export const running = (...lines) => `notebook?run=${encodeURIComponent(lines.join("\n"))}`;

export const test = base.extend({ notebook: ({ page }, use) => use(new Notebook(page)) });
