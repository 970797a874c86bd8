// What the browser keeps for the site, as a test reads it, writes it and fills it.
import { readFileSync } from "node:fs";

export const sample = (name) => readFileSync(new URL(`../stored/${name}`, import.meta.url), "utf8");

/** A device after some weeks of use, as the entries of its two stores. */
export const USED = JSON.parse(sample("device-v1.json"));

export const entries = (page) => page.evaluate(() => ({ ...localStorage }));

/** Opens a file of the site that starts no page, and gives the device these entries. */
export async function furnish({ page, url }, { localStorage: lasting = {}, sessionStorage: ofTab = {} }) {
  await page.goto(`${url}theme.js`);
  await page.evaluate(
    ([lasting, ofTab]) => void (Object.assign(localStorage, lasting), Object.assign(sessionStorage, ofTab)),
    [lasting, ofTab],
  );
}

/** Leaves no room for one more character in `localStorage`. */
export function fill(page) {
  return page.evaluate(() => {
    let filler = "";
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem("filler", filler + "x".repeat(size));
        filler += "x".repeat(size);
      } catch {
        // It does not fit, so half as much is tried.
      }
    }
  });
}

/** The frozen batch, as a saved run. `padding` makes its last entry that many bytes longer. */
export function storedBatch(padding = 0) {
  const lines = sample("batch-v1.hex").trim().split("\n");
  const chunks = [lines.map((line) => Buffer.from(line, "hex").toString("base64"))];
  const record = { version: 1, id: "1", saved_at: 0, summary: { ms: 4000, digits_left: 1 } };
  return { link: "#/batch?kept=1", record, chunks, padding };
}

/** Puts these runs in IndexedDB, and gives back every record that it then has and each chunk's size. */
export function shelve(page, runs = []) {
  return page.evaluate(async (runs) => {
    const answer = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
    const opening = indexedDB.open("garbell.runs", 1);
    opening.onupgradeneeded = () => ["runs", "chunks"].map((name) => opening.result.createObjectStore(name));
    const transaction = (await answer(opening)).transaction(["runs", "chunks"], "readwrite");
    const bytes = (entry) => Uint8Array.from(atob(entry), (sign) => sign.charCodeAt(0));
    for (const { link, record, chunks = [], padding = 0 } of runs) {
      const journal = chunks.map((chunk) => chunk.map(bytes));
      if (padding) {
        const padded = new Uint8Array(journal.at(-1).at(-1).length + padding);
        padded.set(journal.at(-1).pop());
        journal.at(-1).push(padded);
      }
      transaction.objectStore("runs").put(record, link);
      journal.forEach((chunk, at) => transaction.objectStore("chunks").put(chunk, [record.id, at]));
    }
    const records = await answer(transaction.objectStore("runs").getAll());
    const chunks = await answer(transaction.objectStore("chunks").getAll());
    await new Promise((done) => (transaction.oncomplete = done));
    return { records, sizes: chunks.map((chunk) => chunk.reduce((sum, entry) => sum + entry.length, 0)) };
  }, runs);
}
