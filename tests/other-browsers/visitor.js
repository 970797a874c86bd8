// The ways a walk reads and drives the site.
import { expect } from "@playwright/test";
import { By, Key, until } from "selenium-webdriver";

/** Generous, since it bounds a hang and says nothing about speed. */
const PATIENCE = 40_000;

export const eventually = (read, message) =>
  expect.poll(read, { message, timeout: PATIENCE, intervals: [50] });

export class Visitor {
  constructor(driver, url) {
    Object.assign(this, { driver, url });
  }

  run(script, ...values) {
    return this.driver.executeScript(script, ...values);
  }

  /** Opens a link in a fresh page. */
  async load(route) {
    await this.driver.get("about:blank");
    await this.driver.get(`${this.url}#/${route}`);
    await this.run(() => {
      window.faults = [];
      // That one only says that a size will be reported a frame later.
      addEventListener(
        "error",
        ({ message }) => /ResizeObserver loop/.test(message) || window.faults.push(message),
      );
      addEventListener("unhandledrejection", ({ reason }) => window.faults.push(String(reason)));
      addEventListener("securitypolicyviolation", (event) =>
        window.faults.push(`${event.violatedDirective} ${event.blockedURI}`),
      );
    });
  }

  /** Opens a link in a frame, since neither browser makes a window as narrow as a phone. Gives the frame. */
  async loadFramed(route, size) {
    await this.driver.get(`${this.url}licences.txt`);
    const frame = await this.run(
      (properties) => {
        const frame = Object.assign(document.createElement("iframe"), properties, {
          style: "position: fixed; inset: 0; border: 0",
        });
        document.body.replaceChildren(frame);
        return frame;
      },
      { src: `${this.url}#/${route}`, ...size },
    );
    await this.driver.switchTo().frame(frame);
    return frame;
  }

  /** Follows a link within the page. */
  visit(route) {
    return this.run((route) => void (location.hash = `#/${route}`), route);
  }

  /** What the page has thrown or been refused since it was loaded, and its alerts. */
  async faults() {
    return [...(await this.run(() => window.faults ?? [])), ...(await this.all("[role=alert]"))];
  }

  /** An attribute of each element that matches, or else its text. */
  all(selector, attribute = null) {
    const read = (selector, attribute) =>
      [...document.querySelectorAll(selector)].map((one) =>
        attribute ? one.getAttribute(attribute) : one.textContent,
      );
    return this.run(read, selector, attribute);
  }

  find(selector) {
    return this.driver.wait(until.elementLocated(By.css(selector)), PATIENCE, selector, 50);
  }

  async click(selector) {
    const target = await this.find(selector);
    await this.driver.wait(until.elementIsVisible(target), PATIENCE, selector, 50);
    // WebDriver would scroll it only as far as the edge, under a phone's buttons.
    await this.run((target) => target.scrollIntoView({ block: "center" }), target);
    await target.click();
  }

  press(action) {
    return this.click(`[data-action=${action}]`);
  }

  async type(selector, ...keys) {
    await (await this.find(selector)).sendKeys(...keys);
  }

  key(key) {
    return this.driver.actions().sendKeys(key).perform();
  }

  async enter(name, text) {
    await this.run((field) => field.select(), await this.find(`[name=${name}]`));
    await this.type(`[name=${name}]`, text, Key.ENTER);
  }

  settled() {
    return this.find("main[data-state]:not([data-state=running])");
  }

  isAt(step) {
    return this.find(`main[data-step="${step}"]:not([data-state=running])`);
  }

  gives(...results) {
    return eventually(() => this.all("[data-result]", "data-result")).toEqual(results);
  }

  shows(selector, pattern) {
    return eventually(async () => (await this.all(selector)).join("\n"), selector).toMatch(pattern);
  }

  /** The bytes of the file that a button saves. WebDriver has no downloads, so they are taken on the way. */
  async saved(selector) {
    await this.run(() => {
      window.saved = new Promise((take) => (URL.createObjectURL = (blob) => (take(blob), "")));
      HTMLAnchorElement.prototype.click = () => {};
    });
    await this.click(selector);
    const address = await this.run(async () => {
      const reader = new FileReader();
      reader.readAsDataURL(await window.saved);
      await new Promise((done) => (reader.onload = done));
      return reader.result;
    });
    return Buffer.from(address.split(",")[1], "base64");
  }
}
