import { expect, test } from "./garbell.js";

test("11 leads to 67 and then to 3083", async ({ garbell, page }) => {
  await garbell.load("building-primes");
  await garbell.press("next");
  await garbell.traces(["3 67 prime"]);
  await garbell.finish(9, "3083");
  await garbell.traces(["22 2949 small factor", "23 3083 prime"]);
  await expect(garbell.labels(".factor")).toHaveCount(7);
  await expect(page.locator(".standing")).toHaveText("proved prime");
  await expect(page.locator("[data-export]")).toHaveCount(2);
});

test("the presets", async ({ garbell, page }) => {
  await garbell.load("building-primes");
  await garbell.preset("further");
  await garbell.finish(11, "2108773");

  await garbell.preset("unlucky");
  await garbell.finish(2, "683");
  await garbell.traces(["11 683 unlucky base", "11 683 prime"]);

  await garbell.preset("failure");
  await garbell.finish(1, "not proved");
  await expect(page.locator("[data-export]")).toHaveCount(0);

  await garbell.preset("big");
  await garbell.finish(175, /^\d{68}618806179$/);
});

test("a composite start is refused, with a prime to take instead", async ({ garbell }) => {
  await garbell.load("building-primes?n=15");
  await expect(garbell.alert).toContainText("15 is composite");
  await garbell.alert.getByRole("button", { name: "17" }).click();
  await garbell.reads("17");
});
