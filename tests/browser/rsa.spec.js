import { readFileSync } from "node:fs";
import { expect, test } from "./garbell.js";

const keyFile = (name) => readFileSync(new URL(`../keys/${name}`, import.meta.url), "utf8");
const winner = (garbell) => garbell.labels(".attack.hit");

async function paste(garbell, text) {
  await garbell.page.locator("[data-edit=key]").click();
  await garbell.field("key").fill(text);
  await garbell.press("accept");
}

test("the owner reads 42, and so does an attack on the same key", async ({ garbell }) => {
  await garbell.load("rsa?step=6");
  await garbell.reads("187");
  for (const number of ["15", "15", "42"]) {
    await garbell.press("next");
    await expect(garbell.labels(".token")).toHaveText(number);
  }
  await garbell.gives("42");
  await expect(garbell.labels(".value")).toHaveText(["187", "7", "15", "11", "17", "160", "23"]);
  await expect(garbell.figure).toContainText("textbook RSA, not for real secrets");
  await garbell.press("retry");
  await garbell.isAt(0);
  await expect(garbell.figure.locator(".cover")).toHaveCount(5);
  await garbell.press("end");
  await garbell.gives("11 * 17");

  await garbell.preset("text");
  await garbell.press("end");
  await garbell.gives("4787166014320763169");
  await expect(garbell.labels(".token")).toHaveText("“Bon dia!”");
});

test("each weak key falls to the attack that it is named for", async ({ garbell }) => {
  await garbell.load("rsa?n=5959");
  await garbell.reads("5959");
  for (const [preset, attack, result] of [
    ["close", "Fermat", "59 * 101"],
    ["smooth", "𝑝 − 1", "23 * 61"],
    ["shared", "Shared prime", "53 * 61"],
    ["wiener", "Wiener", "239 * 379"],
    ["small", "Rho", "100043 * 1000000000005719"],
    ["big", "Fermat", `${3n * 2n ** 1022n + 1037n} * ${3n * 2n ** 1022n + 2n ** 500n + 1341n}`],
    ["reused", "Shared prime", /^\d{154,155} \* \d{154,155}$/],
  ]) {
    await garbell.preset(preset);
    await garbell.press("end");
    await garbell.gives(result);
    await expect(winner(garbell)).toHaveText(attack);
    await expect(garbell.labels(".value.hit")).toHaveText("42");
  }
  await expect(garbell.figure.locator(".edge")).toHaveCount(2);
});

test("every lane gives up on a sound key, and pasted keys stay here", async ({ garbell, page }) => {
  await garbell.load("rsa");
  await garbell.preset("sound");
  await garbell.press("end");
  await garbell.gives("gave up");
  await expect(garbell.labels(".status")).toHaveText(Array(5).fill(/^gave up/));
  await expect(garbell.figure).toContainText("about 10¹⁵⁴ moves");

  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await paste(garbell, keyFile("rsa-1024.pem") + keyFile("rsa-2048.pub"));
  await expect(garbell.notes.first()).toContainText("2 keys were read on this device");
  await expect(garbell.labels(".value").first()).toContainText("1,024 bits");
  await garbell.labels(".modulus").last().click();
  await expect(garbell.labels(".value").first()).toContainText("2,048 bits");
  await paste(garbell, keyFile("rsa-1024.pub"));
  await expect(garbell.labels(".value").first()).toContainText("1,024 bits");
  await paste(garbell, keyFile("ed25519.pub"));
  await expect(garbell.alert).toContainText("Ed25519, not RSA");
  await paste(garbell, "-----BEGIN RSA PRIVATE KEY-----");
  await expect(garbell.alert).toContainText("can decrypt and sign as its owner");
  expect(requests.filter((url) => !url.endsWith(".woff2"))).toEqual([]);
});

test("bad parameters are explained, and a text stays a text", async ({ garbell }) => {
  await garbell.load("rsa?mode=primes&e=5");
  await expect(garbell.alert).toContainText("5 and 160 share the factor 5");
  await garbell.alert.getByRole("button", { name: "7" }).click();
  await garbell.isAt(0);
  await garbell.type("q", "11");
  await expect(garbell.alert).toContainText("The primes must differ");
  await garbell.visit(`rsa?bits=32&message=${encodeURIComponent("<b>x")}&step=end`);
  await expect(garbell.field("mode")).toHaveValue("random");
  await expect(garbell.labels(".token")).toHaveText("“<b>x”");
});
