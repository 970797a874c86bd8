import { LESSONS, PHONE, expect, test as base } from "./garbell.js";
import { Task, leastFactor } from "./study.js";

const test = base.extend({ task: ({ garbell }, use) => use(new Task(garbell)) });

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the question, field and verdict stay in view, also above a keyboard", async ({
    garbell,
    page,
    task,
  }) => {
    await garbell.load("rho/do");
    await task.shows(task.prompt, task.field);
    await task.field.tap();
    await page.setViewportSize({ width: 360, height: 420 });
    await task.answer(4, "wrong");
    await task.shows(task.verdict, task.prompt, task.field, page.locator(".in-hand"));
    await expect(task.field).toBeFocused();
  });

  test("a tap on the figure answers", async ({ garbell, task }) => {
    await garbell.load("rho/do?method=brent&did=s_s_s_s");
    await expect(task.prompt).toHaveAttribute("data-question", "table.flag");
    await task.figure.getByRole("button", { name: "x1" }).tap();
    await expect(task.field).toHaveValue("1");
    await task.press("check");
    await expect(task.verdict).toHaveAttribute("data-verdict", "right");
  });

  test("the calculator works in the question's modulus and fills in the answer", async ({
    garbell,
    page,
    task,
  }) => {
    await garbell.load("rho/do?n=91&did=5");
    await task.action("calculator").tap();
    await expect(garbell.field("modulus")).toHaveValue("91");
    await garbell.type("expression", "7^-1");
    await expect(garbell.alert).toContainText("needs an inverse");
    await garbell.type("expression", "9^9^9^9");
    await expect(garbell.alert).toContainText("more than 120 digits");
    await garbell.type("expression", "5^2 + 92");
    await expect(page.locator(".calculated")).toContainText(/= 117\s*≡ 26 \(mod 91\)/);
    await page.locator(".calculated [data-value='26']").tap();
    await task.press("check");
    await expect(task.verdict).toHaveAttribute("data-verdict", "right");
  });
});

test("an answer that cannot be read is kept as text, and costs nothing", async ({ garbell, task }) => {
  await garbell.load("rho/do?n=91");
  await garbell.type("answer", "<b>5</b>");
  await expect(garbell.alert).toContainText("<");
  await expect(task.field).toHaveValue("<b>5</b>");
  for (const typed of ["2²+1", "−65", "gcd(21, 91)"]) await task.answer(typed);
  await garbell.isIn("done");
  expect(await task.tally("rho/do")).toEqual([1, 0]);
});

test("a reload or a change of language keeps what is being typed", async ({ garbell, page, task }) => {
  await garbell.load("rho/do?n=91&did=5");
  await task.field.fill("2");
  await page.reload();
  await expect(task.field).toHaveValue("2");
  await page.getByText(/^ca$/i).click();
  await expect(task.action("check")).toHaveText("Comprova");
  await expect(task.field).toHaveValue("2");
  await task.answer(26);
  await page.reload();
  await expect(task.field).toHaveValue("");
});

test("a run too long to do by hand says so, and offers another", async ({ garbell, task }) => {
  await garbell.load("rho/do?n=2^67-1");
  await expect(garbell.alert).toContainText("To be done by hand");
  await task.press("another");
  await task.fillTable();
  await garbell.isIn("done");
});

test("a damaged link opens as far as it can", async ({ garbell, page, task }) => {
  await garbell.load("rho/do?n=91&did=5_((_7");
  await expect(garbell.alert).toContainText("damaged");
  await expect(task.prompt).toHaveAttribute("data-turn", "2");
  await garbell.visit("mixed?seed=1&set=nothing");
  await expect(garbell.alert).toContainText("damaged");
  await expect(page.getByRole("checkbox")).toHaveCount(LESSONS.length);
});

test("a solved exercise counts once, and a shown one neither earns nor takes back", async ({
  garbell,
  page,
  task,
}) => {
  const key = "rho/practise/apart";
  await garbell.load("rho/practise?exercise=apart&seed=1");
  const { n } = await task.givens();
  await task.answer(n, "wrong");
  await expect(task.verdict).toHaveAttribute("data-slip", "slip.trivial");
  await task.answer(n / leastFactor(n));
  await page.reload();
  await garbell.isIn("done");
  await garbell.visit("rho/practise?exercise=apart&seed=1");
  await task.answer(leastFactor(n));
  expect(await task.tally(key)).toEqual([1, 1]);

  await task.press("another");
  for (const count of [1, 2, 3]) {
    await expect(task.action("solve")).toBeHidden();
    await task.press("hint");
    await expect(page.locator(".hint")).toHaveCount(count);
  }
  await task.press("solve");
  expect(await task.tally(key)).toEqual([1, 2]);
  const shown = await task.givens();
  await garbell.press("play");
  await garbell.gives(`${leastFactor(shown.n)} * ${shown.n / leastFactor(shown.n)}`);
  await garbell.load("rho/practise");
  await expect(page.locator("a:has([data-done='1'])")).toHaveAttribute("data-exercise", "apart");
});

test("a mixed set keeps to the lessons chosen, and its link is the same on any device", async ({
  garbell,
  page,
  task,
}) => {
  await garbell.load("rho/do?n=91");
  await task.answer(4, "wrong");
  await garbell.visit("mixed");
  await garbell.press("none");
  await expect(task.action("start")).toHaveAttribute("aria-disabled", "true");
  for (const slug of ["sieve", "rho"]) await page.locator(`[data-lesson=${slug}]`).click();
  await task.press("start");
  const link = page.url().split("#/")[1];
  const sit = async () => {
    const statements = [];
    for (let place = 1; place <= 6; place += 1) {
      await expect(page.locator("h2").first()).toHaveText(`Exercise ${place} of 6`);
      statements.push(await task.statement.textContent());
      await task.press("skip");
    }
    return statements;
  };
  const first = await sit();
  const sources = await page
    .locator(".exercise-list li a")
    .evaluateAll((all) => all.map((a) => a.hash.split("/")[1]));
  expect(new Set(sources)).toEqual(new Set(["sieve", "rho"]));
  await page.evaluate(() => localStorage.clear());
  await garbell.load(link);
  expect(await sit()).toEqual(first);
});

test("every lesson's run and exercises can be shown to their end", async ({ garbell, page, task }) => {
  test.slow();
  const read = (selector, name) =>
    page.locator(selector).evaluateAll((all, name) => all.map((one) => one.dataset[name]), name);
  await garbell.load("mixed");
  const slugs = await read("[data-lesson]", "lesson");
  expect(slugs).toHaveLength(LESSONS.length);
  for (const slug of slugs) {
    await garbell.visit(`${slug}/practise`);
    const names = await read(".exercise-list [data-exercise]", "exercise");
    expect(names.length, slug).toBeGreaterThanOrEqual(3);
    for (const route of [
      `${slug}/do?`,
      ...names.map((name) => `${slug}/practise?exercise=${name}&seed=1&`),
    ]) {
      await garbell.visit(route);
      await expect(task.prompt, route).not.toBeEmpty();
      await garbell.visit(`${route}did=w`);
      await expect(task.ending, route).not.toBeEmpty();
      expect(await garbell.main.textContent(), route).not.toContain("@");
    }
  }
  expect(await page.evaluate(() => localStorage.getItem("garbell.progress"))).toBeNull();
});
