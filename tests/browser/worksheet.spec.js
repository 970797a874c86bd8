import { expect, test } from "./garbell.js";

const problems = (page, number) => page.locator(`[data-sheet="${number}"] li`).allTextContents();

test("a lecturer picks lessons, a count and a seed, and gets distinct sheets and a link", async ({
  garbell,
  page,
}) => {
  await garbell.load("worksheet");
  await garbell.isIn("idle");
  for (const slug of ["rho", "rsa"]) await page.locator(`[value=${slug}]`).check();
  for (const [name, value] of Object.entries({ count: "4", seed: "2^5", variants: "30" })) {
    await garbell.type(name, value);
  }
  await expect(page.locator(".sheet")).toHaveCount(30);
  await garbell.isIn("done");
  expect(new Set(await page.locator(".sheet ol").allTextContents()).size).toBe(30);
  await expect(page.locator(".sheet li")).toHaveCount(120);
  await expect(page.locator(".sheet .answer")).toHaveCount(0);
  const seventh = await problems(page, 7);

  await page.reload();
  await expect.poll(() => problems(page, 7)).toEqual(seventh);

  const link = await page.locator("[data-action=share]").getAttribute("href");
  await garbell.load(`${link.split("#/")[1]}&show=key`);
  await garbell.type("variant", "7");
  await expect.poll(() => problems(page, 7)).toEqual(seventh);
  await expect(page.locator(".sheet")).toHaveCount(1);
  await expect(page.locator(".sheet .answer")).toHaveCount(0);
});

test("the key is separate, and its answers are those that the exercise accepts", async ({
  garbell,
  page,
}) => {
  await garbell.load("worksheet?lessons=rho&count=4&seed=1&variants=2");
  await garbell.press("key");
  await expect(page.locator(".sheet.key")).toHaveCount(2);
  const problem = page.locator('[data-sheet="2"] [data-exercise="rho/table"]');
  const answers = await problem.locator("td.answer").allTextContents();
  await problem.locator("a.on-screen").click();
  for (const answer of answers) {
    await garbell.isIn("paused");
    await garbell.type("answer", answer);
  }
  await garbell.isIn("done");
  await garbell.visit("progress");
  await expect(page.locator('[data-item="rho/practise/table"]')).toHaveAttribute("data-standing", "done");
});

test("in print each sheet starts a page, and the controls are left out", async ({ garbell, page }) => {
  await garbell.load("worksheet?lessons=sieve&count=1&seed=1&variants=3");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".sheet")).toHaveCount(3);
  await expect(page.locator("button:visible, a.on-screen:visible")).toHaveCount(0);
  expect((await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(3);
});

test("a class past the limit is refused at once, and the choices are kept", async ({ garbell, page }) => {
  await garbell.load("worksheet?lessons=rho&count=3&seed=1&variants=501");
  await garbell.isIn("refused");
  await expect(garbell.alert).toContainText("500");
  await garbell.type("variants", "2");
  await expect(page.locator(".sheet li")).toHaveCount(6);
});
