// What a page holds once its garbage is collected, and how long it has kept its reader waiting.
import { wasmBytesOf } from "./workers.js";

/** Runs in the page before it loads. */
function watchPauses() {
  window.longestPause = 0;
  new PerformanceObserver((tasks) => {
    window.longestPause = Math.max(window.longestPause, ...tasks.getEntries().map((task) => task.duration));
  }).observe({ type: "longtask" });
}

const sum = (values) => values.reduce((total, value) => total + value, 0);

async function pageWasmBytes(session) {
  const objectGroup = "memories";
  const expression = "WebAssembly.Memory.prototype";
  const prototype = await session.send("Runtime.evaluate", { expression, objectGroup });
  const { objects } = await session.send("Runtime.queryObjects", {
    prototypeObjectId: prototype.result.objectId,
    objectGroup,
  });
  const { result } = await session.send("Runtime.callFunctionOn", {
    objectId: objects.objectId,
    functionDeclaration: "function () { return this.map((memory) => memory.buffer.byteLength); }",
    returnByValue: true,
  });
  await session.send("Runtime.releaseObjectGroup", { objectGroup });
  return sum(result.value);
}

/** Call it before the page loads. `timed` does some work, and gives its time, longest pause and footprint. */
export async function gauge(page) {
  await page.addInitScript(watchPauses);
  const session = await page.context().newCDPSession(page);

  async function footprint() {
    // Rust's closures are freed by finalisers, which run after one collection and make garbage for the next.
    for (let round = 0; round < 3; round++) {
      await session.send("HeapProfiler.collectGarbage");
      await page.waitForTimeout(100);
    }
    const { usedSize } = await session.send("Runtime.getHeapUsage");
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    // A peer in plain JavaScript is none of the site's.
    const workers = page.workers().filter((worker) => worker.url().includes("module="));
    return {
      heap: usedSize,
      pageWasm: await pageWasmBytes(session),
      workerWasm: sum(await Promise.all(workers.map(wasmBytesOf))),
      nodes,
      listeners: jsEventListeners,
      workers: workers.length,
    };
  }

  return async function timed(work) {
    await page.evaluate(() => (window.longestPause = 0));
    const start = performance.now();
    await work();
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    const ms = performance.now() - start;
    return { ms, pause: await page.evaluate(() => window.longestPause), ...(await footprint()) };
  };
}
