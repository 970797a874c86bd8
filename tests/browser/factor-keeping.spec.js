// Runs that outlive their page.
import { sample, shelve } from "./device.js";
import { RSA_100, expect, test } from "./garbell.js";

/** Two random primes of 36 digits, from PARI/GP. The sieve takes far longer on it than a test does. */
const SEMIPRIME = "852931620786269110494197085411049410607020797911272880807419890344221319";
const STORED = JSON.parse(sample("run-v1.json"));

const note = (page) => page.locator(".keeping");
const relations = async (page) =>
  Number(await page.locator("[data-relations]").getAttribute("data-relations"));

const shelved = async (page) => (await shelve(page)).records;

test("a reload in mid-sieve keeps the relations, and one of two tabs saves", async ({
  garbell,
  page,
  context,
}) => {
  await garbell.open(`factor?n=${SEMIPRIME}&workers=1`);
  await expect(note(page)).toHaveAttribute("data-kept", "yes");
  await expect.poll(() => relations(page), { timeout: 90_000 }).toBeGreaterThan(60);
  await expect(page.locator(".outlook")).toContainText(/About .* left\. 1.worker/);
  const [found, seenAt] = [await relations(page), Date.now()];
  await expect.poll(async () => (await shelved(page))[0].saved_at).toBeGreaterThan(seenAt);

  await page.reload();
  await expect(note(page)).toContainText("Taken up from a run");
  expect(await relations(page)).toBeGreaterThanOrEqual(found);
  await garbell.press("stop");
  await garbell.gives(`(${SEMIPRIME})`);
  const stopped = await relations(page);

  const other = await context.newPage();
  await other.goto(page.url());
  await expect.poll(() => relations(other)).toBeGreaterThan(stopped);
  await other.locator("[data-action=stop]").click();
  await garbell.press("continue");
  await expect(note(page)).toContainText("Another tab");
  expect(await relations(page)).toBeGreaterThanOrEqual(stopped);
  await expect(note(other)).toHaveAttribute("data-kept", "yes");
});

test("a run in format 1 is listed, goes on, and can be started afresh", async ({ garbell, page }) => {
  await garbell.load("");
  await shelve(page, [STORED]);
  await garbell.load("factor");
  await expect(page.locator(".saved-runs li")).toContainText(/72.digits is left after/);
  await page.getByRole("link", { name: "Continue" }).click();
  await expect(note(page)).toContainText("Taken up from a run");
  await expect(page.locator("[data-relations]")).toBeVisible();
  await garbell.press("stop");
  expect(Number(await garbell.result.getAttribute("data-ms"))).toBeGreaterThan(
    0.9 * STORED.record.summary.ms,
  );
  await garbell.press("afresh");
  await expect(note(page)).toHaveCount(0);
  await garbell.isIn("running");
  expect((await shelved(page)).map((record) => record.id)).not.toContain(STORED.record.id);
});

test("the shortest run makes way, and one from a later release is left alone", async ({ garbell, page }) => {
  const later = { link: `#/factor?n=${RSA_100}`, record: { version: 2, id: "later" } };
  const earlier = Array.from({ length: 10 }, (_, rank) => ({
    link: `#/factor?n=${rank}`,
    record: { ...STORED.record, id: `rank ${rank}`, summary: { ms: 5000 + rank, digits_left: 80 } },
  }));
  await garbell.load("");
  await shelve(page, [later, ...earlier]);
  await garbell.open(`factor?n=${RSA_100}&workers=1`);
  await expect(note(page)).toContainText(/not survive a reload.*later release/);

  await garbell.type("n", `3*${RSA_100}`);
  await expect(note(page)).toHaveAttribute("data-kept", "yes");
  await garbell.visit("factor");
  const records = await shelved(page);
  expect(records).toHaveLength(11);
  expect(records).toContainEqual(later.record);
  expect(records.map((record) => record.id)).not.toContain("rank 0");

  const unreadable = page.locator(".saved-runs li", { hasText: "later release" });
  await unreadable.locator("[data-action=discard]").click();
  await expect(page.locator(".saved-runs li")).toHaveCount(10);
  await expect(unreadable).toHaveCount(0);
});

test("with storage blocked a run goes on, and says that it would be lost", async ({ garbell, page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("blocked by the test", "SecurityError");
    };
  });
  await garbell.open(`factor?n=${RSA_100}&workers=1`);
  await expect(note(page)).toContainText("will not survive a reload");
  await garbell.isIn("running");
  await garbell.type("n", "8051");
  await garbell.gives("83 * 97");
});
