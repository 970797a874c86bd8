// One of the site's workers and a peer in plain JavaScript, each behind a function.

/** Runs in the page. */
async function start({ module, peerSource }) {
  const next = (worker, pick) =>
    new Promise((resolve, reject) => {
      worker.onerror = (event) => reject(new Error(event.message));
      worker.onmessage = ({ data }) => pick(data) && resolve(pick(data));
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
    peer(request) {
      peer.postMessage(request);
      return next(peer, (reply) => reply);
    },
  };
}

/** `peerSource` defines a function `peer`. `garbell` takes a job, and gives its last update. */
export async function startWorkers(page, url, module, peerSource) {
  await page.goto(`${url}#/factor`);
  await page.evaluate(start, { module, peerSource });
  const ask = (who, request) => page.evaluate(([who, request]) => window.ask[who](request), [who, request]);
  return { garbell: (job) => ask("garbell", job), peer: (...request) => ask("peer", request) };
}
