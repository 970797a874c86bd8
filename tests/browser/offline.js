// Hosts that a test can change and stop, and a page that has outlived its host.
import { serve } from "../../scripts/server.js";
import { RSA_100, test as base, expect } from "./garbell.js";

export { expect };

/** Unoptimised modules are several times the size of a release's. */
export const DOWNLOAD = { timeout: 90_000 };

export const isMarked = (page, state) =>
  expect(page.locator("html")).toHaveAttribute("data-offline", state, DOWNLOAD);

export const test = base.extend({
  serviceWorkers: "allow",

  /** `garbell` as the only visitor of a host of its own, which `host.close()` stops. */
  host: async ({ garbell }, use) => {
    const host = await serve({ folder: "/~lecturer/garbell/", gzip: false });
    garbell.url = host.url;
    await use(host);
    host.close();
  },

  /** `garbell` after one visit to the home page, with the release on the device and the host stopped. */
  unplugged: async ({ garbell, host }, use) => {
    await garbell.open("");
    await isMarked(garbell.page, "ready");
    host.close();
    await use(garbell);
  },
});

/** Goes to the end of Pollard's rho on the course's example. */
export async function runsRho(garbell) {
  await garbell.visit("rho?n=8051&lang=en");
  await garbell.press("next");
  await garbell.isAt(1);
  await garbell.press("end");
  await garbell.gives("83 * 97");
}

/** Starts a run that never ends, and waits until a helper has joined the leading worker. */
export async function startsPool(garbell) {
  await garbell.open(`factor?n=${RSA_100}&workers=2&lang=en`);
  const outlook = garbell.page.locator(".outlook");
  await expect(outlook).toContainText(/2.workers/);
  // The helper must still be there at a later report.
  const clock = garbell.page.locator(".status .clock");
  await expect(clock).not.toHaveText(await clock.textContent());
  await expect(outlook).toContainText(/2.workers/);
  await garbell.press("stop");
}
