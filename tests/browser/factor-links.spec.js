import { PHONE, RSA_100, expect, test } from "./garbell.js";

const SIEVED = "next_prime(31415926535897932384626)*next_prime(271828182845904523536028)";

/** Follows a link into its new tab, runs the lesson to its end, and gives its slug and result. */
async function watch(page, link) {
  const opened = page.waitForEvent("popup");
  await link.click();
  const lesson = await opened;
  await expect(lesson.locator("main")).toHaveAttribute("data-state", "paused");
  await lesson.locator("[data-action=end]").click();
  const result = await lesson.locator("[data-result]").getAttribute("data-result");
  const slug = lesson.url().match(/#\/([^?]*)/)[1];
  await lesson.close();
  return `${slug}: ${result}`;
}

test("each method's split opens its lesson, which splits the number too", async ({ garbell, page }) => {
  const link = page.locator(".tree .watch").first();
  for (const [n, words, ending] of [
    ["5040", "watch how", "trial-division: 2^4 * 3^2 * 5 * 7"],
    ["304821096639811^2", "watch how", "factoriser: 304821096639811^2"],
    ["2^64+1", "watch how", "rho: 274177 * 67280421310721"],
    ["1000000007*998244353", "watch how", "ecm: 998244353 * 1000000007"],
    ["(10^30+57)*(10^30+99)", "watch how", `fermat-factoring: ${10n ** 30n + 57n} * ${10n ** 30n + 99n}`],
    ["(27!+1)*(2^521-1)", "watch how", `p-minus-1: 10888869450418352160768000001 * ${2n ** 521n - 1n}`],
    [SIEVED, "watch how, on a smaller number", "quadratic-sieve: 317 * 2729"],
  ]) {
    await garbell.visit(`factor?n=${n}`);
    await expect(link).toHaveText(words);
    expect(await watch(page, link)).toBe(ending);
  }
  await expect(page.locator(".tree .aside")).toContainText("too long to show");
  await garbell.isIn("done");
});

test("a run goes on while one of its splits is watched", async ({ garbell, page }) => {
  await garbell.open(`factor?n=12*${RSA_100}&workers=1`);
  expect(await watch(page, page.locator(".tree .watch"))).toBe(`trial-division: 2^2 * 3 * (${RSA_100})`);
  await garbell.isIn("running");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a long tree unfolds to a link for every split, in the language on show", async ({
    garbell,
    page,
  }) => {
    const primes = Array.from({ length: 20 }, (_, index) => `next_prime(${index + 1}*10^6)`);
    await garbell.load(`factor?n=${primes.join("*")}&lang=ca`);
    await garbell.press("unfold");
    await expect(page.locator(".tree .watch")).toHaveText(Array(19).fill("mira com"));
    await expect(page.locator(".tree .watch").last()).toHaveAttribute("href", /lang=ca/);
    await page.getByRole("button", { name: "Español" }).click();
    await expect(page.locator(".tree .aside")).toContainText("pestaña nueva");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
