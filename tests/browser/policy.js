// What the site's Content-Security-Policy and the single file's must both stop.
import { expect } from "./garbell.js";

/** Adds a script, a handler and a style sheet, as markup that had escaped from a field would. */
export async function blocksInjectedCode(page, violations) {
  await page.evaluate(() => {
    const markup = `<script>window.ran = "script"</script>
      <style>main { display: none }</style>
      <button id="bait" onclick="window.ran = 'handler'"></button>`;
    document.body.append(document.createRange().createContextualFragment(markup));
    document.getElementById("bait").click();
  });
  await expect.poll(() => violations.length).toBe(3);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  await expect(page.locator("main")).toBeVisible();
  violations.length = 0;
}
