import { PHONE, RSA_100 } from "./garbell.js";
import { expect, running, test } from "./notebook.js";

test("a link runs its lines, and a fault stays in its cell", async ({ garbell, notebook, page }) => {
  await garbell.load(
    running("n = 2^67-1", "1 + nonsense(3)", "factor(n)", "isprime(n)", 'print("<i>x</i>"); 1'),
  );
  await garbell.isIn("done");
  await notebook.gives(["147573952589676412927", "193707721 * 761838257287", "composite", "1"]);
  await expect(garbell.result.first()).toHaveAttribute("data-ms", /^\d+\.\d$/);
  await expect(notebook.cells.nth(1).getByRole("alert").locator("mark")).toHaveText("nonsense");
  await expect(page.locator(".printed")).toHaveText("<i>x</i>");
  await garbell.load(running("1/0"));
  await garbell.isIn("refused");
  await garbell.load(running(...Array(2001).fill("1")));
  await expect(garbell.alert).toContainText("2,000");
  await garbell.isIn("refused");
});

test("a variable is followed however it is set", async ({ garbell, notebook }) => {
  await garbell.load(running("Timing[x = 5]", "In[2]:= a = b = x", "b + 1", 'print("x =", 1)'));
  await notebook.gives(["5", "5", "6", "x = 1"]);
  await notebook.sources.first().fill("Timing[x = 7]");
  await notebook.gives(["x = 1"]);
  await notebook.run(2);
  await notebook.gives(["7", "7", "8", "x = 1"]);
});

test("a result is current only while the cells that it rests on are", async ({ garbell, notebook }) => {
  await garbell.load(running("n = 5", "m = n + 1", "2 * m", "7"));
  await notebook.sources.first().fill("n = 6");
  await notebook.gives(["7"]);
  await expect(notebook.cells.nth(2)).toContainText("Out of date");
  await notebook.run(2);
  await notebook.gives(["6", "7", "14", "7"]);
  await notebook.run(3, "n = 100");
  await notebook.run(1);
  await notebook.gives(["6", "7", "100"]);
  await notebook.run(0, "n = 1/0");
  await notebook.run(1);
  await expect(notebook.cells.nth(1).getByRole("alert")).toContainText("from cell 1");
});

test("a long notebook is whole, in order and run to its end once its state is done", async ({
  garbell,
  notebook,
}) => {
  const sums = Array.from({ length: 150 }, (_, k) => String((k * (k + 1)) / 2));
  await garbell.load(running(...sums.map((_, k) => (k ? `s = s + ${k}` : "s = 0"))));
  expect(await notebook.results()).toEqual(sums);
  await notebook.sources.nth(100).fill("s = 0");
  await notebook.gives(sums.slice(0, 100));
});

test("cells are added, moved, deleted and brought back", async ({ garbell, notebook, page }) => {
  await garbell.load("notebook");
  await garbell.isIn("idle");
  await notebook.run(0, "1");
  await page.keyboard.type("2");
  await notebook.press("up", notebook.cells.nth(1));
  await notebook.holds(["2", "1"]);
  await notebook.press("insert", notebook.cells.first());
  await page.keyboard.type("3");
  await notebook.press("delete", notebook.cells.first());
  await notebook.holds(["3", "1"]);
  await notebook.press("undo");
  await notebook.press("run-all");
  await notebook.gives(["2", "3", "1"]);
});

test("Stop keeps what was found, and a lost variable is set again", async ({ garbell, notebook, page }) => {
  await garbell.open(running("n = 6", `factor(n * ${RSA_100})`, "n + 1"));
  await expect(notebook.cells.nth(1).locator(".at-work")).toContainText(/\d/);
  await garbell.press("stop");
  await garbell.isIn("stopped");
  await notebook.gives(["6", `2 * 3 * (${RSA_100})`]);
  await page.workers()[0].evaluate(() => setTimeout(() => self.close()));
  await expect(garbell.alert).toContainText("stopped unexpectedly");
  await notebook.run(2);
  await notebook.gives(["6", "7"]);
});

test("a long result is folded, and whole in its mark", async ({ garbell, notebook }) => {
  await garbell.load(running("LlistaDePrimers(10^6)"));
  await expect(notebook.cells).toContainText("78,498 entries");
  await expect(garbell.result).toHaveText(/^\s*\[2, 3, 5, .{200,280}, 999983\]\s*$/);
  expect((await notebook.results())[0].split(", ")).toHaveLength(78498);
  await notebook.press("fold");
  await expect(garbell.result).toContainText("7919, 7927");
});

test("a result leads to its lesson, and is still there on return", async ({ garbell, notebook, page }) => {
  await garbell.load("notebook");
  await notebook.run(0, "parts = PollardRho[8051, 100, 20]");
  await page.getByRole("link", { name: "Watch this" }).click();
  await garbell.reads("8051");
  await notebook.comeBack();
  await notebook.gives(["[83, 97]"]);
  await notebook.press("add");
  await notebook.run(1, "parts[0]");
  await notebook.gives(["[83, 97]", "83"]);
});

test("a text goes through RSA, and an attack can be stopped", async ({ garbell, notebook }) => {
  await garbell.open(
    running(
      "p, q = rsa_primes(256); n, e, d = rsa_key(p, q, 65537); e",
      'number_to_text(rsa_decrypt(rsa_encrypt("Adéu, l’estiu", e, n), d, n))',
      "[ECM(2^67 - 1, 500, 100) == QuadraticSieve(2^67 - 1), Wiener(90581, 17993)]",
      "rsa_attack(n, e, 10^8)",
    ),
  );
  await expect(notebook.cells.nth(3).locator(".at-work")).toContainText("Attacking");
  await garbell.press("stop");
  await garbell.isIn("stopped");
  await notebook.gives(["65537", '"Adéu, l’estiu"', "[true, [239, 379, 5]]"]);
});

test("names are completed, and the help's examples run", async ({ garbell, notebook, page }) => {
  await garbell.load("notebook");
  await notebook.sources.pressSequentially("powm");
  await expect(page.getByRole("option")).toContainText("powmod(g, e, n)");
  await page.keyboard.press("Tab");
  await page.keyboard.type("2, 10, ");
  await expect(page.getByRole("note")).toContainText("powmod(g, e, n)");
  await page.keyboard.type("1000)");
  await notebook.run(0);
  await notebook.gives(["24"]);
  await notebook.press("help");
  await garbell.field("search").fill("primepi");
  await notebook.press("try", notebook.drawer);
  await expect(garbell.result).toHaveCount(2);
});

test("a ready notebook's commentary follows the language", async ({ garbell, notebook, page }) => {
  await garbell.load("notebook");
  await expect(page.locator(".chapters a")).toHaveCount(5);
  await page.locator(".chapters a").first().click();
  const commentary = page.locator(".cell .prose").first();
  const english = await commentary.textContent();
  await notebook.run(0);
  await expect(garbell.result).toHaveCount(1);
  await page.getByRole("button", { name: "Català" }).click();
  await expect(commentary).not.toHaveText(english);
  await expect(garbell.result).toHaveCount(1);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a call is typed and run by touch", async ({ garbell, notebook, page }) => {
    await garbell.load("notebook");
    await notebook.sources.tap();
    await page.keyboard.type("isp");
    await page.getByRole("option").first().tap();
    for (const name of [..."2^7-1)", "Run"]) {
      await page.locator(".phone-keys").getByRole("button", { name, exact: true }).tap();
    }
    await notebook.holds(["isprime(2^7-1)"]);
    await notebook.gives(["prime"]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
