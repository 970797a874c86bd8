// A private key is refused wherever it is put, and no part of it outlasts the refusal.
import { generateKeyPairSync } from "node:crypto";
import { expect, test } from "./garbell.js";

const { privateKey, publicKey } = generateKeyPairSync("rsa", { modulusLength: 1024 });
const PEM = privateKey.export({ type: "pkcs1", format: "pem" });
const BARE = privateKey.export({ type: "pkcs8", format: "der" }).toString("base64");
const JWK = JSON.stringify(privateKey.export({ format: "jwk" }));
/** Runs of letters and digits, which no escaping in a link or in JSON would change. */
const PIECES = [PEM, BARE, JWK].flatMap((text) => text.match(/[A-Za-z0-9]{16}/g));

const asFile = (text) => ({ name: "id_rsa", mimeType: "text/plain", buffer: Buffer.from(text) });

async function storage() {
  const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const stored = [{ ...localStorage }, { ...sessionStorage }, document.cookie];
  for (const { name } of await indexedDB.databases()) {
    const base = await done(indexedDB.open(name));
    for (const store of base.objectStoreNames) {
      stored.push(await done(base.transaction(store).objectStore(store).getAll()));
    }
    base.close();
  }
  return JSON.stringify(stored, (_, value) =>
    ArrayBuffer.isView(value) ? new TextDecoder().decode(value) : value,
  );
}

/** Records every address and request. It gives the check that neither they nor storage had the key. */
async function watch({ page }) {
  const seen = [];
  page.on("framenavigated", (frame) => seen.push(frame.url()));
  page.on("request", (request) => seen.push(request.url(), request.postData()));
  return async () => {
    await page.reload();
    seen.push(await page.evaluate(storage));
    const all = seen.join("\n");
    expect(all).toContain(".wasm");
    expect(PIECES.filter((piece) => all.includes(piece))).toEqual([]);
    return all;
  };
}

async function refuses(garbell) {
  await expect(garbell.alert).toContainText("That is a private key. Whoever sees it");
}

test("a lesson refuses a private key in any input, and goes on working", async ({ garbell, page }) => {
  const nothingLeaked = await watch(garbell);
  await garbell.load("rho?n=8051");
  for (const text of [PEM, BARE, JWK]) {
    await garbell.type("n", text);
    await refuses(garbell);
    await garbell.isIn("refused");
    await garbell.type("n", "8051");
    await garbell.isAt(0);
  }
  await page.goBack();
  await refuses(garbell);

  await garbell.visit("certificates?mode=check");
  await page.locator("[data-edit=certificate]").click();
  await page.locator("input[type=file]").setInputFiles(asFile(PEM));
  await refuses(garbell);
  await page.locator("[data-edit=certificate]").click();
  await expect(garbell.field("certificate")).toHaveValue("");
  await garbell.field("certificate").fill(BARE);
  await garbell.press("accept");
  await refuses(garbell);
  await garbell.field("mode").selectOption({ index: 0 });
  await garbell.isAt(0);
  expect(await nothingLeaked()).toContain("n=--PRIVATE%20KEY--");
});

test("the RSA lesson reads the public half on the device, and refuses the other", async ({
  garbell,
  page,
}) => {
  const requests = [];
  page.on("request", (request) => requests.push(`${request.method()} ${request.url()}`));
  const nothingLeaked = await watch(garbell);
  const open = async (text) => {
    await page.locator("[data-edit=key]").click();
    await page.locator("input[type=file]").setInputFiles(asFile(text));
  };
  const published = publicKey.export({ type: "spki", format: "pem" });
  await garbell.load("rsa?mode=pasted");
  await open(published + PEM);
  await refuses(garbell);
  await garbell.visit("rsa");
  await garbell.type("message", BARE);
  await refuses(garbell);
  await nothingLeaked();

  await garbell.visit("rsa?mode=pasted");
  requests.length = 0;
  await open(published);
  const modulus = Buffer.from(publicKey.export({ format: "jwk" }).n, "base64url").toString("hex");
  await garbell.reads(BigInt(`0x${modulus}`).toString());
  const isLateFile = (request) => /^GET \S+(\.woff2|\/offline\/\w+\.js\?v=\w{16})$/.test(request);
  expect(requests.filter((request) => !isLateFile(request))).toEqual([]);
});

test("a private key is taken out of a link that arrives with one", async ({ garbell, page }) => {
  await garbell.load(`rho?n=${encodeURIComponent(PEM)}`);
  await refuses(garbell);
  expect(page.url()).toMatch(/#\/rho\?n=--PRIVATE%20KEY--$/);
});

test("the factoring pages and the notebook keep no private key", async ({ garbell, page }) => {
  const nothingLeaked = await watch(garbell);
  await garbell.load("factor");
  await garbell.type("n", BARE);
  await refuses(garbell);

  await garbell.visit("batch");
  await page.locator("input[type=file]").setInputFiles(asFile(PEM));
  await refuses(garbell);

  await garbell.visit("notebook?new=1");
  await garbell.field("cell").fill("n = 8051");
  await page.keyboard.insertText(PEM);
  await refuses(garbell);
  await expect(garbell.field("cell")).toHaveValue("n = 8051");
  await garbell.press("dismiss");
  await garbell.press("share");
  await garbell.field("title").fill(BARE);
  await refuses(garbell);
  await garbell.press("dismiss");
  await garbell.press("notebooks");
  await page.locator("input[type=file]").setInputFiles(asFile(PEM));
  await refuses(garbell);
  expect(await nothingLeaked()).toContain("n = 8051");
});
