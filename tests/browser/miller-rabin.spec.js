import { PHONE, expect, test } from "./garbell.js";

test("base 12 drops to 1 from 14, and the X-ray shows 5 and 13 out of step", async ({ garbell }) => {
  await garbell.load("miller-rabin");
  for (const equation of ["64=26⋅1", "121≡12", "122≡14", "gcd(13,n)=13"]) {
    await expect(garbell.result).toHaveCount(0);
    await garbell.press("next");
    await expect.poll(() => garbell.equation.textContent().then(visible)).toContain(equation);
  }
  await garbell.gives("composite");
  await garbell.traces(["12 0 12", "12 1 14", "12 2 1"]);
  await expect(garbell.figure.locator(".bolt")).toHaveCount(1);

  await garbell.press("xray");
  await expect(garbell.labels(".p")).toHaveText(["2", "−1", "1", "mod 5"]);
  await expect(garbell.labels(".q")).toHaveText(["−1", "1", "1", "mod 13"]);
});

/** MathML's text, without its spaces and invisible operators. */
function visible(text) {
  return text.replace(/[\s\u2061-\u2064]/g, "");
}

test("the presets", async ({ garbell, page }) => {
  const conclusion = page.locator(".conclusion");
  await garbell.load("miller-rabin");
  await garbell.preset("prime");
  await garbell.press("event");
  await garbell.traces(["2 0 8", "2 1 64", "2 2 22", "2 3 −1"]);
  await garbell.press("end");
  await garbell.gives("no witness");
  await expect(conclusion).toContainText(/in 5.rounds/);

  await garbell.preset("carmichael");
  await garbell.finish(5, "composite");
  await expect(conclusion).toContainText("the factor 33");

  await garbell.preset("failure");
  await garbell.finish(4, "composite");
  await garbell.traces(["2 0 1", "3 0 1565", "3 1 1013"]);
  await expect(conclusion).toContainText("no factor");

  await garbell.preset("big");
  await garbell.finish(14, "composite");
  await expect(garbell.figure).toContainText(/11.liars/);
});

test("random bases catch what a fixed list missed", async ({ garbell }) => {
  await garbell.load("miller-rabin?n=3825123056546413051&g=2&rounds=11&step=end");
  await garbell.gives("no witness");
  await garbell.press("retry");
  await garbell.isAt(0);
  await garbell.press("end");
  await garbell.gives("composite");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a long chain runs downwards and folds", async ({ garbell }) => {
    await garbell.load("miller-rabin?n=2^128+1&g=3&step=40");
    await expect(garbell.figure).toContainText("+36");
    const discs = garbell.figure.locator(".node.ink");
    await expect(discs).toHaveCount(3);
    const [first, last] = [await discs.first().boundingBox(), await discs.last().boundingBox()];
    expect(last.x).toBeCloseTo(first.x, 0);
    expect(last.y).toBeGreaterThan(first.y);
  });
});
