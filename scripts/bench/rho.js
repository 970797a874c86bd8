// The calculator's rho beside the same algorithm in JavaScript BigInt.
import assert from "node:assert/strict";
import { bigintRho } from "./bigint-rho.js";
import { median, printTable } from "./report.js";

const ROUND = 4096;
// A power of two ends a block, so that exactly half of the steps are compared.
const STEPS = 2 ** 22;
const RUNS = 7;
const TARGET = 3;
// The greatest prime of each size, so that no run ends early, and a product of that size that splits.
const SIZES = [
  { bits: 60, prime: 2n ** 60n - 93n, composite: 1073741789n * 1073741783n },
  { bits: 120, prime: 2n ** 120n - 119n, composite: 4294967291n * (2n ** 88n - 299n) },
  { bits: 200, prime: 2n ** 200n - 75n, composite: 4294967291n * (2n ** 168n - 257n) },
];

/** Runs in the page: starts the site's worker and the peer's, each behind a function. */
async function startWorkers({ peerSource, round }) {
  const next = (worker, pick) =>
    new Promise((resolve, reject) => {
      worker.onerror = (event) => reject(new Error(event.message));
      worker.onmessage = ({ data }) => pick(data) && resolve(pick(data));
    });
  const garbell = new Worker("worker-loader.js?module=calculator", { name: "bench" });
  await next(garbell, (reply) => reply.Ready);
  const script = `onmessage = ({ data }) => postMessage((${peerSource})(...data));`;
  const peer = new Worker(URL.createObjectURL(new Blob([script])));
  window.time = {
    garbell(n, steps) {
      garbell.postMessage({ id: 0, job: { TimeRho: { n: String(n), steps: BigInt(steps) } } });
      return next(garbell, (reply) => reply.Update?.update.Timed);
    },
    peer(n, steps) {
      peer.postMessage([n, steps, round]);
      return next(peer, (reply) => reply);
    },
  };
}

export async function benchRho(page, url) {
  await page.goto(`${url}#/factor`);
  await page.evaluate(startWorkers, { peerSource: String(bigintRho), round: ROUND });
  const time = async (who, n) => {
    const run = await page.evaluate(([who, n, steps]) => window.time[who](n, steps), [who, n, STEPS]);
    return { steps: Number(run.steps), divisor: run.divisor, rate: Number(run.steps) / run.ms / 1000 };
  };

  const rows = [];
  for (const { bits, prime, composite } of SIZES) {
    // The same divisor at the same step shows that both do the same work.
    const [ours, theirs] = [await time("garbell", composite), await time("peer", composite)];
    assert.ok(ours.divisor && composite % BigInt(ours.divisor) === 0n);
    assert.deepEqual([ours.divisor, ours.steps], [theirs.divisor, theirs.steps]);

    const rates = { garbell: [], peer: [] };
    for (let run = 0; run < RUNS; run++) {
      for (const who of ["garbell", "peer"]) {
        const { steps, rate } = await time(who, prime);
        assert.equal(steps, STEPS);
        rates[who].push(rate);
      }
    }
    const [garbell, peer] = [median(rates.garbell), median(rates.peer)];
    const verdict = garbell >= TARGET * peer ? "met" : "missed";
    rows.push([bits, garbell.toFixed(1), peer.toFixed(1), `${(garbell / peer).toFixed(1)}×`, verdict]);
  }
  printTable(
    `Millions of rho steps a second: medians of ${RUNS} interleaved runs of ${STEPS} steps`,
    ["Bits", "Garbell", "JavaScript BigInt", "Ratio", `Target ${TARGET}×`],
    rows,
  );
}
