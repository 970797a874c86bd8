import { BIG_RHO, PHONE, expect, test } from "./garbell.js";

const PAIRS = ["1 5 26 1", "2 26 336 1", "3 677 3361 1", "4 336 900 1", "5 2092 3171 83"];

test.describe("on a phone", () => {
  test.use(PHONE);

  test("7387 splits, forwards and backwards", async ({ garbell, page }) => {
    await garbell.open("rho?n=7387");
    await garbell.isAt(0);
    for (const [index, row] of PAIRS.entries()) {
      await page.locator("[data-action=next]").tap();
      await garbell.isAt(index + 1);
      await garbell.traces([row]);
    }
    await garbell.gives("83 * 89");
    await expect(garbell.equation).toContainText(/1079,𝑛\)=83|1079,n\)=83/);
    await expect(garbell.main).toContainText(/15.evaluations/);
    for (const step of [4, 3, 2, 1]) {
      await page.locator("[data-action=back]").tap();
      await garbell.isAt(step);
      await garbell.traces(PAIRS.slice(0, step));
      await expect(garbell.result).toHaveCount(0);
    }
  });

  test("the X-ray shows one prime at a time", async ({ garbell, page }) => {
    await garbell.load("rho?xray=1&step=3");
    await expect(garbell.figure.locator(".node")).toHaveCount(9);
    await page.locator("[data-action=prime]").tap();
    await expect(garbell.figure.locator(".node")).toHaveCount(14);
    await garbell.isAt(3);
  });
});

test("the X-ray curls the sequence modulo 83 and 89", async ({ garbell }) => {
  await garbell.load("rho?step=4");
  await expect(garbell.figure).not.toContainText("83");
  await garbell.press("xray");
  await expect(garbell.figure).toContainText("the algorithm cannot see this");
  await expect(garbell.labels(".p")).toHaveText([
    "mod 83",
    /𝐾 = 4.*𝑇 = 5/,
    ..."2 5 26 13 4 17 41 22 70".split(" "),
  ]);
  await expect(garbell.labels(".q").nth(1)).toContainText("𝑇 = 14");
  await garbell.isAt(4);
});

test("Brent takes 12 evaluations", async ({ garbell }) => {
  await garbell.load("rho?step=2");
  await garbell.field("method").selectOption("brent");
  await garbell.isAt(0);
  await garbell.finish(12, "83 * 89");
  await garbell.traces(["12 1599 7160 83"]);
  await expect(garbell.main).toContainText(/12.evaluations/);
});

test("the small presets", async ({ garbell, page }) => {
  await garbell.load("rho?xray=1");
  await garbell.preset("larger");
  await garbell.finish(3, "83 * 97");
  await expect(garbell.figure).toContainText(/mod 97𝐾 = 1.*𝑇 = 3.*gcd = 97/);

  await garbell.preset("failure");
  await garbell.finish(3, "(703)");
  await expect(page.locator(".standing")).toHaveText("gave up");
  await expect(garbell.labels().filter({ hasText: /𝐾 = 3.*𝑇 = 1/ })).toHaveCount(2);
  await garbell.press("retry");
  await garbell.isAt(0);
  await expect(garbell.field("a")).toHaveValue("2");
  await garbell.finish(3, "19 * 37");
  await expect(garbell.figure).toContainText("gcd = 19");

  await garbell.preset("rivals");
  await garbell.finish(6, "(901)");
  await garbell.field("method").selectOption("brent");
  await garbell.isAt(0);
  await garbell.finish(9, "17 * 53");
  await expect(garbell.figure).toContainText("gcd = 53");
});

test("the big preset runs to its end, and back to any step", async ({ garbell, page }) => {
  await garbell.load("rho?xray=1");
  await garbell.preset("big");
  await garbell.finish(828566, "538736922377 * 304821096639811");
  await expect(garbell.figure).toContainText(/𝐾 = 747,860.*𝑇 = 828,566/);

  let tortoise = 2n;
  for (let k = 0; k < 500_001; k++)
    tortoise = (tortoise * tortoise + 1n) % (538736922377n * 304821096639811n);
  await page.getByRole("slider").fill("500001");
  await garbell.isAt(500001);
  await expect(page.locator(".trace tbody tr:last-child .long").first()).toHaveAttribute(
    "data-whole",
    String(tortoise),
  );

  await garbell.load(`rho?n=${BIG_RHO}&method=brent&step=end`);
  await garbell.isAt(1877141);
});

test("on a huge n the X-ray waits for rho to find a prime", async ({ garbell }) => {
  await garbell.load("rho?n=83*(2^9689-1)&xray=1");
  await expect(garbell.figure).toContainText("once a prime of n is known");
  await expect(garbell.notes).toContainText("has not been checked");
  await garbell.press("end");
  await garbell.isAt(5);
  await expect(garbell.figure).toContainText("mod 83");
});

test("a step opens into the markers' moves and Euclid's divisions", async ({ garbell }) => {
  await garbell.load("rho?step=5&sub=1");
  const moves = [/9002\+1≡4818/, /48182\+1≡3171/, /3362\+1≡2092/];
  for (const equation of [...moves, "7387=6⋅1079+913", "1079=1⋅913+166", "913=5⋅166+83", "166=2⋅83+0"]) {
    await expect(garbell.equation).toContainText(equation);
    await expect(garbell.result).toHaveCount(0);
    await garbell.press("next");
  }
  await garbell.gives("83 * 89");
});

test("a seed gives one run, for good", async ({ garbell, page }) => {
  // The first two words of xoshiro256++ from seed 0, cut to 13 bits.
  const [a, x0] = [5987356902031041503n % 8192n, 7051070477665621255n % 8192n];
  await garbell.load("rho?a=?&x0=?&seed=0");
  await expect(page.locator(".echo")).toContainText(new RegExp(`a.= ${a} x₀.= ${x0}`));

  await (await garbell.drawer("settings")).getByText("Draw at random").click();
  await expect(page).toHaveURL(/seed=[1-9]/);
  await garbell.settled();
  const drawn = await page.locator(".echo").textContent();
  await page.reload();
  await expect(page.locator(".echo")).toHaveText(drawn);
});

test("special numbers are explained", async ({ garbell }) => {
  for (const [n, result, note] of [
    ["-7387", "-1 * 83 * 89", /sign/],
    ["101", "101", /is prime/],
    ["2", "2", /is prime/],
    ["14", "2 * 7", /even/],
    ["25", "(25)", /perfect power/],
  ]) {
    await garbell.open(`rho?n=${n}&step=end`);
    await garbell.gives(result);
    await expect(garbell.notes).toHaveText(note);
  }
  for (const [n, cause] of [
    ["0", /Zero/],
    ["1", /units/],
    ["2^61-1", /is prime/],
    ["2^127-1", /no witness/],
    ["304821096639811^2", /perfect power/],
  ]) {
    await garbell.open(`rho?n=${n}&step=end`);
    await expect(garbell.alert).toHaveText(cause);
    await garbell.isIn("refused");
  }
});
