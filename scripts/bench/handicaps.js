// A slow link and a slow processor. Chromium's own throttles spare its workers, which these do not.
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker, isMainThread, workerData } from "node:worker_threads";

const PACKET_BYTES = 1460;
const TURN_MS = 1;

/** A way to the site through one narrow link, which its connections share packet by packet. */
export async function slowLink(siteUrl, { bitsPerSecond, roundTripMs }) {
  const url = new URL(siteUrl);
  const [sitePort, link] = [Number(url.port), { bytes: 0, freeAt: 0 }];
  const pass = async (from, to) => {
    for await (const chunk of from) {
      for (let start = 0; start < chunk.length; start += PACKET_BYTES) {
        const packet = chunk.subarray(start, start + PACKET_BYTES);
        // A timer that fires late must not cost the link its capacity.
        link.freeAt = Math.max(link.freeAt, performance.now() - 5) + (8000 * packet.length) / bitsPerSecond;
        await sleep(Math.max(0, link.freeAt - performance.now()));
        link.bytes += packet.length;
        to.write(packet);
      }
    }
  };
  const sockets = [];
  const proxy = createServer({ noDelay: true }, (browser) => {
    const site = connect(sitePort, url.hostname);
    sockets.push(browser, site);
    // The handshake takes a round trip too.
    const connected = sleep(roundTripMs);
    browser.on("data", (request) => connected.then(() => sleep(roundTripMs)).then(() => site.write(request)));
    browser.on("error", () => site.destroy());
    pass(site, browser).then(
      () => browser.end(),
      () => browser.destroy(),
    );
  });
  await once(proxy.listen(0, url.hostname), "listening");
  url.port = proxy.address().port;
  const close = () => {
    sockets.forEach((socket) => socket.destroy());
    proxy.close();
  };
  return { url: url.href, bytes: () => link.bytes, close };
}

/** Lets these processes run for one turn in every `factor`, until the function returned is called. */
export function slowProcesses(ids, factor) {
  const stop = new Int32Array(new SharedArrayBuffer(4));
  const thread = new Worker(new URL(import.meta.url), { workerData: { ids, factor, stop } });
  return () => {
    Atomics.store(stop, 0, 1);
    return once(thread, "exit");
  };
}

function takeTurns({ ids, factor, stop }) {
  const signal = (name) => {
    for (const id of ids) {
      try {
        process.kill(id, name);
      } catch {
        ids.splice(ids.indexOf(id), 1);
      }
    }
  };
  const start = performance.now();
  let running = 0;
  while (!Atomics.load(stop, 0)) {
    signal("SIGSTOP");
    // The pause makes up for any turn that ran over.
    Atomics.wait(stop, 0, 0, Math.max(0, start + factor * running - performance.now()));
    const resumed = performance.now();
    signal("SIGCONT");
    Atomics.wait(stop, 0, 0, TURN_MS);
    running += performance.now() - resumed;
  }
}

if (!isMainThread) takeTurns(workerData);
