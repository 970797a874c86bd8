import { PHONE, expect, test } from "./garbell.js";

// Each lesson's step of asking, its right option or number, and the step that shows it.
const QUESTIONS = [
  ["sieve", 3, "49, 77, 91", 4],
  ["trial-division", 7, "option-0", 8],
  ["rho", 2, "5", 5],
  ["fermat-test", 6, "option-none", 560],
  ["solovay-strassen", 1, "option-minus", 3],
  ["miller-rabin", 4, "option-fails", 5],
  ["tests-compared", 6, "option-no", 7],
  ["certificates", 1, "option-nothing", 2],
  ["building-primes", 1, "33", 1],
  ["fermat-factoring", 2, "441", 3],
  ["p-minus-1", 3, "option-61at5", 4],
  ["factoriser", 4, "option-overlap", 5],
  ["quadratic-sieve", 6, "option-73", 7],
  ["ecm", 2, "option-47", 3],
  ["rsa", 1, "28", 6],
];

const panel = (page) => page.locator("[data-prediction]");
const shows = (page, state) => expect(panel(page)).toHaveAttribute("data-prediction", state);
const reply = (page, name) => page.locator(`[data-predict=${name}]`).click();
const recorded = (page) =>
  page.evaluate(() => JSON.parse(localStorage.getItem("garbell.progress"))?.items ?? []);

async function isWhollyInSight(garbell) {
  const edges = (selector) => garbell.page.locator(selector).boundingBox();
  await expect(garbell.figure).toBeInViewport({ ratio: 0.99 });
  await expect
    .poll(async () => {
      const [question, bar] = [await edges("[data-prediction]"), await edges(".transport")];
      return bar.y - question.y - question.height;
    })
    .toBeGreaterThanOrEqual(0);
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("each lesson asks its question, and shows the answer", async ({ garbell, page }) => {
    test.slow();
    for (const [slug, asked, answer, shown] of QUESTIONS) {
      await garbell.open(`${slug}?ask=1`);
      await shows(page, "open");
      await garbell.isAt(asked);
      await expect(garbell.caption).toBeHidden();
      await isWhollyInSight(garbell);
      await (answer.startsWith("option") ? reply(page, answer) : garbell.type("prediction", answer));
      await shows(page, "right");
      await garbell.isAt(shown);
      await isWhollyInSight(garbell);
    }
    const done = QUESTIONS.map(([slug]) => ({ item: `${slug}/predict`, done: 1, missed: 0 }));
    expect(await recorded(page)).toEqual(done);
  });

  test("the complaint about an unreadable guess is in sight", async ({ garbell, page }) => {
    await garbell.load("rho?ask=1");
    await garbell.type("prediction", "<b>5");
    await expect(page.locator(".complaint")).toContainText("whole number");
    await isWhollyInSight(garbell);
  });

  test("the sieve's cells are tapped, and a wrong guess stays outlined", async ({ garbell, page }) => {
    await garbell.load("sieve?step=2");
    await garbell.press("next");
    await shows(page, "open");
    for (const cell of ["49", "63", "77", "14", "14"]) {
      const box = await garbell.figure.getByText(cell, { exact: true }).boundingBox();
      await page.touchscreen.tap(box.x + box.width / 2, box.y + box.height / 2);
    }
    await expect(garbell.field("prediction")).toHaveValue("49, 63, 77");
    await reply(page, "check");
    await garbell.isAt(4);
    await expect(panel(page)).toContainText(/Wrong: 49, 63, 77.*49, 77, 91/);
    await expect(page.locator(".picked-area")).toHaveCount(3);
    expect(await recorded(page)).toEqual([{ item: "sieve/predict", done: 1, missed: 1 }]);

    await garbell.press("back");
    await garbell.press("back");
    await garbell.press("next");
    await garbell.isAt(3);
    await expect(page.locator("[data-prediction], .picked-area")).toHaveCount(0);
  });
});

test("Play stops at the question and resumes, and Next passes it", async ({ garbell, page }) => {
  await garbell.open("fermat-factoring?step=1&play=1");
  await shows(page, "open");
  await garbell.isAt(2);
  await garbell.press("play");
  await garbell.isIn("done");

  await garbell.visit("fermat-factoring?step=1");
  await page.keyboard.press("ArrowRight");
  await shows(page, "open");
  await page.keyboard.press("ArrowRight");
  await garbell.isAt(3);
  await expect(garbell.caption).toBeVisible();
  expect(await recorded(page)).toEqual([]);
});

test("links, leaps and other runs are not held up", async ({ garbell, page }) => {
  const passes = async (step) => {
    await garbell.isAt(step);
    await expect(panel(page)).toHaveCount(0);
  };
  await garbell.load("rho?step=2");
  await passes(2);
  await garbell.press("end");
  await passes(5);
  await page.getByRole("slider").fill("2");
  await passes(2);
  await garbell.visit("rho?n=8051&step=1&ask=1");
  await garbell.press("next");
  await passes(2);
});

test("a preset's question is a press away, survives a reload, and can be skipped", async ({
  garbell,
  page,
}) => {
  await garbell.load("miller-rabin");
  await garbell.press("predict");
  await shows(page, "open");
  await garbell.reads("561");
  await page.reload();
  await shows(page, "open");
  await page.getByRole("button", { name: "Català" }).click();
  await expect(panel(page)).toContainText("La cadena és a 67");
  await reply(page, "skip");
  await expect(garbell.caption).toBeVisible();
  await expect(page).not.toHaveURL(/ask=/);
  await garbell.press("predict");
  await reply(page, "tell");
  await garbell.gives("composite");
  expect(await recorded(page)).toEqual([]);
});

test("digits go to the answer, and one that cannot be read costs nothing", async ({ garbell, page }) => {
  await garbell.load("rho?step=1");
  await garbell.press("next");
  await shows(page, "open");
  await page.keyboard.type("5<b>\n");
  await expect(panel(page)).toContainText("Type one whole number");
  await expect(garbell.field("prediction")).toHaveValue("5<b>");
  await garbell.type("prediction", "5");
  await shows(page, "right");
  await expect(garbell.figure.locator(".node").first()).toBeVisible();
  expect(await recorded(page)).toEqual([{ item: "rho/predict", done: 1, missed: 0 }]);
});

test("a row of the matrix answers the quadratic sieve's question", async ({ garbell, page }) => {
  await garbell.load("quadratic-sieve?ask=1");
  await garbell.figure.getByRole("button", { name: "Row 77," }).click();
  await expect(panel(page)).toContainText(/Wrong: Row 77.*Row 73/);
  await garbell.isAt(7);
});
