// Every ready lecture runs to its end by Next alone, fits the screen, and reads from the back row.
import { LESSONS, expect, test } from "./garbell.js";
import { Clicker, PROJECTOR, WIDE_SCREEN, faults } from "./presenter.js";

/** Runs in the page, which spares a round trip for each of some thousand presses. */
async function pressToTheEnd() {
  const [strip, found] = [document.querySelector(".strip").dataset, []];
  const isLoading = () => "waiting" in strip || !document.querySelector("main > *");
  for (;;) {
    do await new Promise((done) => setTimeout(done));
    while (isLoading());
    if (strip.stop === "end") return found;
    const seen = [...document.querySelectorAll("main [role=alert]")].map((alert) => alert.textContent);
    if ("detour" in strip) seen.push("a detour");
    // The margin is at its fullest at a question, an answer or a stop's last step.
    if (strip.next !== "step") {
      await document.fonts.ready.then(() => new Promise(requestAnimationFrame));
      seen.push(...window.faults());
    }
    found.push(...seen.map((fault) => `stop ${strip.stop}, ${location.hash}: ${fault}`));
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", bubbles: true }));
  }
}

async function ready(garbell) {
  const all = await (await garbell.page.request.get(`${garbell.url}text/en/lectures.json`)).json();
  return all.map(({ name }) => name);
}

test.use({ contextOptions: { reducedMotion: "reduce" } });

for (const [kind, language] of [
  ["lesson", "ca"],
  ["chapter", "es"],
]) {
  test(`each ${kind}'s lecture runs to its end`, async ({ garbell, page }) => {
    test.slow();
    await page.addInitScript(`window.faults = ${faults}`);
    const names = (await ready(garbell)).filter(
      (name) => name.startsWith("chapter") === (kind === "chapter"),
    );
    expect(names.length).toBeGreaterThanOrEqual(kind === "lesson" ? LESSONS.length : 5);
    const found = [];
    for (const name of names) {
      await garbell.open(`lecture?ready=${name}&lang=${language}&present=1`);
      await new Clicker(garbell).isAt(1);
      found.push(...(await page.evaluate(pressToTheEnd)).map((fault) => `${name}, ${fault}`));
    }
    expect(found).toEqual([]);
  });
}

test("each lesson's verdict fits both screens", async ({ garbell, page }) => {
  const clicker = new Clicker(garbell);
  for (const slug of (await ready(garbell)).filter((name) => !name.startsWith("chapter"))) {
    await clicker.present(`${slug}?step=end`);
    await expect(garbell.result).toBeVisible();
    for (const size of [WIDE_SCREEN, PROJECTOR]) {
      await page.setViewportSize(size);
      await expect.poll(() => clicker.faults(), { message: `${slug} at ${size.width}` }).toEqual([]);
    }
  }
});
