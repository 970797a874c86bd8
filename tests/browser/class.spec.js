// "A class": the ready lecture on rho, from a clicker, at 1024 × 768, with the server stopped.
import { expect, test } from "./offline.js";
import { Clicker } from "./presenter.js";
import { scan } from "./qr.js";

test("a class on rho", async ({ unplugged: garbell, page }) => {
  const clicker = new Clicker(garbell);
  const fits = async () => expect(await clicker.faults()).toEqual([]);
  async function nextUntil(locator) {
    while (!(await locator.isVisible())) {
      await expect(clicker.strip).not.toHaveAttribute("data-stop", "end");
      await clicker.next();
    }
    await fits();
  }
  const xray = garbell.figure.getByText("the algorithm cannot see this");

  await garbell.visit("rho");
  await page.locator("[data-tool=present]").click();
  await expect(clicker.remark).toContainText("7387");
  await clicker.rests();

  await test.step("7387 with the X-ray off", async () => {
    await garbell.reads("7387");
    await clicker.next(5);
    await garbell.gives("83 * 89");
    await garbell.traces(["5 2092 3171 83"]);
    await clicker.next();
    await expect(clicker.remark).toContainText("Why did a gcd work?");
    await expect(xray).toBeHidden();
    await fits();
  });

  await test.step("the same run with the X-ray on", async () => {
    await clicker.next();
    await expect(xray).toBeVisible();
    await garbell.reads("7387");
    await garbell.isAt(0);
  });

  await test.step("the meeting step, held while the room votes", async () => {
    await nextUntil(clicker.question);
    await expect(clicker.question).toContainText("meet");
    await clicker.next();
    await expect(clicker.remark).toContainText("Vote now");
    // Many clickers have a button that sends these two by turns.
    await clicker.press("F5");
    await clicker.press("Escape");
    await expect(clicker.question).toHaveAttribute("data-prediction", "open");
    await garbell.isAt(2);
    await clicker.next();
    await expect(clicker.question.locator("b")).toHaveText("5.");
    await fits();
  });

  await test.step("a blank screen for the proof, and the same step after it", async () => {
    await clicker.next();
    const stop = await clicker.strip.getAttribute("data-stop");
    await clicker.press(".");
    expect(await clicker.blackout.boundingBox()).toEqual({ x: 0, y: 0, width: 1024, height: 768 });
    await clicker.next();
    await expect(clicker.blackout).toBeHidden();
    await clicker.isAt(stop, 5);
  });

  await test.step("the failure on 703", async () => {
    await clicker.next();
    await garbell.reads("703");
    await clicker.next(3);
    await garbell.isAt(3);
    await expect(garbell.main.locator(".standing.gave-up")).toBeVisible();
    await expect(garbell.main.locator(".trace tbody td").last()).toHaveText("703");
    await fits();
  });

  await test.step("a number from the room", async () => {
    await nextUntil(clicker.remark.getByText("call out"));
    await clicker.next();
    const stop = await clicker.strip.getAttribute("data-stop");
    await page.keyboard.type("10403\n");
    await garbell.reads("10403");
    // Nobody presses anything, and it steps.
    await expect(garbell.main).not.toHaveAttribute("data-step", "0");
    await clicker.offers("result");
    await clicker.next();
    await garbell.gives("101 * 103");
    await clicker.next();
    await garbell.reads("8051");
    await clicker.isAt(stop, 1);
  });

  await test.step("the experiment", async () => {
    await nextUntil(page.locator(".strip[data-next=plot]"));
    await expect(page.locator(".guesses")).toBeVisible();
    await fits();
    await clicker.next();
    await expect(page.locator(".nearest")).toContainText("nearest curve is C");
    await expect(page.locator(".finding")).toContainText(/slope is 0\.(4[5-9]|5)/);
    await fits();
  });

  await test.step("a QR code for homework", async () => {
    await clicker.next();
    await expect(clicker.qr).toBeVisible();
    await expect(clicker.remark).toContainText("Homework");
    await expect.poll(() => scan(page)).toBe(`${garbell.url}#/rho?step=3&lang=en`);
    await clicker.next();
    await expect(clicker.qr).toBeHidden();
    await expect(page.getByRole("status")).toHaveText("End of the lecture");
  });

  expect(
    await page.evaluate(() => [localStorage["garbell.progress"], localStorage["garbell.place"]]),
  ).toEqual([undefined, undefined]);
});
