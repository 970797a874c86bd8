// Pages that share no cache, storage or process, and the memory that theirs takes.
import { readFile } from "node:fs/promises";
import { peakResidentSize } from "./peers.js";

export async function inNewPage(browser, use) {
  const page = await browser.newPage({ viewport: { width: 1024, height: 768 }, serviceWorkers: "block" });
  try {
    return await use(page);
  } finally {
    await page.close();
  }
}

/** The processes that hold pages. One holds a page with all its workers. */
export async function rendererIds(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  await session.detach();
  return processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
}

/** The peak resident size of each renderer, by process. Linux only. */
export async function rendererPeaks(browser) {
  const peak = async (id) => [
    id,
    peakResidentSize(await readFile(`/proc/${id}/status`, "utf8").catch(String)),
  ];
  return new Map(await Promise.all((await rendererIds(browser)).map(peak)));
}

/** The earlier and later peaks of the renderer that has grown most. */
export function mostGrown(earlier, later) {
  const pairs = [...later].map(([id, peak]) => [earlier.get(id), peak]).filter(([from, to]) => from <= to);
  return pairs.toSorted(([a, b], [c, d]) => d - c - (b - a))[0] ?? [NaN, NaN];
}
