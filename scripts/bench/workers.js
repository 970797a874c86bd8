// One of the site's workers and a peer in plain JavaScript, each behind a function.

/** Runs in the page. */
async function start({ module, peerSource }) {
  const next = (worker, pick) =>
    new Promise((resolve, reject) => {
      worker.onerror = (event) => reject(new Error(event.message));
      worker.onmessage = ({ data }) => {
        if (data.Crashed) reject(new Error(data.Crashed));
        if (pick(data)) resolve(pick(data));
      };
    });
  const garbell = new Worker(`worker-loader.js?module=${module}`, { name: "bench" });
  await next(garbell, (reply) => reply.Ready);
  const script = `${peerSource}; onmessage = ({ data }) => postMessage(peer(...data));`;
  const peer = new Worker(URL.createObjectURL(new Blob([script])));
  window.ask = {
    garbell(job) {
      garbell.postMessage({ id: 0, job });
      return next(garbell, (reply) => reply.Update?.last && Object.values(reply.Update.update)[0]);
    },
    async inTurn(jobs) {
      const updates = [];
      for (const job of jobs) updates.push(await this.garbell(job));
      return updates;
    },
    peer(request) {
      peer.postMessage(request);
      return next(peer, (reply) => reply);
    },
  };
}

/**
 * `peerSource` defines a function `peer`. `garbell` takes a job and gives its last update, and `inTurn`
 * does so for many in one trip to the browser.
 */
export async function startWorkers(page, url, module, peerSource = "") {
  // Any of the site's files gives a worker its origin, and this one has no page to start.
  await page.goto(`${url}worker-loader.js`);
  await page.evaluate(start, { module, peerSource });
  const ask = (who, request) => page.evaluate(([who, request]) => window.ask[who](request), [who, request]);
  return {
    garbell: (job) => ask("garbell", job),
    inTurn: (jobs) => ask("inTurn", jobs),
    peer: (...request) => ask("peer", request),
  };
}

/**
 * Runs methods of src/wire/bench.rs: `trial` one on one n, and `trials` a list of such pairs.
 * Their products are written as the page would write them.
 */
export async function startTrials(page, url) {
  const { inTurn } = await startWorkers(page, url, "calculator");
  const ascending = ([a], [b]) => (BigInt(a) < BigInt(b) ? -1 : 1);
  const power = ([base, exponent]) => (exponent > 1 ? `${base}^${exponent}` : base);
  const written = (powers) => powers.toSorted(ascending).map(power).join(" * ");
  const trials = async (pairs) => {
    const updates = await inTurn(pairs.map(([n, method]) => ({ Try: { n: String(n), method } })));
    return updates.map((tried) => ({ ...tried, products: tried.products.map(written) }));
  };
  return { trials, trial: async (n, method) => (await trials([[n, method]]))[0] };
}

/** A worker's peak memory: WebAssembly memory never shrinks. */
export const wasmBytesOf = (worker) =>
  worker.evaluate("wasm_bindgen().then((wasm) => wasm.memory.buffer.byteLength)");

export const wasmBytes = (page) => wasmBytesOf(page.workers()[0]);
