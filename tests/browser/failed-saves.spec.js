// Saves that the device refuses, or that a reload cuts short. What was stored before stays whole.
import { USED, entries, fill, furnish, sample, shelve, storedBatch } from "./device.js";
import { expect, test } from "./notebook.js";

const RUN = JSON.parse(sample("run-v1.json"));
/** With so much to drop, a batch is written anew in place of its old self. */
const LONG_BATCH = storedBatch(21_000_000);

test("on a full device nothing stored is lost, and each page says what it could not save", async ({
  garbell,
  notebook,
  page,
}) => {
  await furnish(garbell, { localStorage: { ...USED.localStorage, "garbell.preferences": '{"version":1}' } });
  const before = await entries(page);
  await fill(page);

  await garbell.open("notebook");
  await notebook.run(1, "factor(n) # Cole, 1903");
  await expect(garbell.alert).toContainText("Not saved");
  await page.reload();
  await notebook.holds(["n = 2^67 - 1", "factor(n) # Cole, 1903"]);

  await garbell.visit("lectures");
  await page.getByRole("link", { name: "Setmana 3" }).click();
  await page.locator("[name=note]").first().fill("A note that is longer than the one that was stored.");
  await expect(garbell.alert).toContainText("will not survive a reload");
  await garbell.visit("");
  await page.getByRole("button", { name: "Dark theme" }).click();
  await expect(garbell.alert).toContainText("could not be saved");

  await page.evaluate(() => localStorage.removeItem("filler"));
  expect(await entries(page)).toEqual(before);
});

/** Each runs in the page, when a save has written its journal but not yet its record. */
const MISHAPS = {
  "a full disk": (store) => store.transaction.abort(),
  "a reload": (store) => {
    const keepOpen = () => (store.count().onsuccess = keepOpen);
    keepOpen();
    location.replace("theme.js");
  },
};

for (const [mishap, befall] of Object.entries(MISHAPS)) {
  for (const [name, run] of Object.entries({ factorisation: RUN, batch: LONG_BATCH })) {
    test(`${mishap} in mid-save leaves the saved ${name} as it was`, async ({ garbell, page }) => {
      await furnish(garbell, {});
      const before = await shelve(page, [run]);
      await page.addInitScript(`{
        const put = IDBObjectStore.prototype.put;
        IDBObjectStore.prototype.put = function (...given) {
          const request = put.apply(this, given);
          if (this.name === "chunks") (${befall})(this);
          return request;
        };
      }`);
      await page.goto(`${garbell.url}${run.link}&workers=1`, { waitUntil: "commit" });
      if (mishap === "a reload") await page.waitForURL(/theme\.js/);
      else await expect(garbell.main).toContainText(/not survive a reload|would not|could not/);
      expect(await shelve(page)).toEqual(before);
    });
  }
}

test("a long batch that is written anew is smaller, and opens whole", async ({ garbell, notebook, page }) => {
  await furnish(garbell, {});
  await shelve(page, [LONG_BATCH]);
  await garbell.open("batch?kept=1");
  await expect.poll(async () => (await shelve(page)).sizes[0]).toBeLessThan(1000);
  await page.reload();
  await notebook.gives(["83 * 97", "-1 * 2^2 * 3", "193707721 * 761838257287"]);
});
